package org.equipoise.verification.theory.burgers;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.numerics.Integrals;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.numerics.Roots;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/** A shock between two steady states of the Burgers model, which starts at a radius and moves at A(v_L + v_R)/2. */
public record BurgersShock(BurgersSteadyState inside, BurgersSteadyState outside, double radius) {
    public BurgersShock {
        Spacetime.requireOutside(inside.mass(), radius);
        Require.that(
                inside.velocity(radius) > outside.velocity(radius),
                "v must fall across a shock, but does not at r = " + radius);
    }

    /** The shock between a state and its mirror image, which stands still. */
    public static BurgersShock steady(BurgersSteadyState inside, double radius) {
        return new BurgersShock(inside, inside.acrossShockAt(radius), radius);
    }

    public double radiusAt(double time) {
        double[] state = {radius};
        Integrals.advance(state, 0, (now, rate) -> {
            rate[0] = time * lapse(now[0]) * (inside.velocity(now[0]) + outside.velocity(now[0])) / 2;
            Require.that(!Double.isNaN(rate[0]), "the shock runs past the end of a steady state");
        });
        return state[0];
    }

    public ExactProfile at(double time) {
        double position = radiusAt(time);
        return ExactProfile.piecewise(List.of(position), where -> (where < position ? inside : outside).at(where));
    }

    /** ∫δ/A² dr: what a perturbation, smooth between two radii, adds to the conserved quantity v/A². */
    public double charge(DoubleUnaryOperator perturbation, double from, double to) {
        return Integrals.of(r -> perturbation.applyAsDouble(r) / (lapse(r) * lapse(r)), from, to);
    }

    /** Where a steady shock comes to rest once it has swallowed perturbations whose charges have this sum. */
    public double finalRadius(double charge) {
        Require.that(inside.velocity(radius) == -outside.velocity(radius), "only a steady shock comes to rest");
        DoubleUnaryOperator excess = end -> charge(this::jump, radius, end) - charge;
        double limit = charge < 0 ? 2 * inside.mass() : Math.min(inside.outerRadius(), 1e3 * radius);
        double bracket = radius;
        for (int i = 0; Math.signum(charge) * excess.applyAsDouble(bracket) < 0; i++) {
            Require.that(i < 40, "the perturbation pushes the shock past the end of its steady state");
            bracket = (bracket + limit) / 2;
        }
        return Roots.between(excess::applyAsDouble, radius, bracket);
    }

    /** ∫|v − v*| dr between the solutions with the shock at its first radius and at another. */
    public double areaTo(double otherRadius) {
        return Math.abs(Integrals.of(this::jump, radius, otherRadius));
    }

    private double jump(double where) {
        return inside.velocity(where) - outside.velocity(where);
    }

    private double lapse(double where) {
        return 1 - 2 * inside.mass() / where;
    }
}
