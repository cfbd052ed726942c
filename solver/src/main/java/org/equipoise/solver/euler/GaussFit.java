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
    /** The strain up to which the series alone gives the mean of δ over the two nodes to round-off. */
    static final double LARGEST_STRAIN = 0.005;

    /** The relative error in v that may be left. */
    static final double SETTLED = 1e-16;

    /** Cells with a larger mean dilution mostly need a second round, which is cheaper in loops than one by one. */
    private static final double GENTLE = 3e-6;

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

    private int firstGentleCell;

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
            firstGentleCell = meanDilution[index] > GENTLE ? index + 1 : firstGentleCell;
        }
    }

    /**
     * Replaces the primitives of the cells' values by those of their steady states at the centres, and leaves the
     * series expanded there and the two nodes solved.
     */
    void fit() {
        GaussFitLoops.predict(this, 0, block.size);
        solve(block.size);
        int nearHorizon = Math.max(0, Math.min(block.size, firstGentleCell - block.first));
        GaussFitLoops.advance(this, 0, nearHorizon);
        solve(nearHorizon);
        GaussFitLoops.refit(this, 0, block.size);
    }

    private void solve(int cells) {
        SteadySeriesLoops.expand(series, 0, cells);
        GaussFitLoops.solveNodes(this, 0, cells);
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
        double gain = (1 - v) * (1 + v) * inverse;
        double meanSquare = gain * gain * mean(cell, innerChange * innerChange, outerChange * outerChange);
        double bend = series.bendAt(v, inverse) + 1 / (1 - gas.kSquared * (v * v));
        double feedback = 4 * (v * v) * (inverse * inverse) * change;
        double move = (bend * meanSquare - gain * change) * (1 - feedback);
        centres.v[cell] = Math.abs(move) + Math.abs(feedback) < 1e-3 ? v + v * move : v;
    }

    @Kernel
    void solveNodes(int cell) {
        double innerEstimate = series.estimate(cell, inner.change[block.first + cell]);
        double outerEstimate = series.estimate(cell, outer.change[block.first + cell]);
        if (!(series.strain(cell, Math.abs(innerEstimate) + Math.abs(outerEstimate)) <= 2 * LARGEST_STRAIN)) {
            inner.solveCell(cell);
            outer.solveCell(cell);
            return;
        }
        double innerShift = series.guess(cell, innerEstimate);
        double outerShift = series.guess(cell, outerEstimate);
        inner.shift[cell] = innerShift;
        outer.shift[cell] = outerShift;
    }

    @Kernel
    void advance(int cell) {
        centres.v[cell] = velocity(cell);
    }

    @Kernel
    void refit(int cell) {
        double v = velocity(cell);
        if (unsettled(cell, v)) {
            settle(cell);
            return;
        }
        accept(cell, v);
    }

    private void settle(int cell) {
        for (int round = 0; round < MOST_ROUNDS && unsettled(cell, velocity(cell)); round++) {
            advance(cell);
            series.expand(cell);
            inner.solveCell(cell);
            outer.solveCell(cell);
        }
        accept(cell, velocity(cell));
    }

    // The error left is this round's move times the factor that a round gains. Moves at round-off never shrink.
    private boolean unsettled(int cell, double v) {
        double strain = series.strain(cell, outer.shift[cell]);
        double factor = Arithmetic.smaller(0.25, meanDilution[block.first + cell] + strain * strain);
        return Math.abs(v - centres.v[cell]) * factor > SETTLED * Math.abs(v);
    }

    private void accept(int cell, double v) {
        int index = block.first + cell;
        centres.z[cell] = block.state[0][index] * boostedShare(cell) / (slowness(cell) * (1 + meanDilution[index]));
        centres.v[cell] = v;
        series.deficit[cell] = (1 - v) * (1 + v);
    }

    private double velocity(int cell) {
        return reducedRatio(cell) * slowness(cell) / boostedShare(cell);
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
