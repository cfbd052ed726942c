package org.equipoise.verification.mutants;

import org.equipoise.solver.Balance;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerState;

/** Roe's flux, written as HLL with Roe's speeds, with one slip. */
record AlteredRoe(Slip slip) implements EulerFlux {
    enum Slip {
        NONE,
        PRINTED_EIGENVALUES,
        NO_ENTROPY_FIX,
        FIX_AT_SHOCKS,
        ARITHMETIC_MEAN
    }

    @Override
    public String name() {
        return "roe";
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public void evaluate(EulerFace face) {
        EulerState left = face.left();
        EulerState right = face.right();
        double k = face.soundSpeed();
        double coupling = slip == Slip.PRINTED_EIGENVALUES ? k * k : k;
        double weight = slip == Slip.ARITHMETIC_MEAN ? 1 : Math.sqrt(right.boostedDensity() / left.boostedDensity());
        double mean = (left.velocity() + weight * right.velocity()) / (1 + weight);
        double slowest = fixes(face, k) ? Math.min(left.velocity(), right.velocity()) : mean;
        double fastest = fixes(face, -k) ? Math.max(left.velocity(), right.velocity()) : mean;
        double inward = Math.max(0, (k - slowest) / (1 - coupling * slowest));
        double outward = Math.max(0, (fastest + k) / (1 + coupling * fastest));
        face.setFlux(
                hll(inward, outward, left.momentum(), right.momentum(), right.energy() - left.energy()),
                hll(inward, outward, left.momentumFlux(), right.momentumFlux(), right.momentum() - left.momentum()));
    }

    private boolean fixes(EulerFace face, double sonic) {
        double left = face.left().velocity();
        double right = face.right().velocity();
        return switch (slip) {
            case NO_ENTROPY_FIX -> false;
            case FIX_AT_SHOCKS -> (left - sonic) * (right - sonic) < 0;
            default -> left < sonic && right > sonic;
        };
    }

    private static double hll(double inward, double outward, double leftFlux, double rightFlux, double jump) {
        return leftFlux + inward / (inward + outward) * (rightFlux - leftFlux - outward * jump);
    }
}
