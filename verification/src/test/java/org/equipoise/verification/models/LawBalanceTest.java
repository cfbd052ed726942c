package org.equipoise.verification.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.models.KnownFlows.JUMP;
import static org.equipoise.verification.models.KnownFlows.lake;
import static org.equipoise.verification.models.Trials.ORDERS;
import static org.equipoise.verification.models.Trials.drift;
import static org.equipoise.verification.models.Trials.model;
import static org.equipoise.verification.models.Trials.scheme;

import java.util.List;
import java.util.Random;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.Spacing;
import org.equipoise.solver.laws.LawFlux;
import org.equipoise.solver.laws.LawModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The balanced schemes keep the steady states of laws that the solver has never heard of. */
class LawBalanceTest {
    private static final double ROUND_OFF = 5e-14;
    private static final Mesh UNIT = new Mesh(0, 1, 12);
    private static final LawModel WATER = model("shallow-water", "b", KnownFlows.BUMP);

    record Steady(String name, LawModel model, Mesh mesh, InitialData data, double end) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Steady> states() {
        Mesh bump = new Mesh(6, 14, 20);
        Mesh stretched = new Mesh(6, 14, 21, Spacing.of("wider", s -> s * (2 + s) / 3));
        LawModel gas = model("gravity-gas", "phi", "x");
        LawModel hole = model("relativistic-gas");
        InitialData isothermal = x -> new double[] {StrictMath.exp(-x), 0, StrictMath.exp(-x)};
        return List.of(
                new Steady("wet crest", WATER, bump, lake(0.5, KnownFlows::bump), 1),
                new Steady("dry crest", WATER, stretched, lake(0.1, KnownFlows::bump), 1),
                new Steady(
                        "step",
                        model("shallow-water", "b", "sign(x)"),
                        new Mesh(-1, 1, 10),
                        lake(1.5, Math::signum),
                        0.2),
                new Steady("subcritical", WATER, bump, KnownFlows.river(4.42, 2), 0.5),
                new Steady("supercritical", WATER, bump, KnownFlows.river(-24, 2), 0.2),
                new Steady("crest on a face", WATER, bump, KnownFlows.weir(1.53), 0.5),
                new Steady("crest on a centre", WATER, new Mesh(6, 14, 21), KnownFlows.weir(-1.53), 0.5),
                new Steady("crest anywhere", WATER, stretched, KnownFlows.weir(1.53), 0.5),
                new Steady("crest between blocks", WATER, new Mesh(0, 11.8, 300), KnownFlows.weir(1.53), 0.01),
                new Steady(
                        "sharp crest",
                        model("shallow-water", "b", "-0.1*abs(x - 10)"),
                        stretched,
                        KnownFlows.weir(1.53, x -> 0.1 * Math.abs(x - 10)),
                        0.2),
                new Steady("polytrope", gas, UNIT, KnownFlows.gas(0), 0.3),
                new Steady("slow gas", gas, UNIT, KnownFlows.gas(0.2), 0.3),
                new Steady("fast gas", gas, UNIT, KnownFlows.gas(3), 0.1),
                new Steady("given atmosphere", new LawModel(gas.law(), isothermal), UNIT, isothermal, 0.3),
                new Steady("Michel", hole, new Mesh(3, 20, 17), KnownFlows.michel(), 5),
                new Steady("Michel from the horizon", hole, new Mesh(2, 12, 21), KnownFlows.michel(), 3),
                new Steady("scalar", model("scalar", "z", "x"), UNIT, x -> new double[] {0.43 - x}, 0.5),
                new Steady(
                        "artery",
                        model("artery", "A0", "5e-5*(1 + x)"),
                        UNIT,
                        x -> new double[] {5e-5 * (1 + x), 0},
                        0.02),
                new Steady("nozzle", model("nozzle", "a", "1 + (x - 0.52)^2"), UNIT, LawBalanceTest::laval, 0.1),
                new Steady("beach", model("ripa", "b", "x"), UNIT, x -> new double[] {Math.max(0, 0.7 - x), 0, 3}, 0.1),
                new Steady(
                        "traffic",
                        model("traffic", "limit", "1 + x"),
                        UNIT,
                        x -> new double[] {0.5 - Math.sqrt(0.25 - 0.1 / (1 + x))},
                        0.3),
                new Steady(
                        "acoustics",
                        model("acoustics", "K", "1 + x", "load", "x^2"),
                        UNIT,
                        x -> new double[] {x * x - 0.3, 0},
                        0.3),
                new Steady(
                        "axis",
                        model("isothermal", "phi", "r^2"),
                        UNIT,
                        x -> new double[] {StrictMath.exp(-x * x), 0},
                        0.3),
                new Steady("eight variables", model("eight-species", "phi", "x"), UNIT, LawBalanceTest::mixture, 0.1));
    }

