package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;

/** Roe's flux as the paper prints it, with k² in the denominators of the speeds. */
final class PrintedRoeFlux extends BuiltInFlux {
    PrintedRoeFlux() {
        super("roe-printed", Balance.SMOOTH_AND_SHOCKS);
    }

    @Override
    public void evaluate(EulerFace face) {
        double k = face.soundSpeed();
        double roe = Waves.roeVelocity(face.left(), face.right());
        Waves.setHllFlux(face, Waves.slowSpeed(roe, k, k * k), Waves.fastSpeed(roe, k, k * k));
    }

    @Override
    public double machLimit() {
        return 2;
    }
}
