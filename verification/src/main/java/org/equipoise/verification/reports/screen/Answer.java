package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;

/**
 * How the checks of one question ended.
 *
 * @param unchecked the plug-ins that failed their examination, and so were not asked this question
 */
public record Answer(Question question, List<Outcome> checks, List<String> unchecked) {
    private static final Set<Question> ASKED_OF_PLUGINS =
            Set.of(Question.BALANCE, Question.ORDER, Question.SHOCKS, Question.ROBUSTNESS);

    static Answer of(Question question, List<Outcome> outcomes) {
        List<Outcome> checks = outcomes.stream()
                .filter(outcome -> outcome.check().question() == question)
                .toList();
        List<String> unchecked = outcomes.stream()
                .filter(outcome -> ASKED_OF_PLUGINS.contains(question) && Causes.findsFault(outcome))
                .flatMap(outcome -> outcome.check().plugins().stream())
                .filter(plugin -> checks.stream()
                        .noneMatch(outcome -> outcome.check().plugins().contains(plugin)))
                .distinct()
                .toList();
        return new Answer(question, checks, unchecked);
    }

    public Mark mark() {
        Mark worst =
                checks.stream().map(Mark::of).max(Comparator.naturalOrder()).orElse(Mark.PLAIN);
        return worst == Mark.HELD && !unchecked.isEmpty() ? Mark.DIFFERS : worst;
    }

    private long count(Mark mark) {
        return checks.stream().filter(check -> Mark.of(check) == mark).count();
    }

    private long broken() {
        return checks.stream().filter(check -> check.status() == Status.BROKEN).count();
    }

    /** The answer in a word or a few. */
    public String word() {
        if (mark() == Mark.FAILED) {
            // A run that broke down has measured nothing, but it does show that a scheme is not robust or sound.
            boolean telling = question == Question.ROBUSTNESS || question == Question.PARTS;
            return count(Mark.FAILED) > broken() || telling ? "No" : "Unknown";
        }
        if (!unchecked.isEmpty()) {
            return "Unknown for " + String.join(" and ", unchecked);
        }
        long differing = count(Mark.DIFFERS);
        return differing == 0 ? "Yes" : differing == checks.size() ? "No, as known" : "All but " + differing;
    }

    /** Such as "All 40 checks held", or "Of 40 checks, 2 failed and 38 held". */
    public String sentence() {
        return counts() + (unchecked.isEmpty() ? "" : "; none was run with " + String.join(" or ", unchecked));
    }

    private record Share(long count, String ofOne, String ofMany) {
        String words() {
            return count == 1 ? ofOne : ofMany;
        }
    }

    private String counts() {
        List<Share> shares = new ArrayList<>(List.of(
                new Share(count(Mark.FAILED) - broken(), "failed", "failed"),
                new Share(broken(), "broke down", "broke down"),
                new Share(count(Mark.HELD), "held", "held"),
                new Share(count(Mark.MOVED), "held but does not match a baseline", "held but do not match a baseline"),
                new Share(count(Mark.DIFFERS), "is known to differ", "are known to differ")));
        shares.removeIf(share -> share.count() == 0);
        if (shares.size() == 1) {
            String all = switch (checks.size()) {
                case 1 -> "The one check ";
                case 2 -> "Both checks ";
                default -> "All " + checks.size() + " checks ";
            };
            return all + shares.get(0).words();
        }
        List<String> parts = shares.stream()
                .map(share -> share.count() + " " + share.words())
                .toList();
        return "Of " + checks(checks.size()) + ", " + String.join(", ", parts.subList(0, parts.size() - 1)) + " and "
                + parts.get(parts.size() - 1);
    }

    static String checks(long count) {
        return count + (count == 1 ? " check" : " checks");
    }
}
