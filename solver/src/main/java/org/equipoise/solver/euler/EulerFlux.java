package org.equipoise.solver.euler;

import org.equipoise.solver.NumericalFlux;

/** A numerical flux for the Euler system in flat space. The solver multiplies it by A = 1 − 2M/r. */
public interface EulerFlux extends NumericalFlux {
    /** Reads the face's two states and calls {@link EulerFace#setFlux}. The face is reused: do not keep it. */
    void evaluate(EulerFace face);

    @Override
    default String model() {
        return Euler.NAME;
    }
}
