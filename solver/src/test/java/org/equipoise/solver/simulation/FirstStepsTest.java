package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;

/** In three steps no cell of a steady state moves by more than a few roundings of its own size. */
class FirstStepsTest {
    private static final double BOUND = 64 * Math.ulp(1.0);
    private static final Euler WARM = new Euler(2, 0.7);
    private static final InitialData RISING = Flows.burgers(1.5, 0.9, 1);
    private static final InitialData FALLING = Flows.burgers(1.5, 0.9, -1);
    private static final InitialData ACCRETION = Flows.transonic(Flows.PAPER, -1);
    private static final InitialData WIND = Flows.transonic(WARM, 1);
    private static final InitialData INWARD_SHOCK =
            Flows.joined(Flows.through(Flows.PAPER, 6, 24.4375, -0.15), 6, Flows.through(Flows.PAPER, 6, 4, -0.6));
    private static final InitialData REST = Flows.atRest(WARM, 6);

    @Test
    void burgers() {
        Burgers model = new Burgers(1.5);
        assertStill(model, new Mesh(3, 6, 10), FALLING);
        assertStill(model, new Mesh(4, 8, 10), RISING);
        assertStill(model, new Mesh(3, 3.5, 20), Flows.joined(RISING, 3.25, FALLING));
        assertStill(model, new Mesh(3, 6, 10), Flows.joined(RISING, 4.5, FALLING));
    }

    @Test
    void euler() {
        assertStill(Flows.PAPER, new Mesh(2, 10, 20), Flows.SHOCK);
        assertStill(Flows.PAPER, new Mesh(4, 8, 20), INWARD_SHOCK);
        assertStill(Flows.PAPER, new Mesh(3, 10, 20), Flows.OUTFLOW);
        assertStill(Flows.PAPER, new Mesh(2, 4, 255), Flows.INFLOW);
        assertStill(WARM, new Mesh(6, 7, 12), REST);
    }

    @Test
    void transonic() {
        assertStill(Flows.PAPER, new Mesh(2, 10, 20), ACCRETION);
        assertStill(Flows.PAPER, new Mesh(6, Flows.PAPER.sonicRadius(), 10), ACCRETION);
        assertStill(WARM, new Mesh(WARM.sonicRadius() - 0.525, WARM.sonicRadius() + 0.475, 20), WIND);
    }

    private static void assertStill(Model model, Mesh mesh, InitialData data) {
        for (int order = 1; order <= 3; order++) {
            for (Boundary boundary : List.of(Boundary.FIXED, Boundary.STEADY)) {
                Scheme scheme = Schemes.of(model, order).withBoundaries(boundary, boundary);
                assertStill(new Problem(model, mesh, data), scheme);
                if (model instanceof Burgers) {
                    assertStill(new Problem(model, mesh, data), scheme.withAverages(Averages.EXACT));
                }
            }
        }
    }

    private static void assertStill(Problem problem, Scheme scheme) {
        Simulation simulation = Simulation.start(problem, scheme);
        Profile start = simulation.profile();
        for (int step = 0; step < 3; step++) {
            simulation.step(100);
        }
        double[] size = start.conserved(0);
        double worst = 0;
        for (int variable = 0; variable < problem.model().variables().size(); variable++) {
            double[] before = start.conserved(variable);
            double[] after = simulation.profile().conserved(variable);
            for (int cell = 0; cell < size.length; cell++) {
                worst = Math.max(worst, Math.abs((after[cell] - before[cell]) / size[cell]));
            }
        }
        assertThat(worst)
                .as("%s, %s, %s", problem.mesh(), scheme, scheme.outerBoundary())
                .isLessThan(BOUND);
    }
}
