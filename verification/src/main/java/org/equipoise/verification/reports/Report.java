package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.io.StoredJson;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.shards.ShardManifest;
import org.equipoise.verification.shards.ShardSet;

/**
 * All that a run has to tell.
 *
 * @param shard present if the run was one of several, which {@code merge} will join
 * @param seconds how long the run took, or all its shards together
 */
public record Report(List<Outcome> outcomes, Review review, Optional<ShardManifest> shard, double seconds) {
    /** A shard keeps its outcomes whole in this file, from which the joined report is written. */
    static final String OUTCOMES_FILE = "outcomes.json";

    private static final StoredJson<StoredOutcomes> JSON =
            new StoredJson<>(StoredOutcomes.class, 1, "run the checks again");

    private record StoredOutcomes(List<Outcome> outcomes, double seconds) {}

    /** For outcomes that were held to no baselines. {@link Verification} makes a report with them. */
    public static Report of(List<Outcome> outcomes) {
        return new Report(
                outcomes,
                Review.NONE,
                Optional.empty(),
                outcomes.stream().mapToDouble(Outcome::seconds).sum());
    }

    /** The report that one run would have given, had it not been split. */
    public static Report merged(ShardSet shards) {
        DoubleAdder seconds = new DoubleAdder();
        List<Outcome> outcomes = shards.gather(
                folder -> {
                    StoredOutcomes stored = JSON.read(folder.resolve(OUTCOMES_FILE), Report::complete);
                    seconds.add(stored.seconds());
                    return stored.outcomes();
                },
                Outcome::id);
        Review review = new Review(
                Review.read(shards.folders().get(0)).inputs(),
                shards.gather(folder -> Review.read(folder).checks(), Review.Compared::id));
        return new Report(outcomes, review, Optional.empty(), seconds.sum());
    }

    /** The first release stored nothing for the first screen. */
    private static boolean complete(JsonNode stored) {
        boolean early = !stored.has("seconds");
        double seconds = 0;
        for (JsonNode outcome : stored.path("outcomes")) {
            seconds += outcome.path("seconds").asDouble();
            if (outcome.path("check") instanceof ObjectNode check
                    && outcome.path("finding") instanceof ObjectNode finding
                    && !check.has("question")) {
                Category category = Arrays.stream(Category.values())
                        .filter(each ->
                                each.toString().equals(check.path("category").asText()))
                        .findFirst()
                        .orElse(Category.WRONG_SOLUTION);
                check.put("question", Question.nearest(category).toString());
                check.putArray("parts");
                check.putArray("plugins");
                finding.putArray("highlights");
                if (finding.path("published") instanceof ObjectNode cell) {
                    cell.putNull("place");
                }
            }
        }
        if (early && stored instanceof ObjectNode fields) {
            fields.put("seconds", seconds);
        }
        return early;
    }

    public boolean held() {
        return new Tally(outcomes).failures().isEmpty();
    }

    /** Says that this is only a share of the checks, so that its verdict is not taken for that of all. */
    Optional<String> share() {
        return shard.map(manifest -> "This is shard " + manifest.shard() + ", with " + outcomes.size() + " of "
                + manifest.all().size() + " checks");
    }

    FirstScreen screen() {
        return FirstScreen.of(outcomes, review);
    }

    String outcomesJson() {
        return JSON.text(new StoredOutcomes(outcomes, seconds));
    }

    /** Prints the verdicts first, so that they are not lost if the files cannot be written. */
    public void publish(ReportFolder folder, PrintWriter out) {
        FirstScreen screen = screen();
        out.print(TerminalSummary.of(outcomes, screen));
        if (!review.equals(Review.NONE)) {
            out.println("Baselines: " + review.tally());
        }
        share().ifPresent(out::println);
        out.flush();
        folder.replace(staging -> Reports.write(this, screen, folder.path(), staging));
        out.println(ReportFolder.announcement(folder.path()));
    }

    /** For a command that prints its verdicts in its own way. */
    public void write(ReportFolder folder) {
        folder.replace(staging -> Reports.write(this, screen(), folder.path(), staging));
    }
}