    private static double[] laval(double x) {
        double area = 1 + (x - 0.52) * (x - 0.52);
        double mach = Trials.root(m -> StrictMath.pow((1 + 0.2 * m * m) / 1.2, 3) / m - area, 1, x < 0.52 ? 1e-3 : 9);
        double temperature = 1 / (1 + 0.2 * mach * mach);
        return new double[] {
            StrictMath.pow(temperature, 2.5), mach * Math.sqrt(1.4 * temperature), StrictMath.pow(temperature, 3.5)
        };
    }

    private static double[] mixture(double x) {
        double[] gas = KnownFlows.gas(0.2).at(x);
        return new double[] {gas[0], gas[1], 0.4, 0, gas[2], 0.3, 0, 1};
    }

    @ParameterizedTest
    @MethodSource("states")
    void isKeptAtEveryOrder(Steady state) {
        for (int order : ORDERS) {
            Scheme hll = scheme(state.model(), order, Boundary.FIXED);
            Scheme rusanov = scheme(state.model(), order, Boundary.STEADY).withFlux(LawFlux.RUSANOV);
            for (Scheme scheme : List.of(hll, rusanov)) {
                assertThat(drift(state.model(), state.mesh(), state.data(), scheme, state.end()))
                        .as(scheme.toString())
                        .isLessThan(ROUND_OFF);
            }
        }
    }

    @Test
    void aStarStaysAtRestBetweenItsCentreAndAWall() {
        LawModel star = model("isothermal", "phi", "r^2");
        InitialData data = r -> new double[] {StrictMath.exp(-r * r), 0};
        for (int order : ORDERS) {
            assertThat(drift(star, UNIT, data, scheme(star, order, Boundary.WALL), 0.3))
                    .isLessThan(ROUND_OFF);
        }
    }

    @Test
    void theStandardSchemeDrifts() {
        Scheme standard = scheme(WATER, 2, Boundary.STEADY).withBalanced(false);
        assertThat(drift(WATER, new Mesh(6, 14, 20), KnownFlows.river(4.42, 2), standard, 0.5))
                .isBetween(1e-4, 0.1);
    }

    @Test
    void aHydraulicJumpIsKeptAndIsStable() {
        Mesh mesh = new Mesh(JUMP - 4, JUMP + 2, 24);
        InitialData nudged = x -> {
            double[] state = KnownFlows.hydraulicJump().at(x);
            state[0] += Math.abs(x - 12.5) < 0.3 ? 1e-8 : 0;
            return state;
        };
        for (int order : ORDERS) {
            Scheme scheme = scheme(WATER, order, Boundary.FIXED);
            assertThat(drift(WATER, mesh, KnownFlows.hydraulicJump(), scheme, 2))
                    .isLessThan(ROUND_OFF);
            assertThat(drift(WATER, mesh, nudged, scheme, 10)).isBetween(1e-9, 1e-7);
        }
    }

    @Test
    void lakesAmongUnresolvedIslandsStayAtRest() {
        LawModel islands = model("shallow-water", "b", "sin(7*x)*cos(3*x)");
        Random random = new Random(1);
        for (Boundary ends : List.of(Boundary.WALL, Boundary.PERIODIC, Boundary.FIXED, Boundary.STEADY)) {
            for (int order : ORDERS) {
                InitialData data =
                        lake(1.6 * random.nextDouble() - 0.7, x -> StrictMath.sin(7 * x) * StrictMath.cos(3 * x));
                Mesh mesh = new Mesh(0, 2 * Math.PI, 20 + random.nextInt(30));
                assertThat(drift(islands, mesh, data, scheme(islands, order, ends), 0.2))
                        .isLessThan(ROUND_OFF);
            }
        }
    }
}
