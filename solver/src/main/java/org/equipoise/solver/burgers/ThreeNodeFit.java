package org.equipoise.solver.burgers;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/**
 * Finds the steady state whose three-point Gauss average is the cell's value, by Newton's method on v² at the centre.
 * That average rises with v² and is concave in it, so from below the method cannot fail.
 */
final class ThreeNodeFit {
    /** A relative correction below this leaves an error below round-off, since Newton's method squares it. */
    static final double SETTLED = 1e-9;

    private static final int MOST_ITERATIONS = 60;

    final Grid grid;
    final Block block;
    final double[] centreSquare;
    final double[] invariant;

    ThreeNodeFit(BurgersSteadyStates states) {
        grid = states.grid;
        block = states.block;
        centreSquare = states.centreSquare;
        invariant = states.invariant;
    }

    void fit() {
        ThreeNodeFitLoops.guess(this, 0, block.size);
        ThreeNodeFitLoops.finish(this, 0, block.size);
    }

    /** Starts from the lowest steady state that reaches the outer face, as cells with a small v need. */
    private void fitAlone(int cell) {
        int index = block.first + cell;
        double square = 1 - grid.centres.fluxFactor[index] / grid.faces.fluxFactor[index + 1];
        double correction = correction(cell, square);
        if (!(correction >= 0)) {
            accept(cell, Double.NaN);
            return;
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS && correction > SETTLED * square; iteration++) {
            square += correction;
            correction = correction(cell, square);
        }
        accept(cell, square + correction);
    }

    private void accept(int cell, double square) {
        invariant[cell] = (1 - square) / grid.centres.fluxFactor[block.first + cell];
        centreSquare[cell] = square;
    }

    private double correction(int cell, double square) {
        int index = block.first + cell;
        double lapse = grid.centres.fluxFactor[index];
        double innerLapse = grid.innerNodes.fluxFactor[index];
        double outerLapse = grid.outerNodes.fluxFactor[index];
        double fitted = (1 - square) / lapse;
        double inner = Math.sqrt(square - fitted * (innerLapse - lapse));
        double middle = Math.sqrt(square);
        double outer = Math.sqrt(square - fitted * (outerLapse - lapse));
        double shortfall = Math.abs(block.state[0][index]) - Grid.threePointMean(inner, middle, outer);
        return 2 * lapse * shortfall / Grid.threePointMean(innerLapse / inner, lapse / middle, outerLapse / outer);
    }

    @Kernel
    void guess(int cell) {
        double v = block.state[0][block.first + cell];
        centreSquare[cell] = v * v + correction(cell, v * v);
    }

    @Kernel
    void finish(int cell) {
        double correction = correction(cell, centreSquare[cell]);
        if (!(Math.abs(correction) <= SETTLED * centreSquare[cell])) {
            fitAlone(cell);
            return;
        }
        accept(cell, centreSquare[cell] + correction);
    }
}
