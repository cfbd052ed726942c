package org.equipoise.solver.method;

import java.util.BitSet;

/** The cells that the current stage treats with the most cautious scheme. */
public final class Demotions {
    private final BitSet cells;

    Demotions(Grid grid) {
        cells = new BitSet(grid.length());
    }

    /** Returns whether the cell is new. */
    boolean add(int cell) {
        boolean added = !cells.get(cell);
        cells.set(cell);
        return added;
    }

    /** The first demoted cell at or after the given one, or the largest integer. */
    public int next(int cell) {
        int found = cells.nextSetBit(cell);
        return found < 0 ? Integer.MAX_VALUE : found;
    }

    public boolean any() {
        return !cells.isEmpty();
    }

    int count() {
        return cells.cardinality();
    }

    void clear() {
        cells.clear();
    }
}
