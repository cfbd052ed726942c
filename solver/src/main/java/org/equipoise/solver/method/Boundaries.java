package org.equipoise.solver.method;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;
import org.jspecify.annotations.Nullable;

/** The boundaries. A ghost that would not be admissible repeats its neighbour instead. */
public final class Boundaries implements Ghosts {
    private final Grid grid;
    private final Scheme scheme;
    private final Discretizable model;
    private final Physics physics;
    private final double[][] innerHeld;
    private final double[][] outerHeld;

    /** Continues steady states for the standard scheme. A balanced one does so itself, free of rounding. */
    private final @Nullable Physics continuation;

    public Boundaries(
            Grid grid,
            Scheme scheme,
            Discretizable model,
            Physics physics,
            Supplier<Physics> withNeighbours,
            double[][] initial) {
        this.grid = grid;
        this.scheme = scheme;
        this.model = model;
        this.physics = physics;
        requirePossible(initial.length);
        innerHeld = ghostsFrom(initial, 0);
        outerHeld = ghostsFrom(initial, grid.end);
        boolean steady = scheme.innerBoundary() == Boundary.STEADY || scheme.outerBoundary() == Boundary.STEADY;
        continuation = steady && !scheme.balanced() ? withNeighbours.get() : null;
    }

    private void requirePossible(int variables) {
        boolean wall = scheme.innerBoundary() == Boundary.WALL || scheme.outerBoundary() == Boundary.WALL;
        if (wall && IntStream.range(0, variables).noneMatch(model::odd)) {
            throw new IllegalArgumentException(
                    "the model " + model.name() + " can have no wall, since it has no odd variable for one to reflect");
        }
        if (grid.ends.periodic()
                && grid.geometry.fluxFactor(grid.mesh.innerRadius())
                        != grid.geometry.fluxFactor(grid.mesh.outerRadius())) {
            throw new IllegalArgumentException(
                    "the model " + model.name() + " cannot be periodic, since its space differs at the two ends");
        }
    }

    private static double[][] ghostsFrom(double[][] state, int first) {
        return Arrays.stream(state)
                .map(values -> Arrays.copyOfRange(values, first, first + Grid.GHOSTS))
                .toArray(double[][]::new);
    }

    @Override
    public void fill(double[][] state) {
        for (int layer = 0; layer < grid.sampling.ghosts(); layer++) {
            fill(state, scheme.innerBoundary(), Grid.GHOSTS - 1 - layer, -1);
            fill(state, scheme.outerBoundary(), grid.end + layer, 1);
        }
    }

    /** Makes the two states at a wall mirror images to the last bit, so that nothing leaks through it. */
    void reflectAtWalls(Block block) {
        int last = block.size - 1;
        if (scheme.innerBoundary() == Boundary.WALL && block.first == Grid.GHOSTS - 1) {
            reflect(block, block.innerFace, 1, block.outerFace, 0);
        }
        if (scheme.outerBoundary() == Boundary.WALL && block.first + last == grid.end) {
            reflect(block, block.outerFace, last - 1, block.innerFace, last);
        }
    }

    private void reflect(Block block, double[][] edgeFace, int edge, double[][] ghostFace, int ghost) {
        for (int variable = 0; variable < edgeFace.length; variable++) {
            ghostFace[variable][ghost] = reflected(variable, edgeFace[variable][edge]);
        }
        block.facesChanged = true;
    }

    private double reflected(int variable, double value) {
        return model.odd(variable) ? -value : value;
    }

    private void fill(double[][] state, Boundary boundary, int ghost, int side) {
        int neighbour = ghost - side;
        double onward =
                (grid.width(ghost) + grid.width(neighbour)) / (grid.width(neighbour) + grid.width(neighbour - side));
        for (int variable = 0; variable < state.length; variable++) {
            double[] values = state[variable];
            values[ghost] = switch (boundary) {
                case FIXED -> side < 0 ? innerHeld[variable][ghost] : outerHeld[variable][ghost - grid.end];
                case LINEAR -> (1 + onward) * values[neighbour] - onward * values[neighbour - side];
                case COPY, STEADY -> values[neighbour];
                case PERIODIC -> values[grid.image(ghost)];
                case WALL -> reflected(variable, values[grid.image(ghost)]);
            };
        }
        if (boundary == Boundary.STEADY && continuation != null) {
            Block block = continuation.block();
            block.moveTo(state, neighbour, 1);
            continuation.findSteadyStates();
            for (int variable = 0; variable < state.length; variable++) {
                state[variable][ghost] = block.neighbour(side)[variable][0];
            }
        }
        if (!physics.admits(state, ghost)) {
            for (double[] values : state) {
                values[ghost] = values[neighbour];
            }
        }
    }
}
