package org.equipoise.solver;

import java.util.List;

/** A balance law V_t + F(V, r)_r = S(V, r), such as {@code Burgers} or {@code Euler}. */
public interface Model {
    String name();

    /** The mass of the black hole, or zero if the model has none. */
    double mass();

    /** The names of the primitive variables, such as {@code rho} and {@code v}. */
    List<String> variables();

    double[] toConserved(double... primitive);

    double[] toPrimitive(double... conserved);

    /** Whether the model is defined for these primitive values. */
    boolean admits(double... primitive);

    /** The conserved variables at a radius. Only a model whose own depend on the place, as in a nozzle, needs this. */
    default double[] conservedAt(double radius, double[] primitive) {
        return toConserved(primitive);
    }

    /** The inverse of {@link #conservedAt}. */
    default double[] primitiveAt(double radius, double[] conserved) {
        return toPrimitive(conserved);
    }

    /** Whether the model is defined for these primitive values at a radius. */
    default boolean admitsAt(double radius, double[] primitive) {
        return admits(primitive);
    }

    /** The radius of the black hole, or zero if the model has none. */
    default double horizon() {
        return 2 * mass();
    }
}
