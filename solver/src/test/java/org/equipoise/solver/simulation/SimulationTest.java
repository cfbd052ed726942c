package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Averages;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.fixtures.Flows;
import org.equipoise.solver.fixtures.Workloads;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Burgers BURGERS = new Burgers(1);
    private static final Mesh MESH = new Mesh(2, 10, 8);
    private static final Problem UNIFORM = new Problem(Flows.PAPER, MESH, r -> new double[] {1, -0.5});

    @Test
    void theStepFollowsTheFastestWaveOfTheChosenFlux() {
        Scheme scheme = Schemes.of(Flows.PAPER, 1).withCfl(0.4);
        double lapse = 1 - 2 / 9.5;
        assertThat(firstStep(UNIFORM, scheme)).isCloseTo(0.4 / (lapse * 0.8 / 1.15), within(1e-15));
        assertThat(firstStep(UNIFORM, scheme.withFlux(EulerFluxes.ROE_PRINTED)))
                .isCloseTo(0.4 / (lapse * 0.8 / 1.045), within(1e-15));
    }

    @Test
    void whereNothingMovesYetGravityLimitsTheStep() {
        Problem still = new Problem(BURGERS, MESH, r -> new double[] {0});
        double gravity = (1 - 2 / 3.5) / (3.5 * 3.5);
        assertThat(firstStep(still, Schemes.of(BURGERS, 1))).isCloseTo(Math.sqrt(0.5 / gravity), within(1e-14));
    }

    @Test
    void theLastStepIsCutAndThenNothingHappens() {
        Simulation simulation = Simulation.start(UNIFORM, Schemes.of(Flows.PAPER, 2));
        simulation.advanceTo(1.1);
        simulation.step(1.1);
        assertThat(simulation.profile().time()).isEqualTo(1.1);
        assertThat(simulation.steps()).isEqualTo(2);
    }

    @Test
    void aValueThatIsNotANumberIsNeverRepaired() {
        Forcing poison = (time, radius, rates) -> Arrays.fill(rates, radius == 6.5 && time > 0 ? Double.NaN : 0);
        for (Problem sound : List.of(UNIFORM, new Problem(BURGERS, MESH, r -> new double[] {0.5}))) {
            Simulation simulation = Simulation.start(
                    new Problem(sound.model(), MESH, sound.initialData(), poison), Schemes.of(sound.model(), 1));
            assertThatThrownBy(() -> simulation.advanceTo(5))
                    .isInstanceOf(BreakdownException.class)
                    .hasMessageContainingAll("cell 4", "r = 6.5", "NaN");
            assertThat(simulation.steps()).isEqualTo(1);
            assertThat(simulation.profile().conserved(0)).doesNotContain(Double.NaN);
        }
    }

    @Test
    void anUnstableSchemeBreaksDownInsteadOfBeingRescued() {
        for (Problem problem : List.of(Workloads.euler(50), Workloads.burgers(50))) {
            Simulation simulation =
                    Simulation.start(problem, Schemes.of(problem.model(), 1).withCfl(5));
            assertThatThrownBy(() -> simulation.advanceTo(1000)).isInstanceOf(BreakdownException.class);
            assertThat(simulation.fallbacks().total()).isZero();
        }
    }

    @Test
    void exactAveragesIntegrateAroundAJump() {
        Problem problem = new Problem(BURGERS, MESH, new InitialData() {
            @Override
            public double[] at(double radius) {
                return new double[] {radius < 2.3 ? 1 / radius : -0.5};
            }

            @Override
            public List<Double> jumps() {
                return List.of(2.3);
            }
        });
        Simulation simulation = Simulation.start(problem, Schemes.of(BURGERS, 1).withAverages(Averages.EXACT));
        assertThat(simulation.profile().values("v")[0]).isCloseTo(StrictMath.log(1.15) - 0.35, within(1e-15));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Scheme euler = Schemes.of(Flows.PAPER, 1);
        assertRefused(() -> Simulation.start(UNIFORM, Schemes.of(BURGERS, 1)), "godunov");
        assertRefused(() -> Simulation.start(Workloads.burgers(8), euler), "roe");
        assertRefused(() -> Simulation.start(UNIFORM, euler.withAverages(Averages.EXACT)), "Burgers");
        assertRefused(
                () -> Simulation.start(new Problem(Flows.PAPER, MESH, r -> new double[] {1, r / 9}), euler), "r = 9.5");
        assertRefused(() -> new Problem(new Burgers(1.5), MESH, r -> new double[] {0}), "horizon");
        assertRefused(() -> new Mesh(3, 3, 8), "radii");
        assertRefused(() -> new Mesh(2, 3, 1), "2 cells");
        assertRefused(() -> new Mesh(2, 2 + 1e-14, 100), "too thin");
        assertRefused(() -> new Burgers(0), "mass");
        assertRefused(() -> euler.withCfl(0), "CFL");
        assertRefused(() -> Schemes.of(BURGERS, 4), "order");
        assertRefused(() -> Simulation.start(UNIFORM, euler).profile().values("p"), "[rho, v]");
    }

    @Test
    void schemesAreValues() {
        Scheme scheme = Schemes.of(Flows.PAPER, 3);
        assertThat(scheme.withCfl(0.2).withCfl(0.5)).isEqualTo(scheme).hasSameHashCodeAs(scheme);
        assertThat(scheme.withFallback(false)).isNotEqualTo(scheme);
        assertThat(scheme.withIntegrator(Schemes.of(BURGERS, 2).integrator()).order())
                .isEqualTo(2);
        assertThat(scheme).hasToString("balanced, roe, cweno3, tvd-rk3");
    }

    private static void assertRefused(Runnable action, String words) {
        assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(words);
    }

    private static double firstStep(Problem problem, Scheme scheme) {
        Simulation simulation = Simulation.start(problem, scheme);
        simulation.step(100);
        return simulation.time();
    }
}
