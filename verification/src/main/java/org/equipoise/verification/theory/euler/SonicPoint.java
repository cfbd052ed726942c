package org.equipoise.verification.theory.euler;

import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.numerics.Precise;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.schwarzschild.Spacetime;

/**
 * Along a steady Euler flow g(v)/H(r) is constant, with g = (1 − v²)|v|^e, H = A r^(−2e) and e = 2k²/(1 − k²). Both
 * peak at the sonic point, g at |v| = k and H at r = 2M + M/e. This class measures how far their logarithms lie below
 * those peaks, in double-double precision: next to a peak, a rounding error in the depth costs half the digits of v.
 */
final class SonicPoint {
    private static final int MOST_NEWTON_STEPS = 100;

    private final double mass;
    private final double soundSpeed;
    private final DD exponent;
    private final DD radius;
    private final DD lapse;
    private final DD oneMinusSoundSquared;

    SonicPoint(double mass, double soundSpeed) {
        Require.positive("the mass", mass);
        EulerEquations.requireSoundSpeed(soundSpeed);
        this.mass = mass;
        this.soundSpeed = soundSpeed;
        this.oneMinusSoundSquared = Precise.oneMinusSquare(soundSpeed);
        this.exponent = DD.ofSquare(soundSpeed).scalb(1).divide(oneMinusSoundSquared);
        DD height = DD.of(mass).divide(exponent);
        this.radius = height.add(2 * mass);
        this.lapse = height.divide(radius);
    }

    double mass() {
        return mass;
    }

    double soundSpeed() {
        return soundSpeed;
    }

    DD radius() {
        return radius;
    }

    boolean isBeyond(double otherRadius) {
        return radius.subtract(otherRadius).hi() > 0;
    }

    /** ln(H(sonic radius)/H(r)). */
    DD depthAtRadius(double otherRadius) {
        DD difference = radius.subtract(otherRadius).multiply(2 * mass).divide(radius.multiply(otherRadius));
        return Precise.logRatio(lapse, Spacetime.lapse(mass, otherRadius), difference)
                .add(Precise.logRatio(DD.of(otherRadius), radius).multiply(exponent.scalb(1)));
    }

    /** ln(g(k)/g(speed)). */
    DD depthAtSpeed(double speed) {
        DD difference = DD.ofDifference(speed, soundSpeed).multiply(DD.ofSum(speed, soundSpeed));
        return Precise.logRatio(oneMinusSoundSquared, Precise.oneMinusSquare(speed), difference)
                .add(Precise.logRatio(DD.of(soundSpeed), DD.of(speed)).multiply(exponent));
    }

    /** The inverse of {@link #depthAtSpeed} on one branch. */
    double speedAtDepth(DD depth, boolean supersonic) {
        if (depth.hi() <= 0) {
            return soundSpeed;
        }
        // The unknown is the logarithm of what shrinks away from the peak: (1 − v²)/(1 − k²) or v²/k².
        double half = exponent.hi() / 2;
        double weight = supersonic ? 1 / half : half;
        double target = supersonic ? depth.hi() : depth.hi() / half;
        double parabola = -Math.sqrt(2 * target / (1 + weight));
        if (-parabola * (1 + weight) < 1e-9) {
            return soundSpeed + soundSpeed * (supersonic ? -weight : 1) * parabola / 2;
        }
        double logarithm = solve(weight, target, parabola - target);
        double speed = soundSpeed
                * (supersonic ? Math.sqrt(1 - weight * StrictMath.expm1(logarithm)) : StrictMath.exp(logarithm / 2));
        return polish(Math.min(speed, Math.nextDown(1.0)), depth);
    }

    /** The root u &lt; 0 of −u − ln(1 − weight·(e^u − 1))/weight = target. It is convex, so Newton's method is safe. */
    private static double solve(double weight, double target, double guess) {
        double root = guess;
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double change = StrictMath.expm1(root);
            double residual = -root - StrictMath.log1p(-weight * change) / weight - target;
            double step = residual * (1 - weight * change) / ((1 + weight) * change);
            root -= step;
            if (Math.abs(step) <= 1e-6 * Math.min(1, -root) + 1e-15 * (1 - root)) {
                break;
            }
        }
        return root;
    }

    /** One Newton step with a double-double residual takes 11 digits to all 16. */
    private double polish(double speed, DD depth) {
        if (speed < Double.MIN_NORMAL) {
            return 0;
        }
        double inverseSlope = oneMinusSoundSquared.hi()
                * speed
                * (1 - speed)
                * (1 + speed)
                / (2 * (speed - soundSpeed) * (speed + soundSpeed));
        double polished = speed - depthAtSpeed(speed).subtract(depth).hi() * inverseSlope;
        return Math.min(polished, Math.nextDown(1.0));
    }
}
