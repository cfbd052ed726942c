package org.equipoise.solver.method;

import java.util.Arrays;
import java.util.function.Supplier;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;
import org.jspecify.annotations.Nullable;

/** The four boundaries. A ghost that would not be admissible repeats its neighbour instead. */
public final class Boundaries implements Ghosts {
    private final Grid grid;
    private final Scheme scheme;
    private final Physics physics;
    private final double[][] innerHeld;
    private final double[][] outerHeld;

    /** Continues steady states for the standard scheme. A balanced one does so itself, free of rounding. */
    private final @Nullable Physics continuation;

    public Boundaries(Grid grid, Scheme scheme, Physics physics, Supplier<Physics> withNeighbours, double[][] initial) {
        this.grid = grid;
        this.scheme = scheme;
        this.physics = physics;
        innerHeld = ghostsFrom(initial, 0);
        outerHeld = ghostsFrom(initial, grid.end);
        boolean steady = scheme.innerBoundary() == Boundary.STEADY || scheme.outerBoundary() == Boundary.STEADY;
        continuation = steady && !scheme.balanced() ? withNeighbours.get() : null;
    }

    private static double[][] ghostsFrom(double[][] state, int first) {
        return Arrays.stream(state)
                .map(values -> Arrays.copyOfRange(values, first, first + Grid.GHOSTS))
                .toArray(double[][]::new);
    }

    @Override
    public void fill(double[][] state) {
        int layers = grid.sampling == Sampling.FACES ? 1 : Grid.GHOSTS;
        for (int layer = 0; layer < layers; layer++) {
            fill(state, scheme.innerBoundary(), Grid.GHOSTS - 1 - layer, -1);
            fill(state, scheme.outerBoundary(), grid.end + layer, 1);
        }
    }

    private void fill(double[][] state, Boundary boundary, int ghost, int side) {
        int neighbour = ghost - side;
        for (int variable = 0; variable < state.length; variable++) {
            double[] values = state[variable];
            values[ghost] = switch (boundary) {
                case FIXED -> side < 0 ? innerHeld[variable][ghost] : outerHeld[variable][ghost - grid.end];
                case LINEAR -> 2 * values[neighbour] - values[neighbour - side];
                case COPY, STEADY -> values[neighbour];
            };
        }
        if (boundary == Boundary.STEADY && continuation != null) {
            Block block = continuation.block();
            block.moveTo(state, neighbour, 1);
            continuation.findSteadyStates();
            for (int variable = 0; variable < state.length; variable++) {
                state[variable][ghost] = (side < 0 ? block.previous : block.next)[variable][0];
            }
        }
        if (!physics.admits(state, ghost)) {
            for (double[] values : state) {
                values[ghost] = values[neighbour];
            }
        }
    }
}
