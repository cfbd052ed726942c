package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;

/** HLL with two waves that run apart at the largest speed of the two states. */
final class RusanovFlux extends BuiltInFlux {
    RusanovFlux() {
        super("rusanov", Balance.SMOOTH);
    }

    @Override
    public void evaluate(EulerFace face) {
        double k = face.soundSpeed();
        double flow =
                Math.max(Math.abs(face.left().velocity()), Math.abs(face.right().velocity()));
        double speed = Waves.fastSpeed(flow, k, k);
        Waves.setHllFlux(face, -speed, speed);
    }
}
