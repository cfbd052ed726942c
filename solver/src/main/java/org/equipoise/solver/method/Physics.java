package org.equipoise.solver.method;

import java.util.function.Supplier;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Scheme;

/** What the procedure needs from a model. An instance works on one {@link Block} and belongs to one run. */
public interface Physics {
    Block block();

    /**
     * Gives each cell of the block its steady state as reference, or its constant value where it has none. Leaves in
     * {@code source} all but the share of the Gauss nodes' final values.
     */
    void findSteadyStates();

    /** The standard scheme's counterpart of {@link #findSteadyStates}. */
    void useCellValues();

    /** Fills {@code magnitude}, where it is not 1. */
    default void measure() {}

    /** Makes constant each cell whose reconstruction is not admissible, and returns how many of its own did. */
    default int flattenInadmissibleCells() {
        return 0;
    }

    void findFluxes();

    /** @param withNeighbours makes another instance, whose steady states reach over both neighbours at any order */
    default SlowShocks slowShocks(Scheme scheme, Supplier<Physics> withNeighbours) {
        return SlowShocks.NONE;
    }

    /** Adds the mean source at the Gauss nodes. */
    void addNodeSources();

    /**
     * Gives one cell the source and the two fluxes of the {@linkplain Fallbacks most cautious scheme}.
     * A model that admits all numbers is never asked to.
     */
    default void demote(int cell) {}

    /** Keeps the rounding in an edge cell's rate from adding up in time, on a side, −1 or +1, where no wave comes in. */
    default void holdIncomingWaves(double[][] state, double[][] rates, int side) {}

    /** Makes admissible a cell that is not so by rounding alone, and returns whether it was one. */
    default boolean cap(double[][] state, int cell) {
        return false;
    }

    /** The largest characteristic speed in the real cells. */
    double largestSpeed(double[][] state);

    /** Whether every real cell is admissible. */
    boolean admitsAll(double[][] state);

    boolean admits(double[][] state, int cell);

    /** Says what is wrong with a cell that is not admissible. */
    String describe(double[][] state, int cell);
}
