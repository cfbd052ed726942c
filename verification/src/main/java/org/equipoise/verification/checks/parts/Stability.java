package org.equipoise.verification.checks.parts;

import java.util.function.DoublePredicate;

/** How long a step a Runge-Kutta method can take, as multiples of what forward Euler can. */
final class Stability {
    private static final double RESOLUTION = 1.0 / 64;
    private static final int HALVINGS = 30;

    private final double[][] tableau;

    Stability(double[][] tableau) {
        this.tableau = tableau;
    }

    /**
     * The largest r for which every stage is a convex combination of forward Euler steps of Δt/r (Kraaijevanger's
     * radius of absolute monotonicity).
     */
    double sspCoefficient() {
        // The slack for rounded entries lets any method pass for steps so short that they mean nothing.
        return isConvex(RESOLUTION) ? reach(this::isConvex) : 0;
    }

    /** With K the whole tableau, P = rK(I + rK)⁻¹ must have no negative entry, and no row that sums to over 1. */
    private boolean isConvex(double r) {
        double[][] shares = new double[tableau.length + 1][tableau.length];
        for (int stage = 1; stage <= tableau.length; stage++) {
            double[] row = tableau[stage - 1];
            double sum = 0;
            for (int from = 0; from < stage; from++) {
                double share = row[from];
                for (int through = from + 1; through < stage; through++) {
                    share -= row[through] * shares[through][from];
                }
                if (share < -OrderConditions.TOLERANCE) {
                    return false;
                }
                shares[stage][from] = r * share;
                sum += r * share;
            }
            if (sum > 1 + OrderConditions.TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** How far the stability region reaches from a point of the real axis, at an angle to that axis. */
    double extent(double from, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return reach(r -> growth(from + r * cos, r * sin) <= 1 + OrderConditions.TOLERANCE);
    }

    /** The size of the factor by which one step multiplies the solution of y' = zy. */
    private double growth(double x, double y) {
        double[] real = new double[tableau.length + 1];
        double[] imaginary = new double[tableau.length + 1];
        real[0] = 1;
        for (int stage = 1; stage <= tableau.length; stage++) {
            double a = OrderConditions.dot(tableau[stage - 1], real);
            double b = OrderConditions.dot(tableau[stage - 1], imaginary);
            real[stage] = 1 + x * a - y * b;
            imaginary[stage] = x * b + y * a;
        }
        double a = real[tableau.length];
        double b = imaginary[tableau.length];
        return Math.sqrt(a * a + b * b);
    }

    /** Where a condition first fails. No consistent method of s stages is stable beyond 2s². */
    private double reach(DoublePredicate holds) {
        double reached = 0;
        while (reached < 2.0 * tableau.length * tableau.length && holds.test(reached + RESOLUTION)) {
            reached += RESOLUTION;
        }
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double further = reached + Math.scalb(RESOLUTION, -halving);
            reached = holds.test(further) ? further : reached;
        }
        return reached;
    }
}
