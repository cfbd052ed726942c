package org.equipoise.verification.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.runs.RunResult;

/**
 * Evaluates checks and holds them to their baselines.
 *
 * @param required whether a check without a baseline fails
 */
public record Reviewer(BaselineFolder baselines, boolean required) {
    /** An outcome after its baseline has had a say, and the comparison behind that. */
    public record Reviewed(Outcome outcome, BaselineComparison comparison) {}

    /** In the plan's order. */
    public List<Reviewed> evaluate(Plan plan, Evaluator evaluator) {
        baselines.readFor(plan);
        Map<String, RunDigest> solutions = new ConcurrentHashMap<>();
        List<Outcome> outcomes = evaluator.evaluate(new Plan(plan.checks().stream()
                .map(planned -> summedUp(planned, solutions))
                .toList()));
        List<Reviewed> reviewed = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            Snapshot snapshot = Snapshot.of(
                    outcome,
                    BaselineFolder.nameFor(plan.checks().get(i)),
                    solutions.getOrDefault(outcome.id(), RunDigest.NONE));
            boolean reseeded = plan.checks().get(i).check().givenSeed().isPresent();
            BaselineComparison comparison =
                    reseeded ? BaselineComparison.uncompared(snapshot, Movement.RESEEDED) : baselines.compare(snapshot);
            reviewed.add(new Reviewed(review(outcome, comparison), comparison));
        }
        return reviewed;
    }

    /** A check's runs are summed up for its baseline while they are still in memory. */
    private static PlannedCheck summedUp(PlannedCheck planned, Map<String, RunDigest> solutions) {
        return planned.amended((finding, results) -> {
            List<RunResult> done = planned.check().runs().stream()
                    .flatMap(run -> results.attempt(run).stream())
                    .toList();
            solutions.put(planned.id(), RunDigest.of(done, finding));
            return finding;
        });
    }

    /** A check that fails on its own keeps its category, and gains the comparison as evidence. */
    private Outcome review(Outcome outcome, BaselineComparison comparison) {
        Finding finding = outcome.finding();
        boolean held = !outcome.status().failsTheBuild();
        Optional<String> notFinite = comparison.snapshot().notFinite();
        if (held && notFinite.isPresent()) {
            finding = finding.failing(Category.BROKE_DOWN, notFinite.get() + "; expected a finite number");
        } else if (held && required && comparison.movement() == Movement.MISSING) {
            finding = finding.failing(
                    Category.BASELINE_MOVED, "no baseline is recorded; record it with 'equipoise baseline accept'");
        } else if (comparison.movement() == Movement.MOVED) {
            finding = held
                    ? finding.failing(
                            Category.BASELINE_MOVED,
                            "the check holds, but its baseline " + comparison.summary()
                                    + ". If this is meant, use 'equipoise baseline accept'")
                    : finding.failing(outcome.category(), finding.message() + ". Its baseline " + comparison.summary());
            for (Attachment attachment : comparison.attachments()) {
                finding = finding.with(attachment);
            }
        }
        return outcome.withFinding(finding);
    }
}
