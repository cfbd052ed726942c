package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.order.ConvergenceReport;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code equipoise convergence-report}. */
@AutoService(Subcommand.class)
@Command(
        name = "convergence-report",
        description = "Run the convergence checks of both tiers, and write them up as Markdown with figures.")
public final class ConvergenceReportCommand implements Subcommand {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SelectionOptions selection;

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private WorkOption work;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("reports");

    @Option(names = "--check", description = "Write nothing, and fail if the report there is stale.")
    private boolean check;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Path page = folder.resolve(ConvergenceReport.PAGE);
        if (!check) {
            Destinations.requireWritable(page, List.of());
        }
        Plan plan = selection
                .select(plugins.parts(), Tier.FULL)
                .plan()
                .where(planned -> planned.check().parts().stream().noneMatch(plugins.parts()::isExtra));
        if (selection.suite().solver() != null) {
            // The report's text describes the built-in solver, so it takes no check of another program.
            plan = new Plan(List.of());
        }
        ConvergenceReport report;
        try (Progress progress = new Progress("Measuring orders", err)) {
            report = ConvergenceReport.of(plan, work.evaluator().withProgress(progress));
        } catch (StudyRunner.BrokenException e) {
            err.println("equipoise: " + Escape.line(String.valueOf(e.getMessage())));
            return FAILED;
        }
        if (report.isEmpty()) {
            err.println("equipoise: no convergence checks selected; 'equipoise list --checks' shows the ids");
            return FAILED;
        }
        List<Path> stale = check ? report.staleIn(folder) : List.of();
        if (check) {
            stale.forEach(file -> out.println("stale: " + Escape.line(file.toString())));
            out.println(
                    stale.isEmpty()
                            ? Escape.line(page.toString()) + " is up to date"
                            : "Run the same command without --check, and commit what it writes.");
        } else {
            report.writeTo(folder);
            out.println("Report: " + Escape.line(page.toString()));
        }
        List<String> failures = report.failures();
        failures.forEach(id -> out.println("failed: " + Escape.line(id)));
        return stale.isEmpty() && failures.isEmpty() ? HELD : FAILED;
    }
}
