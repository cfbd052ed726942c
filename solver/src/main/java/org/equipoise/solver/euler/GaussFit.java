package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/**
 * Finds the steady state whose Gauss average is the cell's value. Given the relative changes δ of v from the
 * centre to the nodes, the centre's z and v follow from a quadratic equation. Those changes hardly depend on the
 * centre's state, so each round of solving and refitting gains a factor of order Δr². After a good prediction, one
 * round is enough, except near the horizon and the sonic point. A third node lies at the centre, where δ = 0.
 */
final class GaussFit {
    /** The relative error in v that may be left. */
    static final double SETTLED = 1e-16;

    /** Beside the sonic point the rounds can cycle. The last is then kept, since its average is still the cell's value. */
    private static final int MOST_ROUNDS = 60;

    final Gas gas;
    final Block block;
    final Primitives centres;
    final SteadySeries series;
    final SteadyPoint inner;
    final SteadyPoint outer;

    /** The relative change from z v at the centre to its mean over the nodes. It depends on the mesh alone. */
    final double[] meanDilution;

    /** The share in that mean of the inner and the outer node together. It is 1 unless there is a third. */
    final double[] sideShare;

    /** The inner node's part of that share. */
    final double[] innerShare;

    /** The v at the centre that the last round gave. */
    final double[] fitted = new double[Block.CAPACITY];

    /** 1 in a cell that needs another round, or else 0. */
    final double[] unsettled = new double[Block.CAPACITY];

    /** @param weight the quadrature weight of each of the two nodes */
    GaussFit(SteadyPoint inner, SteadyPoint outer, double weight) {
        this.inner = inner;
        this.outer = outer;
        gas = inner.gas;
        block = inner.block;
        centres = inner.centres;
        series = inner.series;
        meanDilution = new double[inner.dilution.length];
        sideShare = new double[inner.dilution.length];
        innerShare = new double[inner.dilution.length];
        for (int index = 0; index < innerShare.length; index++) {
            double atSides = 0.5 * (inner.dilution[index] + outer.dilution[index]);
            meanDilution[index] = 2 * weight * atSides;
            sideShare[index] = 2 * weight * (1 + atSides) / (1 + meanDilution[index]);
            innerShare[index] = 0.5 * (1 + inner.dilution[index]) / (1 + atSides);
        }
    }

    /**
     * Replaces the primitives of the cells' values by those of their steady states at the centres, and leaves the two
     * nodes solved.
     */
    void fit() {
        int from = 0;
        int to = block.size;
        GaussFitLoops.predict(this, from, to);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            SteadySeriesLoops.expand(series, from, to);
            inner.solve(from, to);
            outer.solve(from, to);
            GaussFitLoops.refit(this, from, to);
            if (GaussFitLoops.advance(this, from, to) == 0) {
                break;
            }
            while (unsettled[from] == 0) {
                from++;
            }
            while (unsettled[to - 1] == 0) {
                to--;
            }
        }
        System.arraycopy(fitted, 0, centres.v, 0, block.size);
    }

    /** The mean, weighted by z v, of something that is zero at the centre. */
    private double mean(int cell, double atInner, double atOuter) {
        return sideShare[block.first + cell] * (atOuter + innerShare[block.first + cell] * (atInner - atOuter));
    }

    // To second order v moves by −mean(δ) + mean(δ²)/(1 − k²v²). The feedback is the effect of that move on δ.
    @Kernel
    void predict(int cell) {
        double innerChange = inner.change[block.first + cell];
        double outerChange = outer.change[block.first + cell];
        double change = mean(cell, innerChange, outerChange);
        double v = centres.v[cell];
        double inverse = series.inverseSlopeAt(v);
        double gain = series.gainAt(v);
        double meanSquare = gain * gain * mean(cell, innerChange * innerChange, outerChange * outerChange);
        double bend = series.bendAt(v) + 1 / (1 - gas.kSquared * (v * v));
        double feedback = 4 * (v * v) * (inverse * inverse) * change;
        double move = (bend * meanSquare - gain * change) * (1 - feedback);
        centres.v[cell] = Math.abs(move) + Math.abs(feedback) < 1e-3 ? v + v * move : v;
    }

    @Kernel
    void refit(int cell) {
        int index = block.first + cell;
        double slowness = slowness(cell);
        double share = boostedShare(cell);
        fitted[cell] = reducedRatio(cell) * slowness / share;
        centres.z[cell] = block.state[0][index] * share / (slowness * (1 + meanDilution[index]));
    }

    // The error left is this round's move times the factor that a round gains. Moves at round-off never shrink.
    // A settled cell keeps the v that it started from, so that a further round gives it the same result.
    @Kernel
    double advance(int cell) {
        double strain = series.strain(cell, outer.shift[cell]);
        double factor = Arithmetic.smaller(0.25, meanDilution[block.first + cell] + strain * strain);
        boolean moving = Math.abs(fitted[cell] - centres.v[cell]) * factor > SETTLED * Math.abs(fitted[cell]);
        double flag = moving ? 1 : 0;
        centres.v[cell] = moving ? fitted[cell] : centres.v[cell];
        unsettled[cell] = flag;
        return flag;
    }

    private double reducedRatio(int cell) {
        return gas.reducedRatio(block.state[0][block.first + cell], block.state[1][block.first + cell]);
    }

    /** The mean of 1/(1 + δ), weighted by z v. */
    private double slowness(int cell) {
        double innerSpeed = 1 + inner.shift[cell];
        double outerSpeed = 1 + outer.shift[cell];
        return mean(cell, outerSpeed, innerSpeed) / (innerSpeed * outerSpeed) + (1 - sideShare[block.first + cell]);
    }

    /** The mean of z over V⁰, from V⁰ = mean(z) + k² mean(z v²). */
    private double boostedShare(int cell) {
        double ratio = reducedRatio(cell);
        double spread = slowness(cell) * (1 + mean(cell, inner.shift[cell], outer.shift[cell]));
        return 0.5 + Math.sqrt(0.25 - gas.kSquared * (ratio * ratio) * spread);
    }
}
