package org.equipoise.solver;

/** An explicit Runge-Kutta method. */
public interface TimeIntegrator extends SchemePart {
    /**
     * The Butcher tableau without its first, empty row. Row j has j + 1 entries: the weights of the rates found so far
     * in the next stage's state. The last row gives the new state. Heun's method is {@code {{1}, {0.5, 0.5}}}.
     */
    double[][] tableau();

    /** Every Runge-Kutta method leaves a state alone whose rate is zero. */
    @Override
    default Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }
}
