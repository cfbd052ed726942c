package org.equipoise.solver.method;

import java.util.function.Supplier;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Scheme;

/** What the procedure needs from a model. An instance works on one {@link Block} and belongs to one run. */
public interface Physics {
    /** How far beyond the cells whose rates it finds a {@linkplain #isLocal local} physics may read. */
    int LOCAL_REACH = 8;

    Block block();

    /**
     * Whether a block's rates follow from the cells in and near it alone, whatever the instance did before. Only then are
     * rates remembered, and blocks given to other instances on other threads. Those threads also call {@link
     * #largestSpeed} and {@link #admitsAll} on this instance.
     */
    default boolean isLocal() {
        return false;
    }

    /**
     * Gives each cell of the block its steady state as reference, or its constant value where it has none. It also
     * fills {@code source}, except for the part that {@link #addNodeSources} adds after the reconstruction.
     */
    void findSteadyStates();

    /** The standard scheme's counterpart of {@link #findSteadyStates}. */
    void useCellValues();

    /** Fills the block's {@code magnitude}. A model whose values are of size 1 need not. */
    default void measure() {}

    /** Makes constant each cell whose reconstruction is not admissible, and counts them, except for the block's two end cells. */
    default int flattenInadmissibleCells() {
        return 0;
    }

    void findFluxes();

    /**
     * The treatment of slow shocks under a scheme.
     *
     * @param withNeighbours makes another instance, whose steady states reach over both neighbours at any order
     */
    default SlowShocks slowShocks(Scheme scheme, Supplier<Physics> withNeighbours) {
        return SlowShocks.NONE;
    }

    /** Replaces the flux at a face that has one of the {@linkplain SlowShocks slow shocks}, if it needs another. */
    default void standShock(int face, int direction) {}

    /** Adds the mean source at the Gauss nodes. */
    void addNodeSources();

    /**
     * Gives one cell the source and the two fluxes of the {@linkplain Fallbacks most cautious scheme}.
     * A model that admits all numbers is never asked to.
     */
    default void demote(int cell) {}

    /** Keeps rounding errors from adding up in the edge cell on one side, −1 or +1, whose boundary sends no wave in. */
    default void holdIncomingWaves(double[][] state, double[][] rates, int side) {}

    /** Repairs a cell that only rounding has made inadmissible, and returns whether it did. */
    default boolean cap(double[][] state, int cell) {
        return false;
    }

    /** The largest characteristic speed in some cells, each times its {@link Grid#speedFactor}. */
    double largestSpeed(double[][] state, int from, int to);

    /** Whether some cells are all admissible. */
    boolean admitsAll(double[][] state, int from, int to);

    boolean admits(double[][] state, int cell);

    /** Says what is wrong with a cell that is not admissible. */
    String describe(double[][] state, int cell);
}
