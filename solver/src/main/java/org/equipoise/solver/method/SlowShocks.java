package org.equipoise.solver.method;

/**
 * A model's treatment of shocks that stand still, or nearly. It brackets one evaluation of the rates: the procedure
 * sees each such shock as a clean jump on a face, and the rates are then corrected for where it really is.
 */
public interface SlowShocks {
    /** Leaves every shock to the numerical flux. */
    SlowShocks NONE = new SlowShocks() {};

    /** Finds the shocks, and overwrites the two cells beside each with the states that its two sides have there. */
    default void sharpen(double[][] state, Demotions demotions) {}

    /** The first face at or after the given one that has such a shock, or the largest integer. */
    default int next(int face) {
        return Integer.MAX_VALUE;
    }

    /** +1 if the flow runs outward through the shock at a face, or −1. */
    default int direction(int face) {
        return 1;
    }

    /** Puts the cells' own values back, and adds to the rates what {@link #sharpen} left out. */
    default void restore(double[][] state, double[][] rates) {}
}
