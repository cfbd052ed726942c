package org.equipoise.solver.burgers;

import org.equipoise.solver.NumericalFlux;

/** A numerical flux for (v² − 1)/2. The solver multiplies it by A = 1 − 2M/r. */
public interface BurgersFlux extends NumericalFlux {
    /**
     * The flux between two states.
     *
     * @param gridSpeed the speed for Lax-Friedrichs dissipation: Δr/(A Δt), which crosses one cell in one step. With
     *     several stages to a step it is half that, or the CFL number times that if more.
     */
    double evaluate(double left, double right, double gridSpeed);

    @Override
    default String model() {
        return Burgers.NAME;
    }
}
