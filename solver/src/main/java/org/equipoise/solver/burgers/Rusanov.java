package org.equipoise.solver.burgers;

import org.equipoise.solver.Balance;

/** The mean of the two fluxes, with dissipation by the larger of the two speeds. It smears steady shocks. */
public final class Rusanov implements BurgersFlux {
    public static final Rusanov INSTANCE = new Rusanov();

    private Rusanov() {}

    @Override
    public double evaluate(double left, double right, double gridSpeed) {
        double speed = Math.max(Math.abs(left), Math.abs(right));
        return 0.5 * (Burgers.flux(left) + Burgers.flux(right)) - 0.5 * speed * (right - left);
    }

    @Override
    public String name() {
        return "rusanov";
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH;
    }

    @Override
    public String toString() {
        return name();
    }
}
