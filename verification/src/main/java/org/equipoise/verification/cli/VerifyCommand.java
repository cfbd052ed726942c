package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluation;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.junit.JUnitRun;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.reports.Reports;
import org.equipoise.verification.reports.TerminalSummary;
import org.equipoise.verification.runs.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code equipoise verify}. */
@AutoService(Subcommand.class)
@Command(name = "verify", description = "Run the checks (by default the quick tier) and write the report.")
public final class VerifyCommand implements Subcommand {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SelectionOptions selection;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("reports", "latest");

    @Override
    public Integer call() {
        PrintWriter results = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Plan everything = selection.everything(Parts.builtIn());
        Plan plan = selection.select(everything, Tier.QUICK);
        String complaint = selection.complaint(everything, plan);
        if (complaint != null) {
            err.println("equipoise: " + complaint);
            return FAILED;
        }
        ReportFolder folder = ReportFolder.open(out);
        JUnitRun run;
        try (Progress progress = new Progress("Checking", err);
                Evaluation evaluation =
                        Evaluator.using(Runner.DEFAULT).withProgress(progress).start(plan)) {
            run = JUnitRun.of(evaluation);
        }
        results.print(TerminalSummary.of(run.outcomes()));
        results.flush();
        Reports.write(run.outcomes(), folder);
        results.println("Report: " + Escape.line(out.resolve("index.html").toString()));
        return run.held() ? HELD : FAILED;
    }
}
