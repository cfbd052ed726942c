package org.equipoise.verification.checks.parts;

import static org.equipoise.solver.Balance.SMOOTH;
import static org.equipoise.solver.Balance.SMOOTH_AND_SHOCKS;
import static org.equipoise.verification.checks.parts.Formulas.cweno;
import static org.equipoise.verification.checks.parts.Formulas.f;
import static org.equipoise.verification.checks.parts.Formulas.hll;
import static org.equipoise.verification.checks.parts.Formulas.limiter;
import static org.equipoise.verification.checks.parts.Formulas.minmod;
import static org.equipoise.verification.checks.parts.Formulas.row;
import static org.equipoise.verification.checks.parts.Formulas.viscous;

import java.util.LinkedHashMap;
import java.util.Map;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.checks.parts.Formulas.Limiter;
import org.equipoise.verification.checks.parts.Formulas.Method;
import org.equipoise.verification.checks.parts.Formulas.Scalar;
import org.equipoise.verification.checks.parts.Formulas.TwoWaves;

/** Correct parts, each with the choices that it does not make. */
final class Textbook {
    private Textbook() {}

    /** Its field could change, but never does. */
    static final class Theta implements Reconstruction {
        private double theta = 1.5;

        @Override
        public String name() {
            return "theta";
        }

        @Override
        public int order() {
            return 2;
        }

        @Override
        public Balance balance() {
            return SMOOTH_AND_SHOCKS;
        }

        @Override
        public double slope(double a, double b, double smooth) {
            return minmod(0.5 * (a + b), theta * minmod(a, b));
        }
    }

    static Map<SchemePart, String> all() {
        Map<SchemePart, String> parts = new LinkedHashMap<>();
        addLimiters(parts);
        addFluxes(parts);
        addIntegrators(parts);
        return parts;
    }

    static SchemePart named(String name) {
        return all().keySet().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void addLimiters(Map<SchemePart, String> parts) {
        parts.put(limiter("harmonic", (a, b) -> a * b <= 0 ? 0 : 2 * a * b / (a + b)), "");
        parts.put(
                limiter(
                        "guarded",
                        (a, b) -> (a * Math.abs(b) + Math.abs(a) * b) / (Math.abs(a) + Math.abs(b) + 1e-300)),
                "");
        parts.put(limiter("central", (a, b) -> minmod(0.5 * (a + b), 2 * minmod(a, b))), "");
        parts.put(
                limiter(
                        "steepest",
                        (a, b) -> Math.copySign(Math.max(Math.abs(minmod(2 * a, b)), Math.abs(minmod(a, 2 * b))), a)),
                "");
        parts.put(limiter("van-albada", (a, b) -> a * b <= 0 ? 0 : a * b * (a + b) / (a * a + b * b)), "");
        parts.put(limiter("koren", (a, b) -> minmod((a + 2 * b) / 3, 2 * minmod(a, b))), "symmetric");
        parts.put(limiter("eno", (a, b) -> Math.abs(a) < Math.abs(b) ? a : b), "symmetric bounded");
        parts.put(limiter("wide", (a, b) -> minmod(0.5 * (a + b), 2.5 * minmod(a, b))), "bounded");
        parts.put(new Theta(), "");
        parts.put(new Limiter("fromm", 2, SMOOTH, (a, b, s) -> 0.5 * (a + b), (a, b, s) -> 0), "bounded");
        parts.put(
                new Limiter(
                        "soft-albada",
                        2,
                        SMOOTH,
                        (a, b, s) -> (a * b + s * s) * (a + b) / (a * a + b * b + 2 * s * s),
                        (a, b, s) -> 0),
                "bounded");
        parts.put(
                new Limiter("parabola", 3, SMOOTH, (a, b, s) -> 0.5 * (a + b), (a, b, s) -> 0.5 * (b - a)), "bounded");
        parts.put(cweno("cweno-wide", 0.75, 0.75, smooth -> smooth * smooth), "bounded");
    }

    private static void addFluxes(Map<SchemePart, String> parts) {
        parts.put(
                new Scalar("local-lf", SMOOTH, (l, r, grid) -> viscous(l, r, Math.max(Math.abs(l), Math.abs(r)))),
                "upwind");
        parts.put(new Scalar("global-lf", SMOOTH, Formulas::viscous), "upwind");
        parts.put(
                new Scalar("engquist-osher", SMOOTH, (l, r, grid) -> f(Math.max(l, 0)) + f(Math.min(r, 0)) - f(0)), "");
        parts.put(
                new Scalar(
                        "scalar-hlle",
                        SMOOTH_AND_SHOCKS,
                        (l, r, grid) -> hll(Math.min(l, (l + r) / 2), Math.max(r, (l + r) / 2), f(l), f(r), r - l)),
                "");
        parts.put(new TwoWaves("davis", SMOOTH, Formulas::davisSpeeds), "");
        parts.put(
                new TwoWaves("one-speed", SMOOTH, (l, r, k) -> {
                    double[] speeds = Formulas.davisSpeeds(l, r, k);
                    double fastest = Math.max(-speeds[0], speeds[1]);
                    return row(-fastest, fastest);
                }),
                "upwind");
        parts.put(
                new TwoWaves("einfeldt", SMOOTH_AND_SHOCKS, (l, r, k) -> {
                    double[] roe = Formulas.roeSpeeds(l, r, k);
                    return row(Math.min(l.slowSpeed(), roe[0]), Math.max(r.fastSpeed(), roe[1]));
                }),
                "");
    }

    private static void addIntegrators(Map<SchemePart, String> parts) {
        parts.put(new Method("midpoint", 2, row(0.5), row(0, 1)), "ssp");
        parts.put(new Method("heun", 2, row(1), row(0.5, 0.5)), "");
        parts.put(new Method("ralston", 2, row(2.0 / 3), row(0.25, 0.75)), "");
        parts.put(new Method("kutta", 3, row(0.5), row(-1, 2), row(1.0 / 6, 2.0 / 3, 1.0 / 6)), "ssp");
        parts.put(
                new Method(
                        "classical", 4, row(0.5), row(0, 0.5), row(0, 0, 1), row(1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6)),
                "ssp");
        parts.put(
                new Method(
                        "four-three",
                        3,
                        row(0.5),
                        row(0.5, 0.5),
                        row(1.0 / 6, 1.0 / 6, 1.0 / 6),
                        row(1.0 / 6, 1.0 / 6, 1.0 / 6, 0.5)),
                "");
        parts.put(fiveFour("five-four", 0.25189177424738), "");
        parts.put(
                new Method(
                        "butcher",
                        5,
                        row(0.25),
                        row(0.125, 0.125),
                        row(0, -0.5, 1),
                        row(3.0 / 16, 0, 0, 9.0 / 16),
                        row(-3.0 / 7, 2.0 / 7, 12.0 / 7, -12.0 / 7, 8.0 / 7),
                        row(7.0 / 90, 0, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90)),
                "ssp");
    }

    /** Spiteri and Ruuth's SSPRK(5,4) to 14 digits, with one entry left open. */
    static Method fiveFour(String name, double entry) {
        return new Method(
                name,
                4,
                row(0.39175222700392),
                row(0.21766909633821, 0.36841059262959),
                row(0.08269208670950, 0.13995850206999, entry),
                row(0.06796628370320, 0.11503469844438, 0.20703489864929, 0.54497475021237),
                row(0.14681187618661, 0.24848290924556, 0.10425883036650, 0.27443890091960, 0.22600748319395));
    }
}
