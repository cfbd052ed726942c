package org.equipoise.verification.theory.euler;

import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.Variable;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/** With z = ρ/(1 − v²): V = z(1 + k²v², (1 + k²)v) and F = Az((1 + k²)v, v² + k²). */
public record EulerEquations(double mass, double soundSpeed) implements Equations {
    static final Variable DENSITY = new Variable("rho", Variable.Range.POSITIVE);

    static void requireSoundSpeed(double value) {
        Require.that(value > 0 && value < 1, "the sound speed must lie between 0 and 1, not " + value);
    }

    static void requireFluid(double density, double velocity) {
        Require.positive("rho", density);
        Require.that(Math.abs(velocity) < 1, "|v| must be below 1, but v = " + velocity);
    }

    @Override
    public List<Variable> variables() {
        return List.of(DENSITY, Spacetime.VELOCITY);
    }

    @Override
    public DerivativeStructure[] conserved(DerivativeStructure[] state, DerivativeStructure radius) {
        double kk = soundSpeed * soundSpeed;
        DerivativeStructure v = state[1];
        DerivativeStructure z = boosted(state);
        return new DerivativeStructure[] {
            z.multiply(v.multiply(v).multiply(kk).add(1)), z.multiply(v).multiply(1 + kk)
        };
    }

    @Override
    public DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure radius) {
        double kk = soundSpeed * soundSpeed;
        DerivativeStructure v = state[1];
        DerivativeStructure az = Spacetime.lapse(mass, radius).multiply(boosted(state));
        return new DerivativeStructure[] {
            az.multiply(v).multiply(1 + kk), az.multiply(v.multiply(v).add(kk))
        };
    }

    @Override
    public double[] source(double[] state, double r) {
        double kk = soundSpeed * soundSpeed;
        double v = state[1];
        double z = state[0] / ((1 - v) * (1 + v));
        double height = r - 2 * mass;
        return new double[] {
            -2 * height * (1 + kk) * z * v / (r * r),
            ((5 * mass - 2 * r) * (v * v + kk) * z - mass * (1 + kk * v * v) * z + 2 * height * kk * state[0]) / (r * r)
        };
    }

    private static DerivativeStructure boosted(DerivativeStructure[] state) {
        return state[0].divide(state[1].negate().add(1).multiply(state[1].add(1)));
    }
}
