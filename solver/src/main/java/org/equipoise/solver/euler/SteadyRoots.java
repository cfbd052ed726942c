package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/**
 * Solves the equation of {@link SteadyBranch} by Newton's method, at the points that {@link SteadySeries} cannot vouch
 * for. They lie in stretches, by the horizon or the sonic point, and a coarse mesh has many of them.
 */
final class SteadyRoots {
    /** The (1 + e)|δ| up to which the series for the logarithm and the exponential are exact to round-off. */
    static final double REACH = 0.4;

    /** The error in δ that may be left. */
    static final double SETTLED = 1e-17;

    private static final int MOST_STEPS = 8;

    final SteadyBranch branch;
    final Gas gas;
    final double exponent;
    final Block block;
    final Primitives centres;

    /** Positive or NaN in the cells that need this solve. */
    final double[] marks = new double[Block.CAPACITY];

    /** The sign of the equation's slope at the root: −1 on the supersonic branch, and +1 on the subsonic one. */
    final double[] slopeSign = new double[Block.CAPACITY];

    final double[] q = new double[Block.CAPACITY];

    /** (1 + δ)^e − 1. On the way to that, it holds e ln(1 + δ). */
    final double[] power = new double[Block.CAPACITY];

    /** An estimate of the error in δ. It is NaN once the method has failed. */
    final double[] error = new double[Block.CAPACITY];

    final double sonicMargin;

    SteadyRoots(EulerPhysics physics, SteadyBranch branch) {
        this.branch = branch;
        gas = physics.gas;
        block = physics.block;
        centres = physics.centres;
        exponent = gas.exponent;
        sonicMargin = 4 * Math.ulp(gas.k);
    }

    /** Finds δ in some cells, or NaN where the steady state does not reach the point. */
    void solve(SteadyPoint point, int from, int to) {
        SteadyRootsLoops.start(this, from, to, point);
        double unsettled = 1;
        for (int step = 0; step < MOST_STEPS && unsettled > 0; step++) {
            SteadyRootsLoops.takeLogarithm(this, from, to, point);
            SteadyRootsLoops.exponentiate(this, from, to);
            unsettled = SteadyRootsLoops.improve(this, from, to, point);
        }
        SteadyRootsLoops.finish(this, from, to, point);
    }

    // A cell stays on its own branch; a sonic one takes that of its neighbour on the point's side.
    private boolean supersonic(int cell, int towards) {
        double excess = Math.abs(centres.v[cell]) - gas.k;
        int neighbour = block.first + cell + towards;
        return Math.abs(excess) > sonicMargin
                ? excess > 0
                : Math.abs(block.state[1][neighbour]) > gas.sonicRatio * block.state[0][neighbour];
    }

    private double quadratic(double q) {
        return 0.5 * exponent * (exponent - 1) - q * (2 * exponent + 1);
    }

    private static double cubic(double x, double constant, double first, double second, double third) {
        return (constant + first * x) + (x * x) * (second + third * x);
    }

    // The root of the equation's quadratic part is close even beside the sonic point. A sonic cell is left to finish.
    @Kernel
    void start(int cell, SteadyPoint point) {
        double v = centres.v[cell];
        double change = point.change[block.first + cell];
        double excess = Math.abs(v) - gas.k;
        double sign = Math.copySign(1.0, -excess);
        double boost = v * v / ((1 - v) * (1 + v));
        double linear = exponent - 2 * boost;
        double root = Math.sqrt(linear * linear + 4 * quadratic(boost) * change);
        point.shift[cell] = 2 * change / (linear + sign * root);
        slopeSign[cell] = sign;
        q[cell] = boost;
        error[cell] = Math.abs(excess) > sonicMargin && Math.abs(v) < 1 ? 1 : Double.NaN;
    }

    // ln(1 + δ) = 2 artanh(u), whose series converges far faster.
    @Kernel
    void takeLogarithm(int cell, SteadyPoint point) {
        double u = point.shift[cell] / (2 + point.shift[cell]);
        double x = u * u;
        double fourth = (x * x) * (x * x);
        double tail = cubic(x, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17)
                + fourth * cubic(x, 1.0 / 19, 1.0 / 21, 1.0 / 23, 1.0 / 25);
        double rest = x * (cubic(x, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9) + fourth * tail);
        power[cell] = 2 * exponent * (u + u * rest);
    }

    @Kernel
    void exponentiate(int cell) {
        double x = power[cell];
        double fourth = (x * x) * (x * x);
        double last = cubic(x, 1.0 / 3_628_800, 1.0 / 39_916_800, 1.0 / 479_001_600, 1.0 / 6_227_020_800.0);
        double tail = cubic(x, 1.0 / 720, 1.0 / 5040, 1.0 / 40_320, 1.0 / 362_880) + fourth * last;
        power[cell] = x + (x * x) * (cubic(x, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120) + fourth * tail);
    }

    // A settled point keeps its δ, so that it does not depend on the others in its stretch. Returns 1 for any other.
    @Kernel
    double improve(int cell, SteadyPoint point) {
        double guess = point.shift[cell];
        double factor = -q[cell] * guess * (2 + guess);
        double slope = (1 + power[cell]) * (exponent * (1 + factor) / (1 + guess) - 2 * q[cell] * (1 + guess));
        double correction = (factor + power[cell] + factor * power[cell] - point.change[block.first + cell]) / slope;
        // Newton's error is the correction squared, times the curvature over the slope.
        double left = correction * correction * (Math.abs(quadratic(q[cell]) / slope) + 1 + exponent);
        boolean sound = slopeSign[cell] * slope > 0 && (1 + exponent) * Math.abs(guess) <= REACH;
        boolean open = error[cell] >= SETTLED;
        double remaining = open ? (sound ? left : Double.NaN) : error[cell];
        point.shift[cell] = open ? guess - correction : guess;
        error[cell] = remaining;
        return remaining >= SETTLED ? 1 : 0;
    }

    @Kernel
    void finish(int cell, SteadyPoint point) {
        if (!(error[cell] < SETTLED)) {
            double change = point.change[block.first + cell];
            point.shift[cell] = change == 0 ? 0 : branch.shift(centres.v[cell], change, supersonic(cell, point.side));
        }
    }
}
