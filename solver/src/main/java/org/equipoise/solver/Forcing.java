package org.equipoise.solver;

import java.util.Arrays;

/** An extra source term, as a manufactured solution needs. */
@FunctionalInterface
public interface Forcing {
    Forcing NONE = (time, radius, rates) -> Arrays.fill(rates, 0);

    /** Writes what is added to the time derivative of each conserved variable. */
    void at(double time, double radius, double[] rates);
}
