package org.equipoise.solver.euler;

/**
 * Follows a steady state from a point where its velocity is v to one where it is v(1 + δ). With q = v²/(1 − v²) and
 * H(r) = A r^(−2e), δ solves
 *
 * <pre>(1 − qδ(2 + δ)) (1 + δ)^e = 1 + η,  where 1 + η is the ratio of H at the two points.</pre>
 *
 * The left side peaks at the sonic velocity, so there is a subsonic and a supersonic root, or none. This bracketed
 * solve is the last resort, after {@link SteadySeries} and {@link SteadyRoots}.
 */
final class SteadyBranch {
    /** The e + M/r below which ln(1 + η), as a difference, would lose more than three bits. */
    private static final double CANCELLING = 1.0 / 16;

    private static final int MOST_BRACKETED_STEPS = 200;

    private final boolean joinsLogarithms;
    private final double k;
    private final double exponent;

    SteadyBranch(Gas gas, boolean joinsLogarithms) {
        this.joinsLogarithms = joinsLogarithms;
        k = gas.k;
        exponent = gas.exponent;
    }

    /** ln(1 + η) between two radii outside the horizon, accurate however close they are. */
    double logChange(double from, double to, double mass) {
        double distance = to - from;
        // Far out in a cold gas the two logarithms below all but cancel, so there they are joined into one.
        if (joinsLogarithms && exponent + mass / from < CANCELLING) {
            return StrictMath.log1p(2 * mass / to * (distance / (from - 2 * mass)))
                    - 2 * exponent * StrictMath.log1p(distance / from);
        }
        return StrictMath.log1p(distance / (from - 2 * mass)) - (1 + 2 * exponent) * StrictMath.log1p(distance / from);
    }

    /** δ on the given branch, or NaN if the steady state does not reach that far. */
    double shift(double v, double change, boolean supersonic) {
        return Math.abs(v) < 1 ? StrictMath.expm1(logShift(v, StrictMath.log1p(change), supersonic)) : Double.NaN;
    }

    /** x = ln(1 + δ) by Newton's method inside a bracket, or NaN if there is no root. */
    double logShift(double v, double logChange, boolean supersonic) {
        double q = v * v / ((1 - v) * (1 + v));
        if (q < Double.MIN_NORMAL) {
            return logChange / exponent;
        }
        double near = StrictMath.log(k / Math.abs(v));
        if (!(excess(near, q, logChange) >= 0)) {
            return Double.NaN;
        }
        double far = supersonic ? -StrictMath.log(Math.abs(v)) : (logChange - StrictMath.log1p(q)) / exponent;
        double x = supersonic ? (near < 0 ? 0 : 0.5 * (near + far)) : far;
        for (int step = 0; step < MOST_BRACKETED_STEPS; step++) {
            double growth = q * StrictMath.expm1(2 * x);
            double excess = StrictMath.log1p(-growth) + exponent * x - logChange;
            if (excess > 0) {
                near = x;
            } else {
                far = x;
            }
            double next = x - excess / (exponent - 2 * (q + growth) / (1 - growth));
            if (!((next - near) * (next - far) <= 0)) {
                next = 0.5 * (near + far);
            }
            if (Math.abs(next - x) <= 1e-16 + Math.ulp(x) || next == near || next == far) {
                return next;
            }
            x = next;
        }
        return x;
    }

    private double excess(double x, double q, double logChange) {
        return StrictMath.log1p(-q * StrictMath.expm1(2 * x)) + exponent * x - logChange;
    }
}
