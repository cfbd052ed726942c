package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.order.ConvergenceReport;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise convergence-report}. */
@AutoService(Subcommand.class)
@Command(
        name = "convergence-report",
        description = "Run the convergence checks of both tiers, and write them up as Markdown with figures.")
public final class ConvergenceReportCommand extends Subcommand {
    @Mixin
    private SelectionOptions selection;

    @Mixin
    private WorkOption work;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("reports");

    @Option(names = "--check", description = "Write nothing, and fail if the report there is stale.")
    private boolean check;

    @Override
    public Integer call() {
        Path page = folder.resolve(ConvergenceReport.PAGE);
        if (!check) {
            OutputPaths.requireWritable(page, List.of());
        }
        Plan plan = selection
                .select(Tier.FULL)
                .plan()
                .where(planned -> planned.check().parts().stream().noneMatch(selection.plugins.parts()::isExtra));
        // The report's text describes the built-in solver, so it takes no check of another program.
        Plan described = selection.suite().solver() == null ? plan : new Plan(List.of());
        ConvergenceReport report;
        try {
            report = withProgress(
                    "Measuring orders",
                    progress -> ConvergenceReport.of(described, work.evaluator().withProgress(progress)));
        } catch (StudyRunner.BrokenException e) {
            complain(String.valueOf(e.getMessage()));
            return FAILED;
        }
        if (report.isEmpty()) {
            complain("no convergence checks selected; 'equipoise list --checks' shows the ids");
            return FAILED;
        }
        List<Path> stale = check ? report.staleIn(folder) : List.of();
        if (check) {
            stale.forEach(file -> stdout().println("stale: " + Escape.line(file.toString())));
            String cure = "Run the same command without --check, and commit what it writes.";
            stdout().println(stale.isEmpty() ? Escape.line(page.toString()) + " is up to date" : cure);
        } else {
            report.writeTo(folder);
            stdout().println("Report: " + Escape.line(page.toString()));
        }
        List<String> failures = report.failures();
        failures.forEach(id -> stdout().println("failed: " + Escape.line(id)));
        return stale.isEmpty() && failures.isEmpty() ? HELD : FAILED;
    }
}
