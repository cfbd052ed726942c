package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What neither steady states nor smooth waves reach. */
class RarePathsTest {
    private static final Burgers BURGERS = new Burgers(1);
    private static final Mesh MESH = new Mesh(4, 8, 4);
    private static final InitialData ACCRETION = Flows.transonic(Flows.PAPER, -1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void cellsWithoutASteadyStateFollowTheStandardScheme(int order) {
        Problem slow = new Problem(BURGERS, MESH, r -> new double[] {0.002 * r});
        Scheme scheme = Schemes.of(BURGERS, order);
        assertThat(after(slow, scheme, 0.01)[1])
                .isEqualTo(after(slow, scheme.withBalanced(false), 0.01)[1], within(1e-6))
                .as("free fall at M/r²")
                .isCloseTo(0.011 - 0.01 / (5.5 * 5.5), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1, 30.25", "2, 30.25", "3, 30.333333"})
    void aForcingIsAveragedAsTheCellsAre(int order, double meanSquare) {
        Forcing forcing = (time, radius, rates) -> rates[0] += radius * radius;
        Problem light = new Problem(BURGERS, MESH, r -> new double[] {-1}, forcing);
        assertThat((after(light, Schemes.of(BURGERS, order), 1e-8)[1] + 1) / 1e-8)
                .isCloseTo(meanSquare, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.25, 4", "2, 0.25, 2", "3, 0.8, 1"})
    void theGridSpeedIsHalvedForSeveralStagesButNeverBelowTheWaves(int order, double cfl, double timesTheFastestWave) {
        Listener flux = new Listener("listener", Balance.NONE, new ArrayList<>());
        Problem light = new Problem(BURGERS, MESH, r -> new double[] {-1});
        after(light, Schemes.of(BURGERS, order).withFlux(flux).withCfl(cfl), 1e-3);
        double fastest = 1 - 2 / 7.5;
        assertThat(flux.speeds().get(1) * (1 - 2 / 5.0)).isCloseTo(timesTheFastestWave * fastest, within(1e-14));
    }

    // If the cells at the sonic radius let go of the transonic flow, their truncation error would swamp the wave.
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTinyWaveOnATransonicFlowStaysTiny(int order) {
        Problem problem = new Problem(Flows.PAPER, new Mesh(5, 9, 20), Flows.bumped(ACCRETION, 1e-9, 7, 2));
        assertThat(Drift.inEpsilons(problem, Schemes.of(Flows.PAPER, order), 3) * Math.ulp(1.0))
                .isBetween(1e-11, 2e-8);
    }

    private record Listener(String name, Balance balance, List<Double> speeds) implements BurgersFlux {
        @Override
        public double evaluate(double left, double right, double gridSpeed) {
            speeds.add(gridSpeed);
            return 0;
        }
    }

    private static double[] after(Problem problem, Scheme scheme, double time) {
        Simulation simulation = Simulation.start(problem, scheme);
        simulation.advanceTo(time);
        return simulation.profile().values("v");
    }
}
