package org.equipoise.solver.euler;

import org.equipoise.solver.NumericalFlux;

/** A numerical flux for the Euler system in flat space. The solver multiplies it by A = 1 − 2M/r. */
public interface EulerFlux extends NumericalFlux {
    /** Reads the face's two states and calls {@link EulerFace#setFlux}. The face is reused: do not keep it. */
    void evaluate(EulerFace face);

    /**
     * The upstream Mach number |v|/k up to which this flux keeps steady shocks, if its {@link #balance()} claims them.
     * No flux of two states keeps strong ones unaided. So by default there is no limit, and the balanced scheme shows
     * the flux each slow shock as a clean jump. A flux that declares a limit gets no such help.
     */
    default double machLimit() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    default String model() {
        return Euler.NAME;
    }
}
