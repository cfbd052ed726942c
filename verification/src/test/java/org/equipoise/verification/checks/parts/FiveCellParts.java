package org.equipoise.verification.checks.parts;

import static org.equipoise.verification.checks.parts.Formulas.minmod;
import static org.equipoise.verification.checks.parts.Formulas.square;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.FiveCellReconstruction;

/** Five-cell reconstructions as the textbooks give them. */
final class FiveCellParts {
    private FiveCellParts() {}

    interface FaceFormula {
        double of(double[] cells, double smooth);
    }

    /** The unnormalised weights, from the linear ones, the indicators and {@code smooth}. */
    interface Weighting {
        double[] of(double[] linear, double[] beta, double smooth);
    }

    record Wide(String name, int order, FaceFormula formula) implements FiveCellReconstruction {
        @Override
        public Balance balance() {
            return Balance.SMOOTH_AND_SHOCKS;
        }

        @Override
        public double outerFace(double a, double b, double c, double d, double e, double smooth) {
            return formula.of(new double[] {a, b, c, d, e}, smooth);
        }
    }

    /** Every number in a WENO scheme, for a test to spoil. Row k is about the cells k, k + 1 and k + 2. */
    static final class Recipe {
        final double[] linear = {0.1, 0.6, 0.3};
        final double[][] sixths = {{2, -7, 11}, {-1, 5, 2}, {2, 5, -1}};
        final double[][] curvature = {{1, -2, 1}, {1, -2, 1}, {1, -2, 1}};
        final double[][] slope = {{1, -4, 3}, {1, 0, -1}, {3, -4, 1}};
        final double[] curvatureFactor = {13.0 / 12, 13.0 / 12, 13.0 / 12};
        final double[] slopeFactor = {0.25, 0.25, 0.25};
        final int[] indicator = {0, 1, 2};

        double[] candidates(double[] u) {
            return each(k -> dot(sixths[k], u, k) / 6);
        }

        double[] indicators(double[] u) {
            return each(index -> {
                int k = indicator[index];
                return curvatureFactor[k] * square(dot(curvature[k], u, k))
                        + slopeFactor[k] * square(dot(slope[k], u, k));
            });
        }

        private static double dot(double[] row, double[] u, int first) {
            return row[0] * u[first] + row[1] * u[first + 1] + row[2] * u[first + 2];
        }
    }

    private static double[] each(IntToDoubleFunction value) {
        return new double[] {value.applyAsDouble(0), value.applyAsDouble(1), value.applyAsDouble(2)};
    }

    private static double sum(double[] values) {
        return values[0] + values[1] + values[2];
    }

    static Wide weno(String name, Weighting weighting, Consumer<Recipe> slip) {
        Recipe recipe = new Recipe();
        slip.accept(recipe);
        return new Wide(name, 5, (u, smooth) -> {
            double[] alpha = weighting.of(recipe.linear, recipe.indicators(u), smooth);
            double[] candidates = recipe.candidates(u);
            return sum(each(k -> alpha[k] * candidates[k])) / sum(alpha);
        });
    }

    static Wide weno(String name, Weighting weighting) {
        return weno(name, weighting, recipe -> {});
    }

    private static double power(double base, int exponent) {
        return exponent == 1 ? base : base * power(base, exponent - 1);
    }

    static Weighting js(DoubleUnaryOperator epsilon, int power) {
        return (linear, beta, smooth) -> each(k -> linear[k] / power(epsilon.applyAsDouble(smooth) + beta[k], power));
    }

    static Weighting js(double epsilon) {
        return js(smooth -> epsilon, 2);
    }

    static Weighting z(double epsilon, int power) {
        return (linear, beta, smooth) ->
                each(k -> linear[k] * (1 + power(Math.abs(beta[0] - beta[2]) / (beta[k] + epsilon), power)));
    }

    static Weighting mapped() {
        return (d, beta, smooth) -> {
            double[] alpha = js(1e-40).of(d, beta, smooth);
            return each(k -> {
                double w = alpha[k] / sum(alpha);
                return w * (d[k] + d[k] * d[k] - 3 * d[k] * w + w * w) / (d[k] * d[k] + w * (1 - 2 * d[k]));
            });
        };
    }

    static Weighting teno() {
        return (linear, beta, smooth) -> {
            double[] gamma = each(k -> power(1 + Math.abs(beta[0] - beta[2]) / (beta[k] + 1e-40), 6));
            return each(k -> gamma[k] / sum(gamma) < 1e-5 ? 0 : linear[k]);
        };
    }

    private static Weighting zPlus() {
        return (linear, beta, smooth) -> each(k -> {
            double ratio = (Math.abs(beta[0] - beta[2]) + 1e-40) / (beta[k] + 1e-40);
            return linear[k] * (1 + ratio * ratio + 0.03 / ratio);
        });
    }

    private static double linear(double[] u) {
        return (2 * u[0] - 13 * u[1] + 47 * u[2] + 27 * u[3] - 3 * u[4]) / 60;
    }

