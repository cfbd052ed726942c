package org.equipoise.verification.checks.parts;

import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerState;

/** Makes parts from formulas. */
final class Formulas {
    private Formulas() {}

    interface Shape {
        double of(double backward, double forward, double smooth);
    }

    /** The dissipation, as the two wave speeds of an HLL flux. */
    interface Speeds {
        double[] of(EulerState left, EulerState right, double k);
    }

    record Limiter(String name, int order, Balance balance, Shape slope, Shape curvature) implements Reconstruction {
        @Override
        public double slope(double backward, double forward, double smooth) {
            return slope.of(backward, forward, smooth);
        }

        @Override
        public double curvature(double backward, double forward, double smooth) {
            return curvature.of(backward, forward, smooth);
        }
    }

    record Scalar(String name, Balance balance, Shape flux) implements BurgersFlux {
        @Override
        public double evaluate(double left, double right, double gridSpeed) {
            return flux.of(left, right, gridSpeed);
        }
    }

    record TwoWaves(String name, Balance balance, Speeds speeds) implements EulerFlux {
        @Override
        public void evaluate(EulerFace face) {
            EulerState l = face.left();
            EulerState r = face.right();
            double[] s = speeds.of(l, r, face.soundSpeed());
            face.setFlux(
                    hll(s[0], s[1], l.momentum(), r.momentum(), r.energy() - l.energy()),
                    hll(s[0], s[1], l.momentumFlux(), r.momentumFlux(), r.momentum() - l.momentum()));
        }
    }

    record Method(String name, int order, double[]... tableau) implements TimeIntegrator {}

    static Limiter limiter(String name, DoubleBinaryOperator slope) {
        return new Limiter(
                name, 2, Balance.SMOOTH_AND_SHOCKS, (a, b, smooth) -> slope.applyAsDouble(a, b), (a, b, smooth) -> 0);
    }

    /** Central WENO with this weight for the parabola, and an epsilon that is made from {@code smooth}. */
    static Limiter cweno(String name, double central, double assumedCentral, DoubleUnaryOperator epsilon) {
        double side = (1 - central) / 2;
        BiFunction<double[], Integer, Double> blend = (at, index) -> {
            double a = at[0];
            double b = at[1];
            double e = epsilon.applyAsDouble(at[2]);
            double bend = (b - a) / (2 * assumedCentral);
            double left = side / square(e + a * a);
            double right = side / square(e + b * b);
            double middle = central / square(e + square(0.5 * (a + b)) + 13.0 / 3 * bend * bend);
            double sum = index == 0 ? left * a + right * b + middle * 0.5 * (a + b) : middle * bend;
            return sum / (left + middle + right);
        };
        return new Limiter(
                name,
                3,
                Balance.SMOOTH_AND_SHOCKS,
                (a, b, smooth) -> blend.apply(new double[] {a, b, smooth}, 0),
                (a, b, smooth) -> blend.apply(new double[] {a, b, smooth}, 1));
    }

    static double hll(double slow, double fast, double left, double right, double jump) {
        if (slow >= 0 || fast <= 0) {
            return slow >= 0 ? left : right;
        }
        return (fast * left - slow * right + slow * fast * jump) / (fast - slow);
    }

    static double[] roeSpeeds(EulerState left, EulerState right, double k) {
        double l = Math.sqrt(left.boostedDensity());
        double r = Math.sqrt(right.boostedDensity());
        double v = (l * left.velocity() + r * right.velocity()) / (l + r);
        return new double[] {(v - k) / (1 - k * v), (v + k) / (1 + k * v)};
    }

    static double[] davisSpeeds(EulerState left, EulerState right, double k) {
        return new double[] {
            Math.min(left.slowSpeed(), right.slowSpeed()), Math.max(left.fastSpeed(), right.fastSpeed())
        };
    }

    static double minmod(double a, double b) {
        return a * b <= 0 ? 0 : Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a);
    }

    static double f(double v) {
        return 0.5 * (v * v - 1);
    }

    static double godunov(double left, double right) {
        return Math.max(f(Math.max(left, 0)), f(Math.min(right, 0)));
    }

    static double viscous(double left, double right, double speed) {
        return 0.5 * (f(left) + f(right)) - 0.5 * speed * (right - left);
    }

    static double square(double x) {
        return x * x;
    }

    static double[] row(double... entries) {
        return entries;
    }
}
