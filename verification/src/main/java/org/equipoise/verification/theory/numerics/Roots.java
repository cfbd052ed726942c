package org.equipoise.verification.theory.numerics;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Bracketed roots, to rounding error. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 5000;

    private Roots() {}

    /** The root between two points, in either order, at which the function has opposite signs. */
    public static double between(UnivariateFunction function, double one, double other) {
        if (one == other) {
            return one;
        }
        // The absolute accuracy ends the search for a root at zero.
        return new BrentSolver(0x1p-53, 0x1p-70 * Math.abs(other - one), 0)
                .solve(MOST_EVALUATIONS, function, Math.min(one, other), Math.max(one, other));
    }
}
