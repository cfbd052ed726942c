package org.equipoise.verification.theory.euler;

import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.numerics.Precise;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.numerics.Roots;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/**
 * A steady flow of the Euler model: the velocity follows from {@link SonicPoint}, and the density from the constant
 * mass flux r²A·v·ρ/(1 − v²).
 */
public final class EulerSteadyState implements SteadyState {
    private enum Branch {
        SUBSONIC,
        SUPERSONIC,
        SUPERSONIC_INSIDE,
        SUPERSONIC_OUTSIDE
    }

    private final SonicPoint sonic;
    private final Branch branch;
    private final DD massFlux;
    /** The depth of the speed less that of the radius. Where their sum would be negative there is no flow. */
    private final DD offset;

    private final double innerRadius;
    private final double outerRadius;

    private EulerSteadyState(SonicPoint sonic, Branch branch, DD massFlux, DD offset, double knownRadius) {
        this.sonic = sonic;
        this.branch = branch;
        this.massFlux = massFlux;
        this.offset = offset;
        boolean ends = offset.hi() < 0;
        double end = ends
                ? Roots.between(r -> depth(r).hi(), knownRadius, sonic.radius().hi())
                : Double.NaN;
        this.innerRadius = ends && !sonic.isBeyond(knownRadius) ? end : 2 * sonic.mass();
        this.outerRadius = ends && sonic.isBeyond(knownRadius) ? end : Double.POSITIVE_INFINITY;
    }

    /** The state through a point, on that point's own branch: subsonic, supersonic or at rest. */
    public static SteadyState through(double mass, double soundSpeed, double radius, double density, double velocity) {
        SonicPoint sonic = new SonicPoint(mass, soundSpeed);
        Spacetime.requireOutside(mass, radius);
        EulerEquations.requireFluid(density, velocity);
        double speed = Math.abs(velocity);
        Require.that(
                speed != soundSpeed,
                "|v| equals the sound speed, where two steady states meet; give a point off it, or a transonic state");
        if (speed == 0) {
            return new FluidAtRest(mass, soundSpeed, radius, density);
        }
        return new EulerSteadyState(
                sonic,
                speed > soundSpeed ? Branch.SUPERSONIC : Branch.SUBSONIC,
                fluxPerDensity(mass, DD.of(radius), velocity).multiply(density),
                sonic.depthAtSpeed(speed).subtract(sonic.depthAtRadius(radius)),
                radius);
    }

    /** Transonic inflow, supersonic inside the sonic radius, with the given density there. */
    public static SteadyState accretion(double mass, double soundSpeed, double sonicDensity) {
        return transonic(new SonicPoint(mass, soundSpeed), Branch.SUPERSONIC_INSIDE, -soundSpeed, sonicDensity);
    }

    /** Transonic outflow, supersonic outside the sonic radius, with the given density there. */
    public static SteadyState wind(double mass, double soundSpeed, double sonicDensity) {
        return transonic(new SonicPoint(mass, soundSpeed), Branch.SUPERSONIC_OUTSIDE, soundSpeed, sonicDensity);
    }

    /** 2M + M(1 − k²)/(2k²). */
    public static double sonicRadius(double mass, double soundSpeed) {
        return new SonicPoint(mass, soundSpeed).radius().doubleValue();
    }

    private static SteadyState transonic(SonicPoint sonic, Branch branch, double velocity, double density) {
        Require.positive("rho", density);
        DD massFlux = fluxPerDensity(sonic.mass(), sonic.radius(), velocity).multiply(density);
        return new EulerSteadyState(
                sonic, branch, massFlux, DD.ZERO, sonic.radius().hi());
    }

    private static DD fluxPerDensity(double mass, DD radius, double velocity) {
        return radius.multiply(radius.subtract(2 * mass)).multiply(velocity).divide(Precise.oneMinusSquare(velocity));
    }

    private DD depth(double radius) {
        return sonic.depthAtRadius(radius).add(offset);
    }

    /**
     * The density comes from the <em>rounded</em> velocity. Next to the horizon that moves it by many units in its last
     * place, but leaves ρ/(1 − v²), and with it the conserved variables, right.
     */
    @Override
    public double[] at(double radius) {
        if (!(radius > 2 * sonic.mass() && radius >= innerRadius && radius <= outerRadius)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        boolean supersonic = switch (branch) {
            case SUBSONIC -> false;
            case SUPERSONIC -> true;
            case SUPERSONIC_INSIDE -> sonic.isBeyond(radius);
            case SUPERSONIC_OUTSIDE -> !sonic.isBeyond(radius);
        };
        double velocity = Math.copySign(sonic.speedAtDepth(depth(radius), supersonic), massFlux.hi());
        double density = massFlux.divide(fluxPerDensity(sonic.mass(), DD.of(radius), velocity))
                .doubleValue();
        return new double[] {Double.isFinite(density) ? density : Double.POSITIVE_INFINITY, velocity};
    }

    @Override
    public double innerRadius() {
        return innerRadius;
    }

    @Override
    public double outerRadius() {
        return outerRadius;
    }

    @Override
    public String ending() {
        return "|v| meets the sound speed";
    }

    /** The jump conditions keep the mass flux and make the product of the two velocities k². */
    @Override
    public SteadyState acrossShockAt(double radius) {
        double velocity = at(radius)[1];
        Require.that(!Double.isNaN(velocity), "the steady state does not reach the shock at r = " + radius);
        double partner = DD.ofSquare(sonic.soundSpeed()).divide(velocity).doubleValue();
        Require.that(Math.abs(partner) < 1, "a steady shock needs |v| > k^2, but v = " + velocity);
        double density = massFlux.divide(fluxPerDensity(sonic.mass(), DD.of(radius), partner))
                .doubleValue();
        return through(sonic.mass(), sonic.soundSpeed(), radius, density, partner);
    }
}
