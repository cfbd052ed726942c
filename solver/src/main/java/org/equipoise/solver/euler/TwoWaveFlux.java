package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;
import org.equipoise.solver.internal.Arithmetic;

/** The built-in fluxes differ only in their two wave speeds. {@link FluxPass} has the same as loops. */
record TwoWaveFlux(String name, Speeds speeds) implements EulerFlux {
    enum Speeds {
        ROE,
        PRINTED,
        EINFELDT,
        GRID
    }

    @Override
    public Balance balance() {
        return speeds == Speeds.GRID ? Balance.SMOOTH : Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double machLimit() {
        return speeds == Speeds.PRINTED ? 2 : Double.POSITIVE_INFINITY;
    }

    double coupling(double k) {
        return speeds == Speeds.PRINTED ? k * k : k;
    }

    @Override
    public void evaluate(EulerFace face) {
        EulerState left = face.left();
        EulerState right = face.right();
        double k = face.soundSpeed();
        double inner = left.velocity();
        double outer = right.velocity();
        double roe = Waves.roeVelocity(left.boostedDensity(), inner, right.boostedDensity(), outer);
        double slow = switch (speeds) {
            case ROE -> Waves.slowSpeed(Waves.edgeIfTransonic(inner, outer, k, inner, roe), k, k);
            case PRINTED -> Waves.slowSpeed(roe, k, coupling(k));
            case EINFELDT -> Waves.slowSpeed(Arithmetic.smaller(inner, roe), k, k);
            case GRID -> -face.gridSpeed();
        };
        double fast = switch (speeds) {
            case ROE -> Waves.fastSpeed(Waves.edgeIfTransonic(inner, outer, -k, outer, roe), k, k);
            case PRINTED -> Waves.fastSpeed(roe, k, coupling(k));
            case EINFELDT -> Waves.fastSpeed(Arithmetic.larger(outer, roe), k, k);
            case GRID -> face.gridSpeed();
        };
        double share = Waves.rightShare(slow, fast);
        face.setFlux(
                Waves.hll(share, fast, left.momentum(), right.momentum(), right.energy() - left.energy()),
                Waves.hll(share, fast, left.momentumFlux(), right.momentumFlux(), right.momentum() - left.momentum()));
    }

    @Override
    public String toString() {
        return name;
    }
}
