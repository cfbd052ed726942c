package org.equipoise.verification.theory.burgers;

import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.Variable;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/** V = v, F = A(v² − 1)/2, S = 2M(v² − 1)/r². */
public record BurgersEquations(double mass) implements Equations {
    @Override
    public List<Variable> variables() {
        return List.of(Spacetime.VELOCITY);
    }

    @Override
    public DerivativeStructure[] conserved(DerivativeStructure[] state, DerivativeStructure radius) {
        return state.clone();
    }

    @Override
    public DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure radius) {
        DerivativeStructure v = state[0];
        return new DerivativeStructure[] {
            Spacetime.lapse(mass, radius).multiply(v.multiply(v).subtract(1)).divide(2)
        };
    }

    @Override
    public double[] source(double[] state, double radius) {
        return new double[] {2 * mass * (state[0] * state[0] - 1) / (radius * radius)};
    }
}
