package org.equipoise.verification.analysis;

import java.util.Comparator;
import org.equipoise.verification.io.Numbers;

/**
 * The order that a study must show on its finest meshes. Our own runs and other codes' files are both judged here.
 *
 * @param norm the error that is judged, where a study has measured several
 * @param order NaN if any convergence will do
 */
public record Expectation(Bound bound, Norm norm, double order, double tolerance) {
    /** How far an order may be from the expected one, unless the user says otherwise. */
    public static final double DEFAULT_TOLERANCE = 0.2;

    /** The series must converge at some order, or be at round-off. */
    public static final Expectation ANY = new Expectation(Bound.NONE, Norm.MEAN, Double.NaN, 0);

    public enum Bound {
        NONE,
        LOWER,
        BOTH_SIDES
    }

    /** Too high an order fails as well as too low a one. */
    public static Expectation near(double order, double tolerance) {
        return new Expectation(Bound.BOTH_SIDES, Norm.MEAN, order, tolerance);
    }

    public static Expectation atLeast(double order) {
        return new Expectation(Bound.LOWER, Norm.MEAN, order, 0);
    }

    public Expectation in(Norm judged) {
        return new Expectation(bound, judged, order, tolerance);
    }

    public Judgement judge(Convergence series) {
        if (bound == Bound.NONE) {
            return new Judgement(series.showsAnOrder() || series.verdict() == Verdict.ROUND_OFF, series.summary());
        }
        String reason =
                series.summary() + (bound == Bound.LOWER ? "; expected an order of " : "; expected order ") + this;
        if (!series.showsAnOrder() || !admits(series.order())) {
            return new Judgement(false, reason);
        }
        Trend trend = series.trend();
        boolean believed = bound == Bound.LOWER ? admits(trend.lowest()) : trend.isAsymptotic();
        return new Judgement(
                believed,
                believed ? reason : reason + ", but the orders have not settled (" + trend + "); add a finer mesh");
    }

    /** Whether this order is one that was expected. */
    public boolean admits(double observed) {
        return switch (bound) {
            case NONE -> observed >= Convergence.STALLED_ORDER;
            case LOWER -> observed >= order;
            case BOTH_SIDES -> Math.abs(observed - order) <= tolerance;
        };
    }

    /** Judges a study by its {@linkplain #decisive decisive} variable. */
    public Judgement judge(StudyResult result) {
        String variable = decisive(result);
        Judgement judgement = judge(result.convergence(variable, norm));
        return new Judgement(judgement.held(), norm + " error of " + variable + ": " + judgement.reason());
    }

    /**
     * The variable that decides the verdict. One that fails comes first, and then the one furthest from the order.
     * A variable whose error is round-off counts only if that is true of them all.
     */
    public String decisive(StudyResult result) {
        Comparator<Convergence> worseLast = Comparator.comparing(
                        (Convergence series) -> !judge(series).held())
                .thenComparingDouble(this::miss);
        return result.names().stream()
                .filter(variable -> result.convergence(variable, norm).verdict() != Verdict.ROUND_OFF)
                .max(Comparator.comparing(variable -> result.convergence(variable, norm), worseLast))
                .orElse(result.usualVariable());
    }

    private double miss(Convergence series) {
        return bound == Bound.BOTH_SIDES ? Math.abs(series.order() - order) : -series.order();
    }

    @Override
    public String toString() {
        return switch (bound) {
            case NONE -> "any";
            case LOWER -> "at least " + Numbers.brief(order);
            case BOTH_SIDES -> Numbers.brief(order) + " ± " + Numbers.brief(tolerance);
        };
    }
}
