package org.equipoise.verification.checks.parts;

import static org.equipoise.solver.Balance.SMOOTH;
import static org.equipoise.solver.Balance.SMOOTH_AND_SHOCKS;
import static org.equipoise.verification.checks.parts.Formulas.cweno;
import static org.equipoise.verification.checks.parts.Formulas.f;
import static org.equipoise.verification.checks.parts.Formulas.godunov;
import static org.equipoise.verification.checks.parts.Formulas.limiter;
import static org.equipoise.verification.checks.parts.Formulas.minmod;
import static org.equipoise.verification.checks.parts.Formulas.row;
import static org.equipoise.verification.checks.parts.Formulas.viscous;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.checks.parts.Formulas.Limiter;
import org.equipoise.verification.checks.parts.Formulas.Method;
import org.equipoise.verification.checks.parts.Formulas.Scalar;
import org.equipoise.verification.checks.parts.Formulas.TwoWaves;

/** Parts with one slip each, and the words that must name it. */
final class Slips {
    private Slips() {}

    private abstract static class Named implements Reconstruction {
        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        public int order() {
            return 2;
        }

        @Override
        public Balance balance() {
            return SMOOTH;
        }
    }

    private static final class Scratch extends Named {
        private double product;

        @Override
        public double slope(double a, double b, double smooth) {
            product = a * b;
            return product <= 0 ? 0 : 2 * product / (a + b);
        }
    }

    private static final class Buffer extends Named {
        private static final double[] SIDES = new double[2];

        @Override
        public double slope(double a, double b, double smooth) {
            SIDES[0] = a;
            SIDES[1] = b;
            return minmod(SIDES[0], SIDES[1]);
        }
    }

    private static final class Boastful extends Named {
        @Override
        public Set<String> promisedProperties() {
            return Set.of("bounded");
        }

        @Override
        public double slope(double a, double b, double smooth) {
            return minmod(0.5 * (a + b), 2.5 * minmod(a, b));
        }
    }

    static Map<SchemePart, String> all() {
        Map<SchemePart, String> parts = new LinkedHashMap<>();
        addLimiters(parts);
        addFluxes(parts);
        parts.put(
                new Method("sixth-digit", 3, row(1), row(0.25, 0.25), row(1.0 / 6, 1.0 / 6, 0.666666)),
                "the weights sum to 0.99999933");
        parts.put(Textbook.fiveFour("inner-digit", 0.25189277424738), "the sum of b*c is 0.5000002");
        parts.put(new Method("overclaimed", 3, row(1), row(0.5, 0.5)), "its tableau is of order 2");
        parts.put(new Method("linear-only", 3, row(1.0 / 3), row(0, 0.5), row(0, 0, 1)), "b*c*c is 0.25, not 1/3");
        parts.put(
                new Method(
                        "wrong-column",
                        4,
                        row(0.5),
                        row(0.5, 0),
                        row(0, 0, 1),
                        row(1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6)),
                "b*A(c)");
        return parts;
    }

    private static void addLimiters(Map<SchemePart, String> parts) {
        Random noise = new Random(1);
        parts.put(
                limiter("flat-nan", (a, b) -> a * b < 0 ? 0 : 2 * a * b / (a + b)),
                "is not finite: slope(0, 0, 1) = NaN");
        parts.put(
                limiter("pole", (a, b) -> a + b == 0 ? 0 : 2 * a * b / (a + b)),
                "a denominator that passes through zero");
        parts.put(
                limiter("epsilon", (a, b) -> a * b <= 0 ? 0 : a * b * (a + b) / (a * a + b * b + 1e-12)),
                "absolute epsilon");
        parts.put(limiter("threshold", (a, b) -> a * b < 1e-20 ? 0 : minmod(a, b)), "absolute epsilon");
        parts.put(cweno("cweno-epsilon", 0.5, 0.5, smooth -> 1e-6), "absolute epsilon");
        parts.put(limiter("unsigned", (a, b) -> Math.abs(minmod(a, b))), "depends on the data's sign");
        parts.put(limiter("halved", (a, b) -> a * b <= 0 ? 0 : a * b / (a + b)), "slope(1, 1, 1) = 0.5, and must be 1");
        parts.put(
                limiter("short", (a, b) -> minmod(0.499999 * (a + b), 2 * minmod(a, b))),
                "not exact for a straight line");
        parts.put(
                new Limiter("tilted", 2, SMOOTH, (a, b, s) -> minmod(a, b) + 1e-9 * s, (a, b, s) -> 0), "on flat data");
        parts.put(new Limiter("straight", 3, SMOOTH, (a, b, s) -> 0.5 * (a + b), (a, b, s) -> 0), "is not of order 3");
        parts.put(
                cweno("cweno-digit", 2.0 / 3, 0.666666, smooth -> smooth * smooth), "not exact for a smooth parabola");
        parts.put(limiter("noisy", (a, b) -> minmod(a, b) * (1 + 1e-12 * noise.nextDouble())), "is not stateless");
        parts.put(
                limiter("throwing", (a, b) -> row(0, minmod(a, b))[1 + (int) Math.signum(-a * b)]),
                "is broken: slope(1, -1, 1) threw");
        parts.put(new Scratch(), "write the field product");
        parts.put(new Buffer(), "write the static field SIDES");
        parts.put(new Boastful(), "is not bounded: slope(");
    }

    private static void addFluxes(Map<SchemePart, String> parts) {
        parts.put(new Scalar("too-large", SMOOTH, (l, r, grid) -> (1 + 1e-8) * godunov(l, r)), "F(v, v) is not F(v)");
        parts.put(new Scalar("classical-burgers", SMOOTH, (l, r, grid) -> godunov(l, r) + 0.5), "F(v, v) is not F(v)");
        parts.put(
                new Scalar("secant", SMOOTH, (l, r, grid) -> viscous(l, r, Math.abs((f(r) - f(l)) / (r - l)))),
                "F(0, 0) is NaN");
        parts.put(new Scalar("swapped", SMOOTH, (l, r, grid) -> godunov(r, l)), "is not dissipative");
        parts.put(
                new Scalar("one-sided", SMOOTH, (l, r, grid) -> viscous(l, r, Math.abs(l))), "is not mirror symmetric");
        parts.put(
                new Scalar("murman", SMOOTH, (l, r, grid) -> l + r > 0 ? f(l) : f(r)),
                "an expansion shock never opens");
        parts.put(new Scalar("smearing", SMOOTH_AND_SHOCKS, Formulas::viscous), "it moves a steady shock");
        parts.put(new TwoWaves("davis-shocks", SMOOTH_AND_SHOCKS, Formulas::davisSpeeds), "it moves a steady shock");
        parts.put(new TwoWaves("no-fix", SMOOTH_AND_SHOCKS, Formulas::roeSpeeds), "an expansion shock never opens");
        parts.put(
                new TwoWaves("left-speeds", SMOOTH, (l, r, k) -> row(l.slowSpeed(), l.fastSpeed())),
                "is not mirror symmetric");
        parts.put(
                new TwoWaves(
                        "downwind",
                        SMOOTH,
                        (l, r, k) -> row(-r.fastSpeed() - l.fastSpeed(), -r.slowSpeed() - l.slowSpeed())),
                "is not dissipative");
        parts.put(
                new TwoWaves(
                        "thin-air",
                        SMOOTH,
                        (l, r, k) -> l.density() + r.density() < 1e-10 ? row(-1, 1) : Formulas.davisSpeeds(l, r, k)),
                "absolute epsilon");
    }
}
