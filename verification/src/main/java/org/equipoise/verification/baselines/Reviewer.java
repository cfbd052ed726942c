package org.equipoise.verification.baselines;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** Holds the outcomes of one evaluation to their baselines. Evaluate {@link #watching}, with {@link #review}. */
public final class Reviewer {
    private final BaselineFolder baselines;
    private final boolean required;
    private final Set<String> reseeded = ConcurrentHashMap.newKeySet();
    private final Map<String, Solution> solutions = new ConcurrentHashMap<>();
    private final Map<String, BaselineComparison> comparisons = new ConcurrentHashMap<>();

    /** @param required whether a check without a baseline fails */
    public Reviewer(BaselineFolder baselines, boolean required) {
        this.baselines = baselines;
        this.required = required;
    }

    /** A check whose runs are also summed up for its baseline, while they are still in memory. */
    private record Watched(String id, Check check, Map<String, Solution> solutions) implements Check {
        @Override
        public String title() {
            return check.title();
        }

        @Override
        public List<Run> runs() {
            return check.runs();
        }

        @Override
        public List<Run> illustrations() {
            return check.illustrations();
        }

        @Override
        public double ownCost() {
            return check.ownCost();
        }

        @Override
        public Finding evaluate(Results results) {
            Finding finding = check.evaluate(results);
            List<RunResult> done = runs().stream()
                    .flatMap(run -> results.attempt(run).stream())
                    .toList();
            solutions.put(id, Solution.of(done, finding));
            return finding;
        }
    }

    public Plan watching(Plan plan) {
        baselines.readFor(plan);
        plan.checks().stream()
                .filter(planned -> planned.check().givenSeed().isPresent())
                .forEach(planned -> reseeded.add(planned.id()));
        return new Plan(plan.checks().stream()
                .map(planned -> new PlannedCheck(planned.info(), new Watched(planned.id(), planned.check(), solutions)))
                .toList());
    }

    /** A check that fails on its own keeps its category, and gains the comparison as evidence. */
    public Outcome review(Outcome outcome) {
        Snapshot snapshot = Snapshot.of(outcome, solutions.getOrDefault(outcome.id(), Solution.NONE));
        BaselineComparison comparison =
                reseeded.contains(outcome.id()) ? BaselineComparison.ofReseeded(snapshot) : baselines.compare(snapshot);
        comparisons.put(outcome.id(), comparison);
        Finding finding = outcome.finding();
        boolean held = !outcome.status().failsTheBuild();
        Optional<String> notFinite = snapshot.notFinite();
        if (held && notFinite.isPresent()) {
            finding = finding.failing(Category.BROKE_DOWN, notFinite.get() + "; expected a finite number");
        } else if (held && required && comparison.movement() == Movement.MISSING) {
            finding = finding.failing(
                    Category.BASELINE_MOVED, "no baseline is recorded; record it with 'equipoise baseline accept'");
        } else if (comparison.movement() == Movement.MOVED) {
            finding = held
                    ? finding.failing(
                            Category.BASELINE_MOVED,
                            comparison.details()
                                    + ". The check itself holds; if this is meant, use 'equipoise baseline accept'")
                    : finding.failing(outcome.category(), finding.message() + ". Its baseline " + comparison.summary());
            for (Attachment attachment : comparison.attachments()) {
                finding = finding.with(attachment);
            }
        }
        return outcome.withFinding(finding);
    }

    /** Of outcomes that have been reviewed, in their order. */
    public List<BaselineComparison> comparisons(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> Objects.requireNonNull(comparisons.get(outcome.id())))
                .toList();
    }
}
