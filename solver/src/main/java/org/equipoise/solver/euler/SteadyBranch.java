package org.equipoise.solver.euler;

/**
 * Follows a steady state from a point where its velocity is v to one where it is v(1 + δ). With q = v²/(1 − v²) and
 * H(r) = A r^(−2e), δ solves
 *
 * <pre>(1 − qδ(2 + δ)) (1 + δ)^e = 1 + η,  where 1 + η is the ratio of H at the two points.</pre>
 *
 * The left side peaks at the sonic velocity, so there is a subsonic and a supersonic root, or none. These are the
 * solves for the points that {@link SteadySeries} cannot vouch for.
 */
final class SteadyBranch {
    private static final int DEGREE = 16;

    /** The (1 + e)|δ| up to which the binomial series of that degree is exact to round-off. */
    private static final double SERIES_REACH = 0.1;

    /** A longer series and its reach, for stencils so wide that the bracketed solve would do most of the work. */
    private static final int LONG_DEGREE = 44;

    private static final double LONG_REACH = 0.4;

    /** The e + M/r below which ln(1 + η), as a difference, would lose more than three bits. */
    private static final double CANCELLING = 1.0 / 16;

    private static final int MOST_NEWTON_STEPS = 8;
    private static final int MOST_BRACKETED_STEPS = 200;

    private final boolean joinsLogarithms;
    private final double reach;
    private final double k;
    private final double exponent;
    private final double[] binomials = new double[LONG_DEGREE + 1];

    SteadyBranch(Gas gas, boolean joinsLogarithms, boolean wide) {
        reach = wide ? LONG_REACH : SERIES_REACH;
        this.joinsLogarithms = joinsLogarithms;
        k = gas.k;
        exponent = gas.exponent;
        binomials[0] = 1;
        for (int n = 1; n <= LONG_DEGREE; n++) {
            binomials[n] = binomials[n - 1] * (exponent - (n - 1)) / n;
        }
    }

    double binomial(int n) {
        return binomials[n];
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
        if (!(Math.abs(v) < 1)) {
            return Double.NaN;
        }
        double shift = bySeries(v, change, supersonic);
        return Double.isNaN(shift) ? StrictMath.expm1(logShift(v, StrictMath.log1p(change), supersonic)) : shift;
    }

    // Newton's method from the root of the quadratic part, which is close even beside the sonic point.
    private double bySeries(double v, double change, boolean supersonic) {
        double q = v * v / ((1 - v) * (1 + v));
        double linear = exponent - 2 * q;
        double quadratic = binomials[2] - q * (2 * exponent + 1);
        double root = Math.sqrt(linear * linear + 4 * quadratic * change);
        double shift = 2 * change / (supersonic ? linear - root : linear + root);
        for (int step = 0; step < MOST_NEWTON_STEPS && (1 + exponent) * Math.abs(shift) <= reach; step++) {
            double power = powerLessOne(shift);
            double factor = -q * shift * (2 + shift);
            double slope = (1 + power) * (exponent * (1 + factor) / (1 + shift) - 2 * q * (1 + shift));
            if (supersonic ? slope >= 0 : slope <= 0) {
                break;
            }
            double correction = (factor + power + factor * power - change) / slope;
            shift -= correction;
            // Newton's error is the correction squared, times the curvature over the slope.
            if (correction * correction * (Math.abs(quadratic / slope) + 1 + exponent) < 1e-17) {
                return shift;
            }
        }
        return Double.NaN;
    }

    private double powerLessOne(double shift) {
        double squared = shift * shift;
        double even = 0;
        double odd = 0;
        int degree = (1 + exponent) * Math.abs(shift) <= SERIES_REACH ? DEGREE : LONG_DEGREE;
        for (int n = degree; n > 0; n -= 2) {
            even = even * squared + binomials[n];
            odd = odd * squared + binomials[n - 1];
        }
        return shift * (odd + shift * even);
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
