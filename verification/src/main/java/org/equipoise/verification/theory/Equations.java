package org.equipoise.verification.theory;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** A balance law V_t + F_r = S, written in the primitive variables so that it can be differentiated. */
public interface Equations {
    /** The primitive variables, in the order of a state. */
    List<Variable> variables();

    DerivativeStructure[] conserved(DerivativeStructure[] state);

    DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure radius);

    double[] source(double[] state, double radius);

    default double[] conserved(double[] state) {
        return values(conserved(Arrays.stream(state)
                .mapToObj(value -> new DerivativeStructure(0, 0, value))
                .toArray(DerivativeStructure[]::new)));
    }

    /** V_t + F_r − S, where the arguments carry first derivatives by t and r, in that order. */
    default double[] residual(DerivativeStructure[] state, DerivativeStructure radius) {
        DerivativeStructure[] conserved = conserved(state);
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
