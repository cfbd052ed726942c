package org.equipoise.solver.reconstruction;

import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;

record Constant() implements Reconstruction {
    @Override
    public String name() {
        return "constant";
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double slope(double backward, double forward, double smooth) {
        return 0;
    }
}
