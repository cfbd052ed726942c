package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.baselines.Reviewer;
import org.equipoise.verification.checks.Evaluation;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.junit.JUnitRun;
import org.equipoise.verification.reports.Report;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.shards.Fingerprint;
import org.equipoise.verification.shards.ShardManifest;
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

    @Mixin
    private PluginOptions plugins;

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
        PrintWriter err = spec.commandLine().getErr();
        OptionalLong seed = seedOption.resolve(shard.value().isPresent(), err);
        Plan everything = selection.everything(plugins.parts(), rerunOptions(), seed);
        Plan whole = selection.select(everything, Tier.QUICK);
        String complaint = selection.complaint(everything, whole);
        if (complaint != null) {
            err.println("equipoise: " + complaint);
            return FAILED;
        }
        work.evaluator().requireWithinLimit(whole);
        BaselineFolder recorded = baselines.open(selection);
        String inputs = Inputs.fingerprint(selection.files(), plugins);
        Plan plan = shard.value()
                .map(share -> new Plan(share.ofSharing(whole.checks(), VerifyCommand::tasks)))
                .orElse(whole);
        Optional<ShardManifest> manifest = shard.value()
                .map(share ->
                        new ShardManifest("verify", share, judgedBy(recorded, inputs, seed), ids(whole), ids(plan)));
        Reviewer reviewer = new Reviewer(recorded, required);
        Plan watched = reviewer.watching(plan);
        if (shard.isDryRun()) {
            spec.commandLine()
                    .getOut()
                    .println("Checks to run: " + plan.checks().size());
            return HELD;
        }
        ReportFolder folder = ReportFolder.open(out);
        JUnitRun run;
        try (Progress progress = new Progress("Checking", err);
                Evaluation evaluation = work.evaluator()
                        .withReview(reviewer::review)
                        .withProgress(progress)
                        .start(watched)) {
            run = JUnitRun.of(evaluation);
        }
        Review review = Review.of(inputs, reviewer.comparisons(run.outcomes()));
        new Report(run.outcomes(), review, manifest)
                .publish(folder, spec.commandLine().getOut());
        return run.held() ? HELD : FAILED;
    }

    private List<String> rerunOptions() {
        List<String> words = new ArrayList<>(plugins.rerunOptions());
        words.addAll(baselines.rerunOptions());
        words.addAll(work.rerunOptions());
        words.addAll(required ? List.of("--require-baselines") : List.of());
        return words;
    }

    /** Shards can be joined only if they also had the same seed, the same baselines and the same demands of them. */
    private String judgedBy(BaselineFolder recorded, String inputs, OptionalLong seed) {
        return Fingerprint.of(
                Stream.of(recorded.path()).filter(Files::exists).toList(),
                List.of(inputs, String.valueOf(required), seed.toString()));
    }

    private static Map<Object, Double> tasks(PlannedCheck planned) {
        Map<Object, Double> tasks = new LinkedHashMap<>();
        tasks.put(planned.id(), planned.check().ownCost());
        Stream.concat(planned.check().runs().stream(), planned.check().illustrations().stream())
                .forEach(run -> tasks.put(run.key(), run.cost()));
        return tasks;
    }

    private static List<String> ids(Plan plan) {
        return plan.checks().stream().map(PlannedCheck::id).toList();
    }
}
