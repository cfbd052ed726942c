package org.equipoise.verification.theory.euler;

import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.numerics.Integrals;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.numerics.Roots;

/**
 * A steady shock of the Euler model at a radius, with the given state just inside it. Its two steady states meet the
 * jump conditions at one more radius, on the other side of the sonic one: that with the same A·r^(−4k²/(1 − k²)).
 */
public record EulerSteadyShock(double mass, double soundSpeed, double radius, double density, double velocity) {
    public SteadyState inside() {
        return EulerSteadyState.through(mass, soundSpeed, radius, density, velocity);
    }

    public SteadyState outside() {
        return inside().acrossShockAt(radius);
    }

    public double secondRadius() {
        SonicPoint sonic = new SonicPoint(mass, soundSpeed);
        double depth = sonic.depthAtRadius(radius).hi();
        double bracket = sonic.radius().hi();
        while (sonic.depthAtRadius(bracket).hi() < depth) {
            bracket = 2 * mass + (bracket - 2 * mass) * (sonic.isBeyond(radius) ? 2 : 0.5);
            Require.that(
                    bracket > 2 * mass && Double.isFinite(bracket), "the second radius is beyond double precision");
        }
        return Roots.between(
                r -> sonic.depthAtRadius(r).hi() - depth, sonic.radius().hi(), bracket);
    }

    /** ∫|v − v*| dr between the solutions with the shock at its two radii. */
    public double areaToSecondRadius() {
        SteadyState inside = inside();
        SteadyState outside = outside();
        double area = Math.abs(Integrals.of(r -> inside.at(r)[1] - outside.at(r)[1], radius, secondRadius()));
        Require.that(!Double.isNaN(area), "the steady states end before the second radius");
        return area;
    }
}
