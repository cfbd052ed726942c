package org.equipoise.solver.method;

import org.equipoise.solver.NumericalFlux;

/** A model that the solver can run. */
public interface Discretizable {
    /** Steady states are sampled as asked, which may be more than the grid's scheme needs. */
    Physics physics(Grid grid, Sampling sampling, NumericalFlux flux);
}
