package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;

/** HLL with two waves that run apart at the grid speed. */
final class LaxFriedrichsFlux extends BuiltInFlux {
    LaxFriedrichsFlux() {
        super("lax-friedrichs", Balance.SMOOTH);
    }

    @Override
    public void evaluate(EulerFace face) {
        Waves.setHllFlux(face, -face.gridSpeed(), face.gridSpeed());
    }
}
