package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One first-order step at an inflow edge, worked out by hand from the ghost that each boundary promises. */
class BoundariesTest {
    private static final double STEP = 0.01;

    @ParameterizedTest
    @EnumSource(names = {"FIXED", "STEADY", "COPY", "LINEAR"})
    void atTheInnerEdge(Boundary boundary) {
        assertEdge(boundary, 1, 4.5, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED", "STEADY", "COPY", "LINEAR"})
    void atTheOuterEdge(Boundary boundary) {
        assertEdge(boundary, -1, 7.5, 3);
    }

    @Test
    void anAtmosphereStaysAtRestBetweenWalls() {
        Problem problem = new Problem(Flows.PAPER, new Mesh(4, 10, 60), Flows.atRest(Flows.PAPER, 6));
        for (Scheme scheme : AllSchemes.balanced(Flows.PAPER)) {
            assertThat(Drift.inEpsilons(problem, scheme.withBoundaries(Boundary.WALL, Boundary.WALL), 50))
                    .as("%s", scheme)
                    .isLessThan(50);
        }
    }

    @Test
    void aWallStopsAnInflowWithAShock() {
        // Gravity is negligible here. The jump conditions give the density behind a shock that stops v = 0.3 = k.
        Euler model = new Euler(1e-9, 0.3);
        Problem problem = new Problem(model, new Mesh(1e4, 1e4 + 1, 100), r -> new double[] {1, -0.3});
        double strength = 1.09 * 0.3 / (0.3 * Math.sqrt(0.91));
        double compression = StrictMath.pow(0.5 * (strength + Math.sqrt(strength * strength + 4)), 2);
        for (Scheme scheme : AllSchemes.balancedAndStandard(model)) {
            Simulation simulation = Simulation.start(problem, scheme.withBoundaries(Boundary.WALL, Boundary.FIXED));
            simulation.advanceTo(3);
            assertThat(simulation.profile().values("rho")[15]).as("%s", scheme).isCloseTo(compression, within(0.03));
        }
    }

    @Test
    void boundariesThatCannotBeAreRefused() {
        Burgers model = new Burgers(1);
        Problem problem = new Problem(model, new Mesh(4, 8, 4), r -> new double[] {0.5});
        Scheme scheme = Schemes.of(model, 1);
        assertThatThrownBy(() -> Simulation.start(problem, scheme.withBoundaries(Boundary.WALL, Boundary.COPY)))
                .hasMessageContaining("no odd variable");
        assertThatThrownBy(() -> Simulation.start(problem, scheme.withBoundaries(Boundary.PERIODIC, Boundary.COPY)))
                .hasMessageContaining("periodic too");
        assertThatThrownBy(() -> Simulation.start(problem, scheme.withBoundaries(Boundary.PERIODIC, Boundary.PERIODIC)))
                .hasMessageContaining("differs at the two ends");
        assertThatThrownBy(() -> new Problem(model, new Mesh(-1, 8, 4), problem.initialData()))
                .hasMessageContaining("inside the horizon");
    }

    private static void assertEdge(Boundary boundary, int direction, double radius, int cell) {
        InitialData data = r -> new double[] {direction * (0.5 + 0.004 * r * r)};
        double v = data.at(radius)[0];
        double beyond = radius - direction;
        double ghost = switch (boundary) {
            case FIXED -> data.at(beyond)[0];
            case COPY -> v;
            case LINEAR -> 2 * v - data.at(radius + direction)[0];
            case STEADY -> Math.sqrt(1 - (1 - v * v) * (1 - 2 / beyond) / (1 - 2 / radius));
            case PERIODIC, WALL -> throw new AssertionError(boundary);
        };
        double gain = direction * (flux(ghost, radius - 0.5 * direction) - flux(v, radius + 0.5 * direction));
        double expected = v + STEP * (gain + 2 * (v * v - 1) / (radius * radius));

        Burgers model = new Burgers(1);
        Simulation simulation = Simulation.start(
                new Problem(model, new Mesh(4, 8, 4), data),
                Schemes.of(model, 1).withBalanced(false).withBoundaries(boundary, boundary));
        simulation.advanceTo(STEP);
        assertThat(simulation.profile().values("v")[cell]).isCloseTo(expected, within(1e-15));
    }

    private static double flux(double v, double radius) {
        return (1 - 2 / radius) * (v * v - 1) / 2;
    }
}
