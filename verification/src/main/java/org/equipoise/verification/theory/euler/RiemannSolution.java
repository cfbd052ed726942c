package org.equipoise.verification.theory.euler;

import static org.equipoise.verification.theory.numerics.Precise.atanh;

import java.util.List;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.numerics.Roots;

/**
 * The Riemann problem of the flat-space Euler system with p = k²ρ. Let c = k/(1 + k²), and let L be the logarithm of
 * the density ratio across a wave. The rapidity atanh v then changes by cL across a rarefaction, and by
 * asinh(2c sinh(L/2)) across a shock. Both grow without bound, so no vacuum ever opens.
 */
public final class RiemannSolution {
    private final double soundSpeed;
    private final Side left;
    private final Side right;
    private final double middleLogDensity;
    private final double middleRapidity;

    /** An initial state. Its wave runs to the left for direction −1, and to the right for +1. */
    private record Side(double density, double velocity, int direction) {
        double logDensity() {
            return StrictMath.log(density);
        }

        double rapidity() {
            return atanh(velocity);
        }
    }

    /** From the states {rho, v} on the two sides. */
    public RiemannSolution(double soundSpeed, double[] leftState, double[] rightState) {
        EulerEquations.requireSoundSpeed(soundSpeed);
        EulerEquations.requireFluid(leftState[0], leftState[1]);
        EulerEquations.requireFluid(rightState[0], rightState[1]);
        this.soundSpeed = soundSpeed;
        this.left = new Side(leftState[0], leftState[1], -1);
        this.right = new Side(rightState[0], rightState[1], 1);
        // Two rarefactions give an upper bound, since a shock changes the rapidity by more.
        double bound = (left.logDensity() + right.logDensity() + (left.rapidity() - right.rapidity()) / coupling()) / 2;
        double lowest = Math.min(bound, Math.min(left.logDensity(), right.logDensity()));
        this.middleLogDensity = Roots.between(
                level -> rapidityBehind(left, level) - rapidityBehind(right, level), lowest - 1, bound + 1);
        this.middleRapidity = (rapidityBehind(left, middleLogDensity) + rapidityBehind(right, middleLogDensity)) / 2;
    }

    /** The state between the two waves. */
    public double[] middle() {
        return new double[] {StrictMath.exp(middleLogDensity), StrictMath.tanh(middleRapidity)};
    }

    public boolean leftIsShock() {
        return isShock(left);
    }

    public boolean rightIsShock() {
        return isShock(right);
    }

    /** The speeds of the left wave's head and tail, then the right one's tail and head. A shock's two are equal. */
    public List<Double> waveSpeeds() {
        return List.of(head(left), tail(left), tail(right), head(right));
    }

    /** The state at x/t. */
    public double[] at(double speed) {
        Side side = speed < StrictMath.tanh(middleRapidity) ? left : right;
        if (side.direction * (speed - head(side)) >= 0) {
            return new double[] {side.density, side.velocity};
        }
        if (side.direction * (speed - tail(side)) <= 0) {
            return middle();
        }
        double rapidity = atanh(speed) - side.direction * atanh(soundSpeed);
        double logRatio = side.direction * (rapidity - side.rapidity()) / coupling();
        return new double[] {side.density * StrictMath.exp(logRatio), StrictMath.tanh(rapidity)};
    }

    /**
     * The solution on a thin shell round a radius, where time runs slower by A. It neglects gravity and the shell's
     * curvature, which change the solution by a fraction of order time/radius.
     */
    public ExactProfile onShell(double mass, double radius, double time) {
        double reach = (1 - 2 * mass / radius) * time;
        List<Double> breaks = waveSpeeds().stream()
                .distinct()
                .map(speed -> radius + speed * reach)
                .sorted()
                .toList();
        return ExactProfile.piecewise(breaks, where -> at((where - radius) / reach));
    }

    private double coupling() {
        return soundSpeed / (1 + soundSpeed * soundSpeed);
    }

    private boolean isShock(Side side) {
        return middleLogDensity > side.logDensity();
    }

    private double rapidityBehind(Side side, double logDensity) {
        double logRatio = logDensity - side.logDensity();
        double change = logRatio > 0 ? shockRapidity(logRatio) : coupling() * logRatio;
        return side.rapidity() + side.direction * change;
    }

    private double head(Side side) {
        double kk = soundSpeed * soundSpeed;
        double inverseRatio = StrictMath.exp(Math.min(0, side.logDensity() - middleLogDensity));
        double relative = side.direction * soundSpeed * Math.sqrt((1 + kk * inverseRatio) / (inverseRatio + kk));
        return (side.velocity + relative) / (1 + side.velocity * relative);
    }

    private double tail(Side side) {
        return isShock(side) ? head(side) : StrictMath.tanh(middleRapidity + side.direction * atanh(soundSpeed));
    }

    /** asinh(2c sinh(L/2)), arranged so that it neither overflows nor loses digits for a weak shock. */
    private double shockRapidity(double logRatio) {
        double sinh = 2 * coupling() * StrictMath.sinh(Math.min(logRatio, 200) / 2);
        return StrictMath.log1p(sinh + sinh * sinh / (1 + StrictMath.hypot(1, sinh))) + Math.max(0, logRatio - 200) / 2;
    }
}
