package org.equipoise.verification.reports;

import static org.equipoise.verification.io.Escape.markdown;

import java.util.List;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;

/** The end of summary.md: the changes that do not fail a check, and so appear nowhere above. */
final class BaselineSummary {
    private static final int MOST_LISTED = 30;

    private BaselineSummary() {}

    static String of(Review review) {
        if (review.checks().isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder("\n## Baselines\n\n" + review.tally() + ".\n");
        for (Movement movement : List.of(Movement.ROUND_OFF, Movement.MISSING)) {
            List<Review.Entry> entries = review.with(movement);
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
