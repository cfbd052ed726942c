package org.equipoise.verification.reports;

import static org.equipoise.verification.io.Escape.markdown;

import java.util.List;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Escape;

/** summary.md: the verdict, then what needs attention. Short enough for a pull request. */
final class MarkdownSummary {
    private static final int MOST_LISTED = 30;

    private MarkdownSummary() {}

    static String of(List<Outcome> outcomes, Review review) {
        Tally tally = new Tally(outcomes);
        List<Outcome> failures = tally.failures();
        StringBuilder out = new StringBuilder("# Equipoise: " + (failures.isEmpty() ? "all held" : "failed") + "\n\n");
        out.append(tally).append(".\n\n").append(tally.bySuite().markdown());
        if (!failures.isEmpty()) {
            out.append("\n## Failures\n");
            failures.stream().limit(MOST_LISTED).forEach(outcome -> out.append(failure(outcome)));
            if (failures.size() > MOST_LISTED) {
                out.append("\nThe report has " + (failures.size() - MOST_LISTED) + " more.\n");
            }
        }
        if (tally.count(Status.DIFFERS) > 0) {
            out.append("\n## Known to differ\n\n");
            outcomes.stream()
                    .filter(outcome -> outcome.status() == Status.DIFFERS)
                    .forEach(outcome -> out.append("- **" + markdown(outcome.id()) + "**: "
                            + markdown(outcome.finding().message()) + "\n"));
        }
        return out + baselines(review);
    }

    /** An indented block on one line shows any command as it is. */
    private static String failure(Outcome outcome) {
        return "\n**" + markdown(outcome.id()) + "** (" + outcome.category() + "): "
                + markdown(outcome.finding().message()) + "\n\n    "
                + Escape.line(outcome.check().rerun()) + "\n";
    }

    /** The changes that do not fail a check, and so appear nowhere above. */
    private static String baselines(Review review) {
        if (review.checks().isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder("\n## Baselines\n\n" + review.tally() + ".\n");
        for (Movement movement : List.of(Movement.ROUND_OFF, Movement.MISSING)) {
            List<Review.Compared> entries = review.with(movement);
            if (!entries.isEmpty()) {
                out.append("\n<details><summary>" + entries.size() + " " + movement.phrase() + "</summary>\n\n");
                entries.stream().limit(MOST_LISTED).forEach(entry -> out.append("- " + markdown(entry.id()) + "\n"));
                out.append(entries.size() > MOST_LISTED ? "- and more, in summary.json\n" : "");
                out.append("\n</details>\n");
            }
        }
        return out.toString();
    }
}
