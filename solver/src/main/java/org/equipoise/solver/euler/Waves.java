package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Arithmetic;

/** The small parts from which the built-in fluxes are made. */
final class Waves {
    private Waves() {}

    /** @param coupling k for the Jacobian's eigenvalue, k² for the paper's */
    static double slowSpeed(double v, double k, double coupling) {
        return (v - k) / (1 - coupling * v);
    }

    static double fastSpeed(double v, double k, double coupling) {
        return (v + k) / (1 + coupling * v);
    }

    /** The velocity at which the Jacobian maps the jump in V to the jump in F: the mean weighted by √z. */
    static double roeVelocity(EulerState left, EulerState right) {
        double weight = Math.sqrt(right.boostedDensity() / left.boostedDensity());
        return (left.velocity() + weight * right.velocity()) / (1 + weight);
    }

    /** Gives a face the flux of two waves with a constant state between them. */
    static void setHllFlux(EulerFace face, double slow, double fast) {
        EulerState left = face.left();
        EulerState right = face.right();
        double share = rightShare(slow, fast);
        face.setFlux(
                hll(share, fast, left.momentum(), right.momentum(), right.energy() - left.energy()),
                hll(share, fast, left.momentumFlux(), right.momentumFlux(), right.momentum() - left.momentum()));
    }

    /** The share of the right state's flux in the HLL flux: exactly 0 or 1 when both waves go one way. */
    private static double rightShare(double slow, double fast) {
        double inward = Arithmetic.positivePart(-slow);
        return inward / (inward + Arithmetic.positivePart(fast));
    }

    private static double hll(double rightShare, double fast, double leftFlux, double rightFlux, double jump) {
        double upwind = rightShare < 0.5
                ? leftFlux + rightShare * (rightFlux - leftFlux)
                : rightFlux - (1 - rightShare) * (rightFlux - leftFlux);
        return upwind - rightShare * Arithmetic.positivePart(fast) * jump;
    }
}
