package org.equipoise.solver.burgers;

import org.equipoise.solver.Balance;
import org.equipoise.solver.internal.Arithmetic;

/** The flux of the exact Riemann solution at the face. */
public final class Godunov implements BurgersFlux {
    public static final Godunov INSTANCE = new Godunov();

    private Godunov() {}

    static double flux(double left, double right) {
        return Burgers.flux(Arithmetic.larger(left, Arithmetic.positivePart(-right)));
    }

    @Override
    public double evaluate(double left, double right, double gridSpeed) {
        return flux(left, right);
    }

    @Override
    public String name() {
        return "godunov";
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public String toString() {
        return name();
    }
}
