package org.equipoise.solver.euler;

/** The pointwise formulas of {@link Euler}. */
final class Gas {
    /** V⁰ must exceed |V¹| by enough for the recovered |v| to round below 1. */
    static final double LIGHT_CONE = 1 - 8 * Math.ulp(1.0);

    final double k;
    final double kSquared;
    final double enthalpy;

    /** e = 2k²/(1 − k²). */
    final double exponent;

    /** |V¹|/V⁰ in a sonic state. */
    final double sonicRatio;

    Gas(double soundSpeed) {
        k = soundSpeed;
        kSquared = k * k;
        enthalpy = 1 + kSquared;
        exponent = 2 * kSquared / ((1 - k) * (1 + k));
        sonicRatio = momentum(1, k) / energy(1, k);
    }

    static boolean admits(double energy, double momentum) {
        return Math.abs(momentum) < LIGHT_CONE * energy && energy < Double.POSITIVE_INFINITY;
    }

    /** Whether the flow, in either direction, drops below the speed of sound at a cell's inner face. */
    boolean turnsSubsonic(double[][] state, int cell) {
        double left = state[1][cell - 1];
        double right = state[1][cell];
        double leftSonic = sonicRatio * state[0][cell - 1];
        double rightSonic = sonicRatio * state[0][cell];
        return (left > leftSonic && right < rightSonic) || (left > -leftSonic && right < -rightSonic);
    }

    double energy(double z, double v) {
        return z + z * (kSquared * (v * v));
    }

    double momentum(double z, double v) {
        return enthalpy * (z * v);
    }

    double momentumFlux(double z, double v) {
        return z * (v * v + kSquared);
    }

    double density(double z, double v) {
        return z * ((1 - v) * (1 + v));
    }

    double boostedDensity(double energy, double momentum) {
        return energy * boostedShare(reducedRatio(energy, momentum));
    }

    // The paper's formula is 0/0 at rest. This one is not, and squares no density, so near vacuum cannot underflow.
    double velocity(double energy, double momentum) {
        double ratio = reducedRatio(energy, momentum);
        return ratio / boostedShare(ratio);
    }

    /** z v/V⁰. */
    double reducedRatio(double energy, double momentum) {
        return momentum / (enthalpy * energy);
    }

    /** z/V⁰. */
    double boostedShare(double reducedRatio) {
        return 0.5 + Math.sqrt(0.25 - kSquared * (reducedRatio * reducedRatio));
    }

    double energySource(double momentum, double lapse, double inverseRadius) {
        return -2 * (lapse * inverseRadius) * momentum;
    }

    /** The jump in the momentum's source across a steady shock, where V¹ and P do not jump. It vanishes at r_c. */
    double momentumSourceAcrossShock(double energyJump, double lapse, double inverseRadius, double mass) {
        return inverseRadius * (exponent * lapse - mass * inverseRadius) * energyJump;
    }

    double momentumSource(double z, double v, double lapse, double inverseRadius, double mass) {
        double depth = mass * inverseRadius;
        return inverseRadius
                * ((5 * depth - 2) * momentumFlux(z, v) - depth * energy(z, v) + 2 * kSquared * lapse * density(z, v));
    }
}
