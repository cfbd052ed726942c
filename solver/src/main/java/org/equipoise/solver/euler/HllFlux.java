package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;
import org.equipoise.solver.internal.Arithmetic;

/** Each of Einfeldt's speeds is the more extreme of Roe's speed and that of the state on its side. */
final class HllFlux extends BuiltInFlux {
    HllFlux() {
        super("hll", Balance.SMOOTH_AND_SHOCKS);
    }

    @Override
    public void evaluate(EulerFace face) {
        double k = face.soundSpeed();
        double roe = Waves.roeVelocity(face.left(), face.right());
        double slow = Waves.slowSpeed(Arithmetic.smaller(face.left().velocity(), roe), k, k);
        double fast = Waves.fastSpeed(Arithmetic.larger(face.right().velocity(), roe), k, k);
        Waves.setHllFlux(face, slow, fast);
    }
}
