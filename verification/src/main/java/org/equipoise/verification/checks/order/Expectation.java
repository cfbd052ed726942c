package org.equipoise.verification.checks.order;

import java.util.Comparator;
import java.util.List;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.io.Numbers;

/**
 * The order that every variable must show on the finest meshes.
 *
 * @param order NaN if any convergence will do
 * @param tolerance how far off it may be, on either side; infinite if the order is only a lower bound
 */
public record Expectation(Norm norm, double order, double tolerance) {
    public static Expectation atLeast(Norm norm, double order) {
        return new Expectation(norm, order, Double.POSITIVE_INFINITY);
    }

    boolean isLowerBound() {
        return Double.isInfinite(tolerance);
    }

    /** The variable that the verdict turns on: one that fails if any does, and of those the furthest off. */
    public String decisive(StudyResult result) {
        List<String> moving = result.variables().stream()
                .filter(variable -> result.errors(variable, norm).verdict() != Verdict.ROUND_OFF)
                .toList();
        return moving.stream()
                .max(Comparator.comparing((String variable) ->
                                !judge(result.errors(variable, norm)).held())
                        .thenComparingDouble(
                                variable -> miss(result.errors(variable, norm).order())))
                .orElse("v");
    }

    private double miss(double observed) {
        return isLowerBound() || Double.isNaN(order) ? -observed : Math.abs(observed - order);
    }

    public Judgement judge(StudyResult result) {
        String variable = decisive(result);
        Judgement judgement = judge(result.errors(variable, norm));
        return new Judgement(judgement.held(), norm + " error of " + variable + ": " + judgement.reason());
    }

    private Judgement judge(Convergence errors) {
        if (Double.isNaN(order)) {
            return errors.judge();
        }
        return isLowerBound() ? errors.judgeAtLeast(order) : errors.judge(order, tolerance);
    }

    @Override
    public String toString() {
        return isLowerBound()
                ? "at least " + Numbers.brief(order)
                : Numbers.brief(order) + " ± " + Numbers.brief(tolerance);
    }
}
