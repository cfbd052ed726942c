package org.equipoise.verification.theory;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** A balance law V_t + F_r = S, written in the primitive variables so that it can be differentiated. */
public interface Equations {
    /** The primitive variables, in the order of a state. */
    List<Variable> variables();

    DerivativeStructure[] conserved(DerivativeStructure[] state, DerivativeStructure radius);

    DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure radius);

    double[] source(double[] state, double radius);

    /** Whether a state lies strictly inside the model's range, as far as the variables' own ranges do not ensure it. */
    default boolean isInterior(double[] state, double radius) {
        return true;
    }

    /** How far each variable without a scale of its own may be changed, so that a state stays of its kind. */
    default double[] leeway(double[] state, double radius) {
        return state.clone();
    }

    default double[] conserved(double[] state, double radius) {
        return values(conserved(constants(state), constants(radius)[0]));
    }

    default double[] flux(double[] state, double radius) {
        return values(flux(constants(state), constants(radius)[0]));
    }

    private static DerivativeStructure[] constants(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new DerivativeStructure(0, 0, value))
                .toArray(DerivativeStructure[]::new);
    }

    /** V_t + F_r − S, where the arguments carry first derivatives by t and r, in that order. */
    default double[] residual(DerivativeStructure[] state, DerivativeStructure radius) {
        DerivativeStructure[] conserved = conserved(state, radius);
        DerivativeStructure[] flux = flux(state, radius);
        double[] source = source(values(state), radius.getValue());
        double[] residual = new double[state.length];
        Arrays.setAll(
                residual,
                i -> conserved[i].getPartialDerivative(1, 0) + flux[i].getPartialDerivative(0, 1) - source[i]);
        return residual;
    }

    static double[] values(DerivativeStructure[] numbers) {
        return Arrays.stream(numbers).mapToDouble(DerivativeStructure::getValue).toArray();
    }
}
