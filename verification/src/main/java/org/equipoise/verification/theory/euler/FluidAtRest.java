package org.equipoise.verification.theory.euler;

import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.numerics.Precise;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/** Hydrostatic balance through a point: v = 0, and ρ is proportional to A^(−(1 + k²)/(2k²)). */
record FluidAtRest(double mass, double soundSpeed, double knownRadius, double knownDensity) implements SteadyState {
    @Override
    public double[] at(double radius) {
        if (!(radius > 2 * mass)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        DD power = DD.ofSquare(soundSpeed).reciprocal().add(1).scalb(-1);
        DD logarithm = Precise.logRatio(Spacetime.lapse(mass, knownRadius), Spacetime.lapse(mass, radius));
        return new double[] {knownDensity * Precise.exp(logarithm.multiply(power)), 0};
    }

    @Override
    public double innerRadius() {
        return 2 * mass;
    }

    @Override
    public double outerRadius() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public SteadyState acrossShockAt(double radius) {
        throw new IllegalArgumentException("a fluid at rest has no steady shock");
    }
}
