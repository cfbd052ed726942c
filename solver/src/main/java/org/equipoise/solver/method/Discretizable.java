package org.equipoise.solver.method;

import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;

/** A model that the solver can run. */
public interface Discretizable extends Model {
    static Discretizable of(Model model) {
        if (model instanceof Discretizable runnable) {
            return runnable;
        }
        throw new IllegalArgumentException("the solver has no physics for the model " + model.name());
    }

    /** A model has no black hole unless it says so. */
    @Override
    default double mass() {
        return 0;
    }

    Geometry geometry();

    /** The flux of the model's default schemes. */
    NumericalFlux defaultFlux();

    /** Steady states are sampled as asked, which may be more than the grid's scheme needs. */
    Physics physics(Grid grid, Sampling sampling, NumericalFlux flux);
}
