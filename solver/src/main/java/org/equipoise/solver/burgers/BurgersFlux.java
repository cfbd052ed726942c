package org.equipoise.solver.burgers;

import org.equipoise.solver.NumericalFlux;

/** A numerical flux for (v² − 1)/2. The solver multiplies it by A = 1 − 2M/r. */
public interface BurgersFlux extends NumericalFlux {
    /** @param gridSpeed Δr/(A Δt), the speed that crosses one cell in one step */
    double evaluate(double left, double right, double gridSpeed);

    @Override
    default String model() {
        return Burgers.NAME;
    }
}
