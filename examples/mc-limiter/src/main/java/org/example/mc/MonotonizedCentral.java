package org.example.mc;

import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;

/** Van Leer's MC limiter: the central slope, but at most twice either one-sided slope, and none at an extremum. */
public final class MonotonizedCentral implements Reconstruction {
    @Override
    public String name() {
        return "mc";
    }

    @Override
    public int order() {
        return 2;
    }

    /** Beside a steady shock one of the two differences is zero, and so is the slope. */
    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double slope(double backward, double forward, double smooth) {
        if (Math.signum(backward) != Math.signum(forward)) {
            return 0;
        }
        double steepest = 2 * Math.min(Math.abs(backward), Math.abs(forward));
        return Math.copySign(Math.min(0.5 * Math.abs(backward + forward), steepest), forward);
    }
}
