package org.equipoise.verification.reports.screen;

import java.util.List;
import java.util.stream.Collectors;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;

/**
 * Failures that are told as one.
 *
 * @param blamed the part or case to blame, or the id of a lone check
 * @param checks the most telling one comes first
 * @param rerun a command that runs them all again
 */
public record Cause(String blamed, boolean isPart, List<Outcome> checks, String rerun) {
    public Outcome first() {
        return checks.get(0);
    }

    /** What went wrong, such as "lost order, wrong solution". */
    public String symptoms() {
        return checks.stream()
                .map(Outcome::category)
                .distinct()
                .map(Category::toString)
                .collect(Collectors.joining(", "));
    }

    public String count() {
        return Answer.checks(checks.size());
    }

    /** The sentence of the first check, and which that is unless it has been named. */
    public String example() {
        return (blamed.equals(first().id()) ? "" : "in " + first().id() + ", ") + Lead.of(first());
    }
}
