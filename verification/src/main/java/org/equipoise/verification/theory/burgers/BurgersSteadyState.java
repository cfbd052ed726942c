package org.equipoise.verification.theory.burgers;

import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.numerics.Precise;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/**
 * v = ±√(1 − K²A). It ends where v reaches 0, which happens if K² &gt; 1. The formula goes on inside the horizon, with
 * |v| &gt; 1, for the sake of ghost cells.
 */
public final class BurgersSteadyState implements SteadyState {
    private final double mass;

    /** K² = (1 − v²)/A. */
    private final DD constant;

    private final double sign;
    private final double outerRadius;

    private BurgersSteadyState(double mass, DD constant, double sign) {
        this.mass = mass;
        this.constant = constant;
        this.sign = sign;
        DD excess = constant.subtract(1);
        this.outerRadius =
                excess.hi() > 0 ? constant.multiply(2 * mass).divide(excess).doubleValue() : Double.POSITIVE_INFINITY;
    }

    /** The state through a point. Through v = 0 it is the positive one, and through v = −0.0 the negative one. */
    public static BurgersSteadyState through(double mass, double radius, double velocity) {
        Spacetime.requireOutside(mass, radius);
        Require.that(Math.abs(velocity) <= 1, "|v| must be at most 1, but v = " + velocity);
        DD constant = Precise.oneMinusSquare(velocity).divide(Spacetime.lapse(mass, radius));
        return new BurgersSteadyState(mass, constant, Math.copySign(1, velocity));
    }

    public double velocity(double radius) {
        if (!(radius > 0 && radius <= outerRadius)) {
            return Double.NaN;
        }
        DD square = DD.ONE.subtract(constant.multiply(Spacetime.lapse(mass, radius)));
        return square.hi() > 0 ? sign * square.sqrt().doubleValue() : 0;
    }

    @Override
    public double[] at(double radius) {
        return new double[] {velocity(radius)};
    }

    @Override
    public double innerRadius() {
        return 0;
    }

    @Override
    public double outerRadius() {
        return outerRadius;
    }

    @Override
    public String ending() {
        return "v reaches 0";
    }

    /** The mirror image −v, wherever the shock is. */
    @Override
    public BurgersSteadyState acrossShockAt(double radius) {
        return new BurgersSteadyState(mass, constant, -sign);
    }

    double mass() {
        return mass;
    }
}
