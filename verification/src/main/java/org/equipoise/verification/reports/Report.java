package org.equipoise.verification.reports;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.shards.ShardManifest;

/**
 * All that a run has to tell.
 *
 * @param shard present if the run was one of several, which {@code merge} will join
 */
public record Report(List<Outcome> outcomes, Review review, Optional<ShardManifest> shard) {
    /** Prints the verdicts first, so that they are not lost if the files cannot be written. */
    public void publish(ReportFolder folder, PrintWriter out) {
        out.print(TerminalSummary.of(outcomes));
        out.println("Baselines: " + review.tally());
        shard.ifPresent(manifest -> out.println("This is shard " + manifest.shard() + ", with " + outcomes.size()
                + " of " + manifest.all().size() + " checks"));
        out.flush();
        Reports.write(this, folder);
        out.println("Report: " + Escape.line(folder.path().resolve("index.html").toString()));
    }
}
