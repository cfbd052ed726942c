package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shocks on a thin shell far from a light hole, where space is flat and the exact answers are simple. */
class SlowShockTest {
    private static final double MIDDLE = 1e12;
    private static final int CELLS = 64;

    /** The cells are 1 wide. The shock moves outward at the given speed, and the density ahead of it is 1. */
    private static Problem shock(double k, double mach, int direction, double speed, double wave) {
        double ahead = direction * k * mach;
        double behind = direction * k / mach;
        double density = (ahead / (1 - ahead * ahead)) / (behind / (1 - behind * behind));
        InitialData data = r -> {
            double along = direction * (r - MIDDLE);
            double bump = wave * StrictMath.exp(-(along - 16) * (along - 16) / 16);
            return along < 0
                    ? new double[] {1, (ahead + speed) / (1 + ahead * speed)}
                    : new double[] {density, (behind + speed) / (1 + behind * speed) + bump};
        };
        return new Problem(new Euler(1, k), new Mesh(MIDDLE - CELLS / 2.0, MIDDLE + CELLS / 2.0, CELLS), data);
    }

    private static Scheme scheme(Problem problem, int order) {
        return Schemes.of(problem.model(), order).withBoundaries(Boundary.FIXED, Boundary.FIXED);
    }

    private static Profile after(Problem problem, Scheme scheme, double end) {
        Simulation simulation = Simulation.start(problem, scheme);
        simulation.advanceTo(end);
        return simulation.profile();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 3, 1", "0.3, 3, -1", "0.02, 40, 1", "0.02, 40, -1", "0.9, 1.05, 1"})
    void theAnswerToASmallWaveIsLinear(double k, double mach, int direction) {
        double end = 400 / k;
        for (int order : AllSchemes.ORDERS) {
            Problem calm = shock(k, mach, direction, 0, 0);
            Scheme scheme = scheme(calm, order);
            Profile base = after(calm, scheme, end);
            double tiny = Drift.between(base, after(shock(k, mach, direction, 0, 1e-10), scheme, end));
            double small = Drift.between(base, after(shock(k, mach, direction, 0, 1e-6), scheme, end));

            // The wave's integral is 7 times its height, and displaces the shock by about that over k.
            assertThat(small / 1e-6).as("order %d", order).isBetween(1.0, 20 / k);
            assertThat(tiny / 1e-10).as("order %d", order).isCloseTo(small / 1e-6, withinPercentage(5));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, 3, 1, 0.02", "0.3, 3, 1, -0.02", "0.3, 3, -1, 0.02", "0.05, 15, -1, -0.03", "0.05, 15, 1, -0.03"})
    void aSlowShockCrossesCellsAtItsSpeedAndLeavesNoWake(double k, double mach, int direction, double share) {
        Problem problem = shock(k, mach, direction, share * k, 0);
        double cellsMoved = Math.copySign(5.5, share);
        for (int order : AllSchemes.ORDERS) {
            double[] start = after(problem, scheme(problem, order), 0).conserved(0);
            double[] end = after(problem, scheme(problem, order), cellsMoved / (share * k))
                    .conserved(0);
            double jump = start[CELLS - 1] - start[0];
            int held = (int) Math.floor(CELLS / 2.0 + cellsMoved);

            assertThat((Arrays.stream(start).sum() - Arrays.stream(end).sum()) / jump)
                    .isCloseTo(cellsMoved, within(1e-3));
            for (int cell = 0; cell < CELLS; cell++) {
                double expected = cell == held ? start[0] + 0.5 * jump : cell < held ? start[0] : start[CELLS - 1];
                assertThat(end[cell])
                        .as("order %d, cell %d", order, cell)
                        .isCloseTo(expected, within(5e-3 * Math.abs(jump)));
            }
        }
    }

    // 254 cells fill one block of work arrays, so these meshes put the shock on and around the seam.
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 252, 253, 254, 255, 256, 259})
    void aStrongShockStaysOnAnyFace(int face) {
        for (int direction : new int[] {1, -1}) {
            Problem centred = shock(0.1, 9, direction, 0, 1e-9);
            Problem problem = new Problem(
                    centred.model(), new Mesh(MIDDLE - face, MIDDLE - face + 260, 260), centred.initialData());
            for (int order : AllSchemes.ORDERS) {
                Scheme scheme = scheme(problem, order);

                assertThat(Drift.between(after(problem, scheme, 0), after(problem, scheme, 600)))
                        .as("order %d, direction %d", order, direction)
                        .isLessThan(1e-6);
            }
        }
    }

    @Test
    void aFluxThatSmearsShocksGetsNoCreditForClaimingThem() {
        Problem problem = shock(0.3, 3, 1, 0, 0);
        Scheme scheme = scheme(problem, 1).withFlux(new Boastful());

        assertThat(Drift.between(after(problem, scheme, 0), after(problem, scheme, 10)))
                .isGreaterThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void roundingDoesNotAddUpAtASteadyBoundary(int order) {
        Problem problem = new Problem(Flows.PAPER, new Mesh(3, 10, 40), Flows.through(Flows.PAPER, 10, 1, -1e-6));

        assertThat(Drift.inEpsilons(problem, Schemes.of(Flows.PAPER, order), 3000))
                .isLessThan(40);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aWeakShockByTheSonicRadiusIsNotTakenForATransonicFlow(int order) {
        double ahead = 0.3 * 1.06;
        double behind = 0.3 / 1.06;
        double density = (ahead / (1 - ahead * ahead)) / (behind / (1 - behind * behind));
        InitialData data = Flows.joined(
                Flows.through(Flows.PAPER, 7, 1, ahead), 7, Flows.through(Flows.PAPER, 7, density, behind));
        Problem problem = new Problem(Flows.PAPER, new Mesh(4, 10, 30), data);

        for (EulerFlux flux : List.of(EulerFluxes.ROE, EulerFluxes.ROE_PRINTED)) {
            assertThat(Drift.inEpsilons(problem, scheme(problem, order).withFlux(flux), 10))
                    .as(flux.name())
                    .isLessThan(450);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aShockJustBeyondTheSonicPointOfAWindIsKept(int order) {
        InitialData wind = Flows.transonic(Flows.PAPER, 1);
        double[] ahead = wind.at(7.2);
        double behind = 0.09 / ahead[1];
        double density = ahead[0] * (ahead[1] / (1 - ahead[1] * ahead[1])) / (behind / (1 - behind * behind));
        InitialData data = Flows.joined(wind, 7.2, Flows.through(Flows.PAPER, 7.2, density, behind));
        Problem problem = new Problem(Flows.PAPER, new Mesh(6, 9, 30), data);

        assertThat(Drift.inEpsilons(problem, scheme(problem, order), 10)).isLessThan(450);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aFlowThatEndsJustBeyondASteadyBoundaryIsKept(int order) {
        Euler model = new Euler(1, 0.1);
        Problem problem = new Problem(model, new Mesh(10, 12, 20), Flows.through(model, 11, 1, -0.195));

        assertThat(Drift.inEpsilons(problem, Schemes.of(model, order), 10)).isLessThan(450);
    }

    private record Boastful() implements EulerFlux {
        @Override
        public String name() {
            return "boastful";
        }

        @Override
        public Balance balance() {
            return Balance.SMOOTH_AND_SHOCKS;
        }

        @Override
        public void evaluate(EulerFace face) {
            EulerFluxes.LAX_FRIEDRICHS.evaluate(face);
        }
    }
}
