package org.equipoise.verification.reports;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.baselines.Reviewer;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.shards.Fingerprint;
import org.equipoise.verification.shards.Shard;
import org.equipoise.verification.shards.ShardManifest;

/**
 * A plan to evaluate and hold to its baselines, which gives a {@link Report}.
 *
 * @param inputs the {@link Fingerprint} of the program and the cases
 * @param shard present if the plan is one share of a larger one
 */
public record Verification(Plan plan, Reviewer reviewer, String inputs, Optional<ShardManifest> shard) {
    public static final String COMMAND = "verify";

    public Verification(Plan plan, Reviewer reviewer, String inputs) {
        this(plan, reviewer, inputs, Optional.empty());
    }

    /** One share. Shares can be joined only if they had the same seed, baselines and need of baselines. */
    public Verification share(Shard which, OptionalLong seed) {
        Plan own = which.of(plan);
        String fingerprint = Fingerprint.of(
                Stream.of(reviewer.baselines().path()).filter(Files::exists).toList(),
                List.of(inputs, String.valueOf(reviewer.required()), seed.toString()));
        ShardManifest manifest = new ShardManifest(COMMAND, which, fingerprint, plan.ids(), own.ids());
        return new Verification(own, reviewer, inputs, Optional.of(manifest));
    }

    public Report run(Evaluator evaluator) {
        long start = System.nanoTime();
        List<Reviewer.Reviewed> reviewed = reviewer.evaluate(plan, evaluator);
        Review review = Review.of(
                inputs, reviewed.stream().map(Reviewer.Reviewed::comparison).toList());
        return new Report(
                reviewed.stream().map(Reviewer.Reviewed::outcome).toList(),
                review,
                shard,
                (System.nanoTime() - start) / 1e9);
    }
}
