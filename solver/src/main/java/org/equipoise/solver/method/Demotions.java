package org.equipoise.solver.method;

import java.util.BitSet;

/** The cells that the current stage treats with the most cautious scheme. */
public final class Demotions {
    private final Grid grid;
    private final BitSet cells;
    private int count;

    Demotions(Grid grid) {
        this.grid = grid;
        cells = new BitSet(grid.length());
    }

    /** Returns whether the cell is new. */
    boolean add(int cell) {
        boolean added = !cells.get(cell);
        cells.set(cell);
        count += added ? 1 : 0;
        // The flux through a periodic seam is found at both ends, and must come out the same.
        if (grid.ends.periodic() && (cell == Grid.GHOSTS || cell == grid.end - 1)) {
            cells.set(cell == Grid.GHOSTS ? grid.end : Grid.GHOSTS - 1);
        }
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
        return count;
    }

    void clear() {
        cells.clear();
        count = 0;
    }
}
