package org.equipoise.verification.theory.euler;

import java.util.Arrays;
import org.equipoise.verification.theory.numerics.Roots;

/**
 * How fast the Euler equations themselves move a steady shock away from its radius, once it is displaced.
 *
 * <p>With P the momentum flux, the source of momentum is g V⁰ + c P, where g = eA/r − M/r² and c = (5M − 2r)/r² − eA/r.
 * P does not jump, so a displacement x leaves the force x g [V⁰] unbalanced. The gas behind the shock answers with a
 * wave in which δP = Z δV¹, and the jump conditions give dx/dt = −(g/Z) x. The impedance Z depends on the rate σ, and
 * follows from the linearised equations between the shock and the place where waves leave. So σ Z(σ) = −g. A shock is
 * unstable inside the sonic radius in an outflow, and outside it in an inflow.
 */
public record ShockGrowth(double mass, double soundSpeed) {
    /**
     * The rate σ of the growth exp(σt), or 0 for a stable shock.
     *
     * @param steps the widths of the subsonic cells behind the shock, with the sign of the flow
     * @param velocities those of the same cells, in the order of the flow
     */
    public double rate(double radius, double[] steps, double[] velocities) {
        double push = -Math.signum(steps[0]) * weight(radius);
        if (!(push > 0)) {
            return 0;
        }
        double above = localRate(radius, velocities[0]);
        while (above * Math.abs(impedance(above, radius, steps, velocities)) < push) {
            above *= 2;
        }
        return Roots.between(rate -> rate * Math.abs(impedance(rate, radius, steps, velocities)) - push, 0, above);
    }

    /** The rate if the gas behind the shock were uniform. It is negative for a stable shock. */
    public double localRate(double radius, double velocityBehind) {
        return -weight(radius) / characteristic(velocityBehind, Math.signum(velocityBehind));
    }

    private double weight(double radius) {
        return (exponent() * (radius - 2 * mass) - mass) / (radius * radius);
    }

    private double exponent() {
        return 2 * soundSpeed * soundSpeed / (1 - soundSpeed * soundSpeed);
    }

    private double characteristic(double velocity, double sign) {
        return (velocity + sign * soundSpeed) / (1 + sign * soundSpeed * velocity);
    }

    // Only a leaving wave exists at the far end. From there (A δV¹, A δP) is carried back by each cell's exponential.
    private double impedance(double rate, double radius, double[] steps, double[] velocities) {
        double impedance = characteristic(velocities[velocities.length - 1], Math.signum(steps[0]));
        double face = radius + Arrays.stream(steps).sum();
        for (int cell = velocities.length - 1; cell >= 0; cell--) {
            double step = steps[cell];
            double r = face - 0.5 * step;
            face -= step;
            double lapse = 1 - 2 * mass / r;
            double slow = characteristic(velocities[cell], -1);
            double fast = characteristic(velocities[cell], 1);
            double energyPerFlux = -1 / (slow * fast);
            double energyPerMomentum = -(slow + fast) * energyPerFlux;
            double fluxWeight = (5 * mass - 2 * r) / (r * r) - exponent() * lapse / r;
            double back = -step / lapse;
            double a = back * (-2 * lapse / r - rate * energyPerMomentum);
            double b = back * -rate * energyPerFlux;
            double c = back * (weight(r) * energyPerMomentum - rate);
            double d = back * (weight(r) * energyPerFlux + fluxWeight);
            double half = 0.5 * (a - d);
            double share = tanhOverArgument(half * half + b * c);
            impedance = (share * c + (1 - share * half) * impedance) / (1 + share * half + share * b * impedance);
        }
        return impedance;
    }

    /** tanh(x)/x, from x². */
    private static double tanhOverArgument(double squared) {
        double x = Math.sqrt(Math.abs(squared));
        return x == 0 ? 1 : (squared > 0 ? StrictMath.tanh(x) : StrictMath.tan(x)) / x;
    }
}
