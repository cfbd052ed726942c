package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.reports.OutcomeJson;
import org.equipoise.verification.reports.Report;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.shards.ShardSet;

/** Joins the shards of {@code verify}. */
@AutoService(ShardMerger.class)
public final class VerifyMerger implements ShardMerger {
    @Override
    public String command() {
        return "verify";
    }

    @Override
    public int merge(ShardSet shards, Path folder, PrintWriter out, PrintWriter err) {
        List<Outcome> outcomes = shards.gather(OutcomeJson::read, Outcome::id);
        Review review = new Review(
                Review.read(shards.folders().get(0)).inputs(),
                shards.gather(shard -> Review.read(shard).checks(), Review.Entry::id));
        new Report(outcomes, review, Optional.empty()).publish(ReportFolder.open(folder), out);
        return outcomes.stream().anyMatch(outcome -> outcome.status().failsTheBuild())
                ? Subcommand.FAILED
                : Subcommand.HELD;
    }
}
