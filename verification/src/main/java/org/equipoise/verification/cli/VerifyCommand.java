package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.Reviewer;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.parts.Screening;
import org.equipoise.verification.reports.GatheredReport;
import org.equipoise.verification.reports.Report;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.reports.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise verify}. */
@AutoService(Subcommand.class)
@Command(name = Verification.COMMAND, description = "Run the checks (by default the quick tier) and write the report.")
public final class VerifyCommand extends Subcommand {
    @Mixin
    private SelectionOptions selection;

    @Mixin
    private BaselineOptions baselines;

    @Mixin
    private ShardOption shard;

    @Mixin
    private SeedOption seedOption;

    @Mixin
    private WorkOption work;

    @Option(names = "--require-baselines", description = "Fail a check that has no baseline, as CI should.")
    private boolean required;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("reports", "latest");

    @Override
    public Integer call() {
        OptionalLong seed = seedOption.resolve(shard.value().isPresent(), stderr());
        Selection selected = selection.select(Tier.QUICK, rerunOptions(), seed);
        Plan plan = Screening.of(selected.requireChecks(), selection.plugins.parts(), rerunOptions());
        work.evaluator().requireWithinLimit(plan);
        BaselineFolder recorded = baselines.open(selected.suite());
        Verification whole = new Verification(plan, new Reviewer(recorded, required), selection.inputs());
        Verification own = shard.value().map(share -> whole.share(share, seed)).orElse(whole);
        recorded.readFor(own.plan());
        if (shard.isDryRun()) {
            stdout().println("Checks to run: " + own.plan().checks().size());
            return HELD;
        }
        GatheredReport.requireNoFailureIn(out);
        ReportFolder folder = ReportFolder.open(out);
        Report report =
                withProgress("Checking", progress -> own.run(work.evaluator().withProgress(progress)));
        report.publish(folder, stdout());
        return status(report.held());
    }

    private List<String> rerunOptions() {
        List<String> words = new ArrayList<>(selection.plugins.rerunOptions());
        words.addAll(baselines.rerunOptions());
        words.addAll(work.rerunOptions());
        words.addAll(required ? List.of("--require-baselines") : List.of());
        return words;
    }
}
