package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Arithmetic;

/** The small parts from which the built-in fluxes are made. For two equations, Roe's flux is HLL with Roe's speeds. */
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
    static double roeVelocity(double leftZ, double leftV, double rightZ, double rightV) {
        double weight = Math.sqrt(rightZ / leftZ);
        return (leftV + weight * rightV) / (1 + weight);
    }

    /** The entropy fix: a rarefaction across the sonic velocity gets its true edge, and nothing else changes. */
    static double edgeIfTransonic(double left, double right, double sonic, double edge, double roe) {
        return left < sonic && right > sonic ? edge : roe;
    }

    /** The share of the right state's flux in the HLL flux: exactly 0 or 1 when both waves go one way. */
    static double rightShare(double slow, double fast) {
        double inward = Arithmetic.larger(-slow, 0);
        return inward / (inward + Arithmetic.larger(fast, 0));
    }

    static double hll(double rightShare, double fast, double leftFlux, double rightFlux, double jump) {
        double upwind = rightShare < 0.5
                ? leftFlux + rightShare * (rightFlux - leftFlux)
                : rightFlux - (1 - rightShare) * (rightFlux - leftFlux);
        return upwind - rightShare * Arithmetic.larger(fast, 0) * jump;
    }
}
