package org.equipoise.solver.laws;

import java.util.BitSet;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/** The faces of the grid across which the slowest or the fastest speed changes sign. */
final class SonicFaces {
    /** A departure this many times those on the near side of a shock is the shock's own jump. */
    private static final double JUMP = 8;

    /** Where the slowest speed rises through zero, and where the fastest does. */
    final BitSet slowRises = new BitSet();

    final BitSet fastRises = new BitSet();
    final States cells;

    private final Workspace work;
    private final Block block;
    private final BitSet falls = new BitSet();

    SonicFaces(Workspace work) {
        this.work = work;
        block = work.block;
        cells = work.survey.cells;
    }

    void find() {
        slowRises.clear();
        fastRises.clear();
        falls.clear();
        SonicFacesLoops.scan(this, Grid.GHOSTS - work.sampling.reach, work.grid.end + work.sampling.reach + 1);
    }

    @Kernel
    void scan(int face) {
        if (cells.slowest[face - 1] * cells.slowest[face] <= 0 || cells.fastest[face - 1] * cells.fastest[face] <= 0) {
            note(face);
        }
    }

    private void note(int face) {
        if (!cells.isDry(face - 1) && !cells.isDry(face)) {
            note(face, cells.slowest, slowRises);
            if (work.law.size > 1) {
                note(face, cells.fastest, fastRises);
            }
        }
    }

    private void note(int face, double[] speeds, BitSet rises) {
        if (speeds[face - 1] > 0 && speeds[face] < 0) {
            falls.set(face);
        } else if (speeds[face - 1] < 0 && speeds[face] >= 0 && face > Grid.GHOSTS && face < work.grid.end) {
            rises.set(face);
        }
    }

    /** Whether a shock may stand on one side of a cell of the block. */
    boolean hasShock(int cell, int side) {
        return falls.get(block.first + cell + (side < 0 ? 0 : 1));
    }

    /** Keeps each reconstruction from looking across a shock, whose far side would move it. */
    void hideShocks() {
        int reach = work.sampling.reach;
        int face = falls.nextSetBit(block.first - reach + 1);
        for (; face >= 0 && face < block.first + block.size + reach; face = falls.nextSetBit(face + 1)) {
            for (int distance = 1; distance <= reach; distance++) {
                hide(face - block.first - distance, distance);
                hide(face - block.first + distance - 1, -distance);
            }
        }
    }

    private void hide(int cell, int offset) {
        if (cell < 0 || cell >= block.size) {
            return;
        }
        int side = Integer.signum(offset);
        double near = Math.max(departure(cell, -side), offset == side ? 0 : departure(cell, side));
        if (!(departure(cell, offset) <= JUMP * near)) {
            for (int hidden = offset; Math.abs(hidden) <= work.sampling.reach; hidden += side) {
                block.ignore(cell, hidden);
            }
        }
    }

    private double departure(int cell, int offset) {
        double sum = 0;
        int index = block.first + cell;
        for (int variable = 0; variable < work.law.size; variable++) {
            double difference = block.state[variable][index + offset] - block.neighbour(offset)[variable][cell];
            sum += difference == 0 ? 0 : Math.abs(difference) / work.survey.size(index, variable);
        }
        return sum;
    }
}
