package org.equipoise.solver.method;

/** The right-hand side of the semi-discrete scheme. */
@FunctionalInterface
public interface Rates {
    /**
     * Writes the time derivative of each real cell, and returns the number of flattened cells.
     *
     * @param gridSpeed the speed for Lax-Friedrichs dissipation
     */
    int evaluate(double[][] state, double time, double gridSpeed, Demotions demotions, double[][] rates);
}
