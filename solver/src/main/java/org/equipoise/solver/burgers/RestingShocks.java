package org.equipoise.solver.burgers;

import java.util.BitSet;
import java.util.function.Supplier;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Demotions;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.SlowShocks;
import org.jspecify.annotations.Nullable;

/**
 * Keeps rounding from pushing a steady shock off its face. The cell before a displaced shock holds a mixture of v and
 * −v. Read as one slower flow, it gets a source that makes the displacement grow like exp(4M v t/r²), whereas in the
 * equation it stays. So while the displacement is tiny, the scheme sees in the two cells beside the shock the steady
 * states of their outer neighbours. The cells keep what they hold beyond those.
 */
final class RestingShocks implements SlowShocks {
    /** A cell that is further than this from its neighbour's steady state is left to the flux. */
    private static final double TINY = 1e-9;

    private final Grid grid;
    private final Supplier<Physics> withNeighbours;
    private final BitSet faces;
    private final double[] own;
    private @Nullable Physics continuation;

    RestingShocks(Grid grid, Supplier<Physics> withNeighbours) {
        this.grid = grid;
        this.withNeighbours = withNeighbours;
        faces = new BitSet(grid.length());
        own = new double[grid.length()];
    }

    @Override
    public void sharpen(double[][] state, Demotions demotions) {
        faces.clear();
        RestingShocksLoops.search(this, Grid.GHOSTS + 1, grid.end, state);
    }

    @Kernel
    void search(int face, double[][] state) {
        if (state[0][face - 1] > 0 && state[0][face] < 0) {
            consider(state, face);
        }
    }

    private void consider(double[][] state, int face) {
        double[] v = state[0];
        double inner = continued(state, face - 1, 1);
        double outer = continued(state, face, -1);
        if (Math.abs(v[face - 1] - inner) + Math.abs(v[face] - outer) < TINY && inner > 0 && outer < 0) {
            faces.set(face);
            System.arraycopy(v, face - 1, own, face - 1, 2);
            v[face - 1] = inner;
            v[face] = outer;
        }
    }

    /** What a cell would hold on the steady state that flows into it in the direction −1 or +1. */
    private double continued(double[][] state, int cell, int direction) {
        int source = cell - direction;
        if (source < Grid.GHOSTS || source >= grid.end) {
            return state[0][cell];
        }
        if (continuation == null) {
            continuation = withNeighbours.get();
        }
        continuation.block().moveTo(state, source, 1);
        continuation.findSteadyStates();
        return continuation.block().neighbour(direction)[0][0];
    }

    @Override
    public int next(int face) {
        int found = faces.nextSetBit(face);
        return found < 0 ? Integer.MAX_VALUE : found;
    }

    @Override
    public void restore(double[][] state, double[][] rates) {
        for (int face = faces.nextSetBit(0); face >= 0; face = faces.nextSetBit(face + 1)) {
            System.arraycopy(own, face - 1, state[0], face - 1, 2);
        }
    }
}
