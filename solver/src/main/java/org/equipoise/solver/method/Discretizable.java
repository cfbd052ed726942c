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

    /** Whether a conserved variable, numbered from 0, changes sign in a mirror. A wall needs one that does. */
    default boolean odd(int variable) {
        return false;
    }

    Geometry geometry();

    /** The flux of the model's default schemes. */
    NumericalFlux defaultFlux();

    /** The grid gives the quadrature. The sampling says over how many neighbours steady states are continued. */
    Physics physics(Grid grid, Sampling sampling, NumericalFlux flux);
}
