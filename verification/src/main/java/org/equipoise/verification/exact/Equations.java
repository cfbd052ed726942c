package org.equipoise.verification.exact;

import java.util.Arrays;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** A balance law V_t + F_r = S, written in the primitive variables so that it can be differentiated. */
public sealed interface Equations {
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

    private static DerivativeStructure lapse(double mass, DerivativeStructure radius) {
        return radius.subtract(2 * mass).divide(radius);
    }

    /** V = v, F = A(v² − 1)/2, S = 2M(v² − 1)/r². */
    record Burgers(double mass) implements Equations {
        @Override
        public DerivativeStructure[] conserved(DerivativeStructure[] state) {
            return state.clone();
        }

        @Override
        public DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure radius) {
            DerivativeStructure v = state[0];
            return new DerivativeStructure[] {
                lapse(mass, radius).multiply(v.multiply(v).subtract(1)).divide(2)
            };
        }

        @Override
        public double[] source(double[] state, double radius) {
            return new double[] {2 * mass * (state[0] * state[0] - 1) / (radius * radius)};
        }
    }

    /** With z = ρ/(1 − v²): V = z(1 + k²v², (1 + k²)v) and F = Az((1 + k²)v, v² + k²). */
    record Euler(double mass, double soundSpeed) implements Equations {
        @Override
        public DerivativeStructure[] conserved(DerivativeStructure[] state) {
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
            DerivativeStructure az = lapse(mass, radius).multiply(boosted(state));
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
                ((5 * mass - 2 * r) * (v * v + kk) * z - mass * (1 + kk * v * v) * z + 2 * height * kk * state[0])
                        / (r * r)
            };
        }

        private static DerivativeStructure boosted(DerivativeStructure[] state) {
            return state[0].divide(state[1].negate().add(1).multiply(state[1].add(1)));
        }
    }
}
