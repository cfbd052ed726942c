package org.equipoise.solver.internal;

/** Fills the ghost cells of a state. */
@FunctionalInterface
public interface Ghosts {
    void fill(double[][] state);
}
