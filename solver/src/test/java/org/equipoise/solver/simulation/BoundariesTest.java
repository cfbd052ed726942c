package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.burgers.Burgers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One first-order step at an inflow edge, worked out by hand from the ghost that each boundary promises. */
class BoundariesTest {
    private static final double STEP = 0.01;

    @ParameterizedTest
    @EnumSource
    void atTheInnerEdge(Boundary boundary) {
        assertEdge(boundary, 1, 4.5, 0);
    }

    @ParameterizedTest
    @EnumSource
    void atTheOuterEdge(Boundary boundary) {
        assertEdge(boundary, -1, 7.5, 3);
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
