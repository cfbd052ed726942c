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

    /** Keeps the reconstructions in the current block from looking across a shock. */
    default void hideFromReconstruction() {}

    /** Replaces the current block's fluxes at the shocks. */
    default void replaceFluxes() {}

    /** Puts the cells' own values back, and adds to the rates what {@link #sharpen} left out. */
    default void restore(double[][] state, double[][] rates) {}
}
