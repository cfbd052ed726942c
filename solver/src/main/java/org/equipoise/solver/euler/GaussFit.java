package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Block;
import org.equipoise.solver.internal.Kernel;

/**
 * Finds the steady state whose two-point Gauss average is the cell's value. Given the relative changes of z and v from
 * the centre to the nodes, the centre's z and v follow from a quadratic equation. Those changes hardly depend on the
 * centre's state, so each round of solving and refitting gains a factor of order Δr².
 */
final class GaussFit {
    /** A second round that moves v by more than this has not converged, as in the cells next to the horizon. */
    private static final double SETTLED = 1e-10;

    private static final int MOST_ROUNDS = 60;

    final Gas gas;
    final Block block;
    final Primitives centres;
    final SteadyPoint inner;
    final SteadyPoint outer;
    double tolerance;

    private final SteadySeries series;

    GaussFit(SteadyPoint inner, SteadyPoint outer) {
        this.inner = inner;
        this.outer = outer;
        gas = inner.gas;
        block = inner.block;
        centres = inner.centres;
        series = inner.series;
    }

    /** Replaces the primitives of the cells' values by those of their steady states at the centres. */
    void fit() {
        round(Double.POSITIVE_INFINITY);
        round(SETTLED);
    }

    private void round(double largestMove) {
        tolerance = largestMove;
        SteadySeriesLoops.expand(series, 0, block.size);
        inner.solve();
        outer.solve();
        GaussFitLoops.refit(this, 0, block.size);
    }

    @Kernel
    void refit(int cell) {
        double share = boostedShare(cell);
        double v = reducedRatio(cell) / share;
        if (Math.abs(v - centres.v[cell]) > tolerance) {
            settle(cell);
            return;
        }
        centres.z[cell] = block.state[0][block.first + cell] * share;
        centres.v[cell] = v;
    }

    private void settle(int cell) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double share = boostedShare(cell);
            double v = reducedRatio(cell) / share;
            double move = Math.abs(v - centres.v[cell]);
            centres.z[cell] = block.state[0][block.first + cell] * share;
            centres.v[cell] = v;
            if (!(move > 1e-14)) {
                return;
            }
            series.expand(cell);
            inner.solveCell(cell);
            outer.solveCell(cell);
        }
    }

    /** z v/V⁰ at the centre. The product z v varies with the radius alone, so this needs no iteration. */
    private double reducedRatio(int cell) {
        int index = block.first + cell;
        double meanDilution = 1 + 0.5 * (inner.dilution[index] + outer.dilution[index]);
        return gas.reducedRatio(meanDilution * block.state[0][index], block.state[1][index]);
    }

    /** z/V⁰ at the centre, from V⁰ = z (a + b k²v²), where a and b are the mean relative values of z and z v². */
    private double boostedShare(int cell) {
        double innerFlow = 1 + inner.dilution[block.first + cell];
        double outerFlow = 1 + outer.dilution[block.first + cell];
        double innerSpeed = 1 + inner.shift[cell];
        double outerSpeed = 1 + outer.shift[cell];
        double a = (innerFlow * outerSpeed + outerFlow * innerSpeed) / (2 * innerSpeed * outerSpeed);
        double b = 0.5 * (innerFlow * innerSpeed + outerFlow * outerSpeed);
        double ratio = reducedRatio(cell);
        return (0.5 + Math.sqrt(0.25 - gas.kSquared * (ratio * ratio) * (a * b))) / a;
    }
}
