package org.equipoise.solver.method;

import java.util.Arrays;

/**
 * The rates of one block, with all that they were found from. Much of a long run's mesh is steady to the last bit, and
 * the same cells would only give the same rates again.
 */
final class BlockMemory {
    private final int from;
    private final int to;
    private final int firstRead;
    private final int endOfRead;
    private final SlowShocks shocks;
    private final double[][] cells;
    private final double[][] knownRates;

    /** A variable and a cell that were last seen to change. While they move, nothing else is compared or copied. */
    private int watchedVariable;

    private int watchedCell;
    private double witness = Double.NaN;

    private boolean filled;
    private int shockFace;
    private int flattened;
    private boolean usedGridSpeed;
    private double gridSpeed;

    BlockMemory(Grid grid, int from, int variables, SlowShocks shocks) {
        this.from = from;
        this.shocks = shocks;
        to = Math.min(grid.end, from + Block.STRIDE);
        firstRead = Math.max(Grid.GHOSTS - grid.sampling.ghosts(), from - Physics.LOCAL_REACH);
        endOfRead = Math.min(grid.end + grid.sampling.ghosts(), to + Physics.LOCAL_REACH);
        cells = new double[variables][endOfRead - firstRead];
        watchedCell = (from + to) / 2;
        knownRates = new double[variables][to - from];
    }

    /** Writes the block's rates, and returns the number of flattened cells. */
    int findRates(FiniteVolumes procedure, double[][] state, double gridSpeed, Demotions demotions, double[][] rates) {
        double last = witness;
        witness = state[watchedVariable][watchedCell];
        int face = Math.min(endOfRead, shocks.next(firstRead));
        if (witness != last || demotions.any() || shocks.next(face + 1) < endOfRead) {
            return procedure.findRates(state, from, gridSpeed, demotions, rates);
        }
        if (filled && face == shockFace && (!usedGridSpeed || gridSpeed == this.gridSpeed) && holds(state)) {
            copy(knownRates, 0, rates, from, to - from);
            return flattened;
        }
        flattened = procedure.findRates(state, from, gridSpeed, demotions, rates);
        copy(state, firstRead, cells, 0, endOfRead - firstRead);
        copy(rates, from, knownRates, 0, to - from);
        shockFace = face;
        usedGridSpeed = procedure.block.usedGridSpeed;
        this.gridSpeed = gridSpeed;
        filled = true;
        return flattened;
    }

    private boolean holds(double[][] state) {
        for (int variable = 0; variable < state.length; variable++) {
            int changed =
                    Arrays.mismatch(state[variable], firstRead, endOfRead, cells[variable], 0, endOfRead - firstRead);
            if (changed >= 0) {
                watchedVariable = variable;
                watchedCell = firstRead + changed;
                witness = state[variable][watchedCell];
                return false;
            }
        }
        return true;
    }

    private static void copy(double[][] source, int sourceStart, double[][] target, int targetStart, int count) {
        for (int variable = 0; variable < source.length; variable++) {
            System.arraycopy(source[variable], sourceStart, target[variable], targetStart, count);
        }
    }
}
