package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PreservationTest {
    /** In units of ε: a drift of 1e-13. */
    private static final double ROUND_OFF = 450;

    private static void assertKept(Problem problem, Balance needed, double end) {
        for (Scheme scheme : AllSchemes.balanced(problem.model())) {
            for (Boundary boundary : List.of(Boundary.FIXED, Boundary.STEADY)) {
                double drift = Drift.inEpsilons(problem, scheme.withBoundaries(boundary, boundary), end);
                if (scheme.balance().compareTo(needed) >= 0) {
                    assertThat(drift).as("%s, %s", scheme, boundary).isLessThan(ROUND_OFF);
                } else {
                    assertThat(drift).as("%s, %s", scheme, boundary).isGreaterThan(1e9);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.25, 1, 2", "1, 0.25, -1, 2", "3, 1.5, 1, 7", "0.5, 0.9, -1, 1.1"})
    void smoothBurgers(double mass, double invariant, double sign, double innerRadius) {
        Mesh mesh = new Mesh(innerRadius, 4 * mass, 41);
        assertKept(new Problem(new Burgers(mass), mesh, Flows.burgers(mass, invariant, sign)), Balance.SMOOTH, 3);
    }

    @Test
    void steadyShocks() {
        InitialData burgers = Flows.joined(Flows.burgers(1, 0.25, 1), 3, Flows.burgers(1, 0.25, -1));
        assertKept(new Problem(new Burgers(1), new Mesh(2, 4, 40), burgers), Balance.SMOOTH_AND_SHOCKS, 3);
        assertKept(new Problem(Flows.PAPER, new Mesh(2, 10, 40), Flows.SHOCK), Balance.SMOOTH_AND_SHOCKS, 5);
    }

    // 254 cells fill one block of work arrays exactly.
    @ParameterizedTest
    @ValueSource(ints = {40, 254, 255})
    void smoothEuler(int cells) {
        for (InitialData flow : List.of(Flows.OUTFLOW, Flows.INFLOW)) {
            assertKept(new Problem(Flows.PAPER, new Mesh(2, 10, cells), flow), Balance.SMOOTH, 200.0 / cells);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, -1, 20", "0.3, -1, 20.5", "0.3, 1, 20.3", "0.7, 1, 20.5", "0.7, -1, 20.2113248654"})
    void transonicFlows(double k, double sign, double cellsToSonicRadius) {
        Euler model = new Euler(1, k);
        double width = (model.sonicRadius() - 2) / cellsToSonicRadius;
        // By the horizon a wind is too steep for Lax-Friedrichs, which has no margin of stability.
        int skipped = sign > 0 ? 10 : 0;
        Mesh mesh = new Mesh(2 + skipped * width, 2 + 36 * width, 36 - skipped);
        Problem problem = new Problem(model, mesh, Flows.transonic(model, sign));
        assertKept(problem, Balance.SMOOTH, 30 * width);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.9})
    void fluidAtRestOrNearly(double k) {
        Euler model = new Euler(1, k);
        Mesh mesh = new Mesh(4, 8, 60);
        assertKept(new Problem(model, mesh, Flows.atRest(model, 4)), Balance.SMOOTH, 5);
        assertKept(new Problem(model, mesh, Flows.through(model, 8, 1, 1e-12)), Balance.SMOOTH, 5);
    }

    @Test
    void roundingIsNotAmplifiedByTheHorizon() {
        Scheme third = Schemes.of(Flows.PAPER, 3);
        Problem inflow = new Problem(Flows.PAPER, new Mesh(2, 10, 50), Flows.INFLOW);
        assertThat(Drift.inEpsilons(inflow, third.withFlux(EulerFluxes.LAX_FRIEDRICHS), 50))
                .isLessThan(ROUND_OFF);
        Problem wind = new Problem(Flows.PAPER, new Mesh(2, 10, 100), Flows.transonic(Flows.PAPER, 1));
        for (int order : AllSchemes.ORDERS) {
            assertThat(Drift.inEpsilons(wind, Schemes.of(Flows.PAPER, order), 50))
                    .isLessThan(ROUND_OFF);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void laxFriedrichsGrowsNoSawtoothAtTheSonicRadius(double sign) {
        Euler model = new Euler(1, 0.5);
        Problem problem = new Problem(model, new Mesh(2.75, 6.5, 50), Flows.transonic(model, sign));
        assertThat(Drift.inEpsilons(problem, Schemes.of(model, 1).withFlux(EulerFluxes.LAX_FRIEDRICHS), 50))
                .isLessThan(ROUND_OFF);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 300, 494, 495, 496, 497})
    void laxFriedrichsGrowsNoSawtoothByTheHorizon(int cells) {
        Problem problem = new Problem(Flows.PAPER, new Mesh(2, 10, cells), Flows.OUTFLOW);
        Scheme scheme = Schemes.of(Flows.PAPER, 1).withFlux(EulerFluxes.LAX_FRIEDRICHS);
        assertThat(Drift.inEpsilons(problem, scheme.withBoundaries(Boundary.FIXED, Boundary.FIXED), 50))
                .isLessThan(ROUND_OFF);
    }

    // The inner face of the first cell, or of a ghost, lies just outside the horizon.
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 1 + 1e-14, 1 + 1e-9, 1.001, 1.03, 2.001, 3.001})
    void aMeshMayReachAlmostToTheHorizon(double cellsFromHorizon) {
        Mesh mesh = new Mesh(2 + 0.05 * cellsFromHorizon, 4 + 0.05 * cellsFromHorizon, 40);
        assertKept(new Problem(Flows.PAPER, mesh, Flows.OUTFLOW), Balance.SMOOTH, 2);
    }

    @Test
    void aSharperLimiterKeepsTheSteadyShockToo() {
        Problem problem = new Problem(Flows.PAPER, new Mesh(2, 10, 100), Flows.SHOCK);
        assertThat(Drift.inEpsilons(problem, Schemes.of(Flows.PAPER, 2).withReconstruction(new VanLeer()), 15))
                .isLessThan(ROUND_OFF);
    }

    private record VanLeer(String name, int order, Balance balance) implements Reconstruction {
        VanLeer() {
            this("van-leer", 2, Balance.SMOOTH_AND_SHOCKS);
        }

        @Override
        public double slope(double backward, double forward, double smooth) {
            return backward * forward > 0 ? 2 * backward * forward / (backward + forward) : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void theStandardSchemeDrifts(int order) {
        Problem problem = new Problem(Flows.PAPER, new Mesh(3, 10, 40), Flows.INFLOW);
        Scheme standard = Schemes.of(Flows.PAPER, order).withBalanced(false);
        assertThat(Drift.inEpsilons(problem, standard, 5) * Math.ulp(1.0)).isGreaterThan(1e-7);
    }
}
