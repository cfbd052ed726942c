package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.io.Groups;

/**
 * Sorts failures by their cause. A part is blamed if it fails its own examination, or if it is a plug-in whose built-in
 * twin does not share the failure. Otherwise the case is.
 */
final class Causes {
    /** When more cases than this fail alike, the cause lies in what they share. */
    private static final int MOST_CASES = 4;

    private final List<Outcome> outcomes;
    private final Set<String> faultyParts;
    private final Set<String> withoutBaseline;
    private final Map<String, Double> moves;

    private Causes(List<Outcome> outcomes, Review review) {
        this.outcomes = outcomes;
        faultyParts = outcomes.stream()
                .filter(Causes::findsFault)
                .flatMap(outcome -> outcome.check().parts().stream())
                .collect(Collectors.toSet());
        withoutBaseline =
                review.with(Movement.MISSING).stream().map(Review.Compared::id).collect(Collectors.toSet());
        moves = review.with(Movement.MOVED).stream()
                .collect(Collectors.toMap(Review.Compared::id, Review.Compared::weight));
    }

    /** Parts come first and baselines last, and otherwise the causes with the most checks. */
    static List<Cause> of(List<Outcome> outcomes, Review review) {
        return new Causes(outcomes, review)
                .find().stream()
                        .sorted(Comparator.comparing((Cause cause) -> !cause.isPart())
                                .thenComparing(cause -> cause.first().category() == Category.BASELINE_MOVED)
                                .thenComparing(cause -> -cause.checks().size()))
                        .toList();
    }

    private List<Cause> find() {
        List<Cause> causes = new ArrayList<>();
        List<Outcome> failures = outcomes.stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .sorted(Comparator.comparingDouble(
                        outcome -> Mark.of(outcome) == Mark.MOVED ? -moves.getOrDefault(outcome.id(), 0.0) : 0))
                .toList();
        Groups.of(failures, this::partToBlame).forEach((part, checks) -> {
            if (part.isPresent()) {
                List<Outcome> sorted = checks.stream()
                        .sorted(Comparator.comparing((Outcome outcome) -> !findsFault(outcome))
                                .thenComparing(outcome -> outcome.category() == Category.BASELINE_MOVED))
                        .toList();
                causes.add(new Cause(part.get(), true, sorted, Rerun.of(sorted, outcomes, part)));
            } else {
                Groups.of(checks, outcome -> List.of(outcome.category(), lacksBaseline(outcome)))
                        .values()
                        .forEach(alike -> causes.addAll(byCase(alike)));
            }
        });
        return causes;
    }

    static boolean findsFault(Outcome outcome) {
        return outcome.check().question() == Question.PARTS && Mark.of(outcome) == Mark.FAILED;
    }

    private boolean lacksBaseline(Outcome outcome) {
        return outcome.category() == Category.BASELINE_MOVED && withoutBaseline.contains(outcome.id());
    }

    private Optional<String> partToBlame(Outcome outcome) {
        if (lacksBaseline(outcome)) {
            return Optional.empty();
        }
        List<String> plugins = outcome.check().plugins();
        boolean theirs = outcome.blamesItsParts() && outcome.category() != Category.BASELINE_MOVED;
        return outcome.check().parts().stream()
                .filter(part -> faultyParts.contains(part) && (outcome.blamesItsParts() || !plugins.contains(part)))
                .findFirst()
                .or(() -> Optional.of(String.join(" or ", plugins)).filter(names -> theirs && !names.isEmpty()));
    }

    private List<Cause> byCase(List<Outcome> alike) {
        boolean baselines = alike.get(0).category() == Category.BASELINE_MOVED;
        // Checks on files share no solver and no data, so each stands for itself.
        Function<Outcome, String> owner = outcome -> outcome.check().question() == Question.FILES && !baselines
                ? outcome.id()
                : outcome.check().caseName();
        Collection<List<Outcome>> cases = Groups.of(alike, owner).values();
        boolean ofFiles = alike.stream().allMatch(outcome -> outcome.check().question() == Question.FILES);
        if (baselines ? cases.size() == 1 : cases.size() <= MOST_CASES || ofFiles) {
            return cases.stream()
                    .map(checks -> cause(
                            checks.size() == 1
                                    ? checks.get(0).id()
                                    : checks.get(0).check().caseName(),
                            checks))
                    .toList();
        }
        List<String> models = alike.stream()
                .map(outcome -> outcome.check().model())
                .distinct()
                .toList();
        return List.of(cause(
                cases.size() + " cases" + (models.size() == 1 ? " of " + models.get(0) : "") + sharedPart(alike),
                alike));
    }

    /** A hint at a built-in part that every failure uses, where some checks that held do not. */
    private String sharedPart(List<Outcome> failures) {
        Set<String> models =
                failures.stream().map(outcome -> outcome.check().model()).collect(Collectors.toSet());
        List<String> shared = failures.get(0).check().parts().stream()
                .filter(part -> failures.stream()
                        .allMatch(outcome -> outcome.check().parts().contains(part)))
                .filter(part -> outcomes.stream()
                        .anyMatch(outcome -> Mark.of(outcome) == Mark.HELD
                                && models.contains(outcome.check().model())
                                && outcome.check()
                                        .kind()
                                        .equals(failures.get(0).check().kind())
                                && !outcome.check().parts().contains(part)))
                .toList();
        return shared.isEmpty() ? "" : ", all with " + String.join(" and ", shared);
    }

    private Cause cause(String blamed, List<Outcome> checks) {
        return new Cause(blamed, false, checks, Rerun.of(checks, outcomes, Optional.empty()));
    }
}
