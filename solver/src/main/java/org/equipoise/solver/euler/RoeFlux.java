package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;

/** For two equations, Roe's flux is HLL with the speeds of Roe's average. */
final class RoeFlux extends BuiltInFlux {
    RoeFlux() {
        super("roe", Balance.SMOOTH_AND_SHOCKS);
    }

    @Override
    public void evaluate(EulerFace face) {
        double k = face.soundSpeed();
        double left = face.left().velocity();
        double right = face.right().velocity();
        double roe = Waves.roeVelocity(face.left(), face.right());
        // The entropy fix: a rarefaction across a sonic velocity, k or −k, gets the speed of its true edge.
        double slow = Waves.slowSpeed(left < k && right > k ? left : roe, k, k);
        double fast = Waves.fastSpeed(left < -k && right > -k ? right : roe, k, k);
        Waves.setHllFlux(face, slow, fast);
    }
}
