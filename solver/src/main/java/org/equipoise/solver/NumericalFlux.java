package org.equipoise.solver;

/** What the fluxes of all models share. Implement {@code BurgersFlux} or {@code EulerFlux}. */
public interface NumericalFlux extends SchemePart {
    /** The {@linkplain Model#name() name of the model} that this flux is for. */
    String model();

    /** A consistent flux limits no order, so this is the highest that the solver offers. */
    @Override
    default int order() {
        return 5;
    }
}
