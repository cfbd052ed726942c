package org.equipoise.solver;

import java.util.List;

/** A balance law V_t + F(V, r)_r = S(V, r) outside a black hole: {@code Burgers} or {@code Euler}. */
public interface Model {
    String name();

    double mass();

    /** The names of the primitive variables: {@code v}, or {@code rho} and {@code v}. */
    List<String> variables();

    double[] toConserved(double... primitive);

    double[] toPrimitive(double... conserved);

    /** Whether the model is defined for these primitive values. */
    boolean admits(double... primitive);

    default double horizon() {
        return 2 * mass();
    }
}
