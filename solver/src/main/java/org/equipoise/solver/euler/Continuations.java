package org.equipoise.solver.euler;

import java.util.function.Supplier;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Physics;
import org.jspecify.annotations.Nullable;

/** Continues one cell's steady state over its two neighbours, at any order. */
final class Continuations {
    private final Supplier<Physics> withNeighbours;
    private final int first;
    private final int last;
    private @Nullable Physics physics;

    /** The cells from first to last hold data of their own; the ghosts beyond them only repeat an edge. */
    Continuations(Supplier<Physics> withNeighbours, int first, int last) {
        this.withNeighbours = withNeighbours;
        this.first = first;
        this.last = last;
    }

    boolean holdsData(int cell) {
        return cell >= first && cell <= last;
    }

    /**
     * Writes the steady state's average over the neighbour on one side, −1 or +1.
     *
     * @return how far the other neighbour's V⁰ departs from that state, or infinity if the cell has no steady state
     */
    double continueTowards(double[][] state, int cell, int side, double[] into) {
        // The tables are large, and most runs never meet a slow shock.
        if (physics == null) {
            physics = withNeighbours.get();
        }
        Block block = physics.block();
        block.moveTo(state, cell, 1);
        physics.findSteadyStates();
        double[][] ahead = side < 0 ? block.previous : block.next;
        double[][] behind = side < 0 ? block.next : block.previous;
        into[0] = ahead[0][0];
        into[1] = ahead[1][0];
        if (block.outerSteadyFlux[1][0] == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return holdsData(cell - side) ? Math.abs(state[0][cell - side] - behind[0][0]) : 0;
    }
}
