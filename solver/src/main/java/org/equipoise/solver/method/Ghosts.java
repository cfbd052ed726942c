package org.equipoise.solver.method;

/** Fills the ghost cells of a state. */
@FunctionalInterface
public interface Ghosts {
    void fill(double[][] state);
}