    private static double mp5(double[] u, double threshold) {
        double face = linear(u);
        if ((face - u[2]) * (face - u[2] - minmod(u[3] - u[2], 4 * (u[2] - u[1]))) <= threshold) {
            return face;
        }
        double[] bend = each(k -> u[k] - 2 * u[k + 1] + u[k + 2]);
        double median = (u[2] + u[3] - limitedBend(bend[1], bend[2])) / 2;
        double upper = u[2] + 4 * (u[2] - u[1]);
        double curved = u[2] + (u[2] - u[1]) / 2 + 4 * limitedBend(bend[1], bend[0]) / 3;
        double least = Math.max(Math.min(u[2], Math.min(u[3], median)), Math.min(u[2], Math.min(upper, curved)));
        double most = Math.min(Math.max(u[2], Math.max(u[3], median)), Math.max(u[2], Math.max(upper, curved)));
        return face + minmod(least - face, most - face);
    }

    private static double limitedBend(double own, double other) {
        return minmod(minmod(4 * own - other, 4 * other - own), minmod(own, other));
    }

    private static double ppm(double[] u, double smooth) {
        double[] slope = each(k -> minmod((u[k + 2] - u[k]) / 2, 2 * minmod(u[k + 1] - u[k], u[k + 2] - u[k + 1])));
        double inner = (u[1] - u[2]) / 2 - (slope[1] - slope[0]) / 6;
        double outer = (u[3] - u[2]) / 2 - (slope[2] - slope[1]) / 6;
        return u[2] + minmod(outer, -2 * inner);
    }

    private static double eno3(double[] u, double smooth) {
        int first = Math.abs(u[2] - u[1]) < Math.abs(u[3] - u[2]) ? 0 : 1;
        double[] bend = each(k -> Math.abs(u[k] - 2 * u[k + 1] + u[k + 2]));
        return new Recipe().candidates(u)[bend[first] < bend[first + 1] ? first : first + 1];
    }

    /** Balsara's adaptive order: the quartic and the three parabolas, with weights like WENO-Z's. */
    private static double adaptiveOrder(double[] u, double smooth) {
        Recipe recipe = new Recipe();
        double[] beta = recipe.indicators(u);
        double[] candidates = recipe.candidates(u);
        double first = (11 * u[0] - 82 * u[1] + 82 * u[3] - 11 * u[4]) / 120;
        double second = (-3 * u[0] + 40 * u[1] - 74 * u[2] + 40 * u[3] - 3 * u[4]) / 56;
        double third = (-u[0] + 2 * u[1] - 2 * u[3] + u[4]) / 12;
        double fourth = (u[0] - 4 * u[1] + 6 * u[2] - 4 * u[3] + u[4]) / 24;
        double whole = square(first + third / 10)
                + 13.0 / 3 * square(second + 123.0 / 455 * fourth)
                + 781.0 / 20 * square(third)
                + 1421461.0 / 2275 * square(fourth);
        double tau = sum(each(k -> Math.abs(whole - beta[k]))) / 3;
        double[] low = {0.01125, 0.1275, 0.01125};
        double[] alpha = each(k -> low[k] * (1 + square(tau / (beta[k] + 1e-12))));
        double high = 0.85 * (1 + square(tau / (whole + 1e-12)));
        double rest = (linear(u) - sum(each(k -> low[k] * candidates[k]))) / 0.85;
        return (high * rest + sum(each(k -> alpha[k] * candidates[k]))) / (high + sum(alpha));
    }

    /** An epsilon that follows the size of the data, as several astrophysics codes have it. */
    private static double relativeEpsilon(double[] u, double smooth) {
        double epsilon = 1e-26 * Arrays.stream(u).map(Formulas::square).reduce(0, Double::sum) + 1e-100;
        return weno("inner", js(epsilon)).formula().of(u, smooth);
    }

    /** Correct parts, with the choices that each does not make. */
    static Map<Wide, String> textbook() {
        Map<Wide, String> parts = new LinkedHashMap<>();
        IntStream.of(2, 6, 12, 40)
                .forEach(digits -> parts.put(
                        weno("js-" + digits, js(StrictMath.pow(10, -digits))),
                        digits < 40 ? "scale-free critical-order" : "critical-order"));
        parts.put(weno("js-smooth", js(Formulas::square, 2)), "critical-order");
        parts.put(weno("js-first-power", js(smooth -> 1e-6, 1)), "scale-free critical-order");
        parts.put(weno("js-cubed", js(smooth -> 1e-6, 3)), "scale-free critical-order");
        parts.put(new Wide("js-relative", 5, FiveCellParts::relativeEpsilon), "critical-order");
        parts.put(weno("z", z(1e-40, 1)), "");
        parts.put(weno("z-squared", z(1e-40, 2)), "");
        parts.put(weno("z-plus", zPlus()), "critical-order");
        parts.put(weno("mapped", mapped()), "");
        parts.put(weno("teno", teno()), "");
        parts.put(new Wide("adaptive-order", 5, FiveCellParts::adaptiveOrder), "scale-free");
        DoubleStream.of(0, 1e-10)
                .forEach(threshold -> parts.put(
                        new Wide(threshold == 0 ? "mp5" : "mp5-threshold", 5, (u, smooth) -> mp5(u, threshold)),
                        threshold == 0 ? "" : "scale-free"));
        parts.put(new Wide("linear", 5, (u, smooth) -> linear(u)), "bounded");
        parts.put(new Wide("ppm", 4, FiveCellParts::ppm), "critical-order");
        parts.put(new Wide("ppm-3", 3, FiveCellParts::ppm), "critical-order");
        parts.put(new Wide("eno-3", 3, FiveCellParts::eno3), "");
        return parts;
    }

    static Wide named(String name) {
        return textbook().keySet().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
