package org.equipoise.solver.burgers;

import java.util.stream.IntStream;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/** Fits steady states to the exact averages of a block: in loops where the cells are thin, and one by one elsewhere. */
final class ExactFit {
    static final double EPSILON = Math.ulp(1.0);

    final Grid grid;
    final Block block;
    final ExactAverages exact;
    final double[] centreSquare;
    final double[] invariant;

    /** From this cell on, every stencil holds only cells of one panel. */
    private final int firstThinCell;

    ExactFit(BurgersSteadyStates states, int reach) {
        grid = states.grid;
        block = states.block;
        centreSquare = states.centreSquare;
        invariant = states.invariant;
        exact = new ExactAverages(grid);
        int lastWide = IntStream.range(0, grid.length())
                .filter(cell -> exact.panels(cell) > 1)
                .max()
                .orElse(-1);
        firstThinCell = lastWide + 1 + reach;
    }

    void fit() {
        if (block.first >= firstThinCell) {
            ExactFitLoops.guess(this, 0, block.size);
            ExactFitLoops.improve(this, 0, block.size);
            ExactFitLoops.finish(this, 0, block.size);
        } else {
            for (int cell = 0; cell < block.size; cell++) {
                fitAlone(cell);
            }
        }
    }

    void averageOver(int offset, double[] into) {
        if (block.first >= firstThinCell) {
            ExactFitLoops.averageNeighbour(this, 0, block.size, offset, into);
            return;
        }
        for (int cell = 0; cell < block.size; cell++) {
            int index = block.first + cell;
            setNeighbour(cell, offset, into, exact.average(index + offset, index, centreSquare[cell]));
        }
    }

    private void fitAlone(int cell) {
        accept(cell, exact.centreSquare(block.first + cell, speed(cell)));
    }

    private void accept(int cell, double square) {
        invariant[cell] = (1 - square) / grid.centres.fluxFactor[block.first + cell];
        centreSquare[cell] = square;
    }

    private void setNeighbour(int cell, int offset, double[] into, double average) {
        into[cell] = Math.copySign(average, block.state[0][block.first + cell + offset]);
    }

    private double speed(int cell) {
        return Math.abs(block.state[0][block.first + cell]);
    }

    private double shortfall(int cell) {
        return speed(cell) - exact.thinAverage(block.first + cell, block.first + cell, centreSquare[cell]);
    }

    @Kernel
    void guess(int cell) {
        centreSquare[cell] = exact.guess(block.first + cell, speed(cell));
    }

    @Kernel
    void improve(int cell) {
        centreSquare[cell] += 2 * speed(cell) * shortfall(cell);
    }

    @Kernel
    void finish(int cell) {
        double shortfall = shortfall(cell);
        if (!(Math.abs(shortfall) <= 2 * EPSILON * speed(cell))) {
            fitAlone(cell);
            return;
        }
        accept(cell, centreSquare[cell] + 2 * speed(cell) * shortfall);
    }

    @Kernel
    void averageNeighbour(int cell, int offset, double[] into) {
        setNeighbour(
                cell,
                offset,
                into,
                exact.thinAverage(block.first + cell + offset, block.first + cell, centreSquare[cell]));
    }
}
