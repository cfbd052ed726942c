package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Spacing;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The balanced fifth-order scheme keeps its order where the steady states or the mesh are not smooth. */
class FifthOrderTest {
    static Stream<Problem> sonicFlows() {
        Mesh mesh = new Mesh(3, 11, 64);
        return Stream.of(
                new Problem(new Burgers(1), mesh, r -> new double[] {0.3 * StrictMath.tanh(r - 7.1)}),
                new Problem(Flows.PAPER, mesh, r -> new double[] {1, 0.3 + 0.1 * StrictMath.tanh(r - 7.1)}),
                new Problem(Flows.PAPER, mesh, Flows.bumped(Flows.transonic(Flows.PAPER, -1), 0.003, 7.2, 1)));
    }

    @ParameterizedTest
    @MethodSource("sonicFlows")
    void throughTheSpeedOfSound(Problem problem) {
        assertThat(order(problem)).isGreaterThan(4.8);
    }

    @Test
    void atAnExtremumWhereTheWidthsJump() {
        Mesh mesh = new Mesh(3, 11, 64, Spacing.of("kinked", s -> s < 0.5 ? s : 2 * s - 0.5));
        double kink = mesh.face(32);

        assertThat(order(new Problem(new Burgers(1e-9), mesh, r ->
                        new double[] {0.5 + 0.1 * StrictMath.cos(r - kink)})))
                .isGreaterThan(4.8);
    }

    private static double order(Problem problem) {
        int cells = problem.mesh().cells();
        return StrictMath.log(change(problem, cells) / change(problem, 2 * cells)) / StrictMath.log(2);
    }

    /** How much the middle half of the solution changes when the cells are halved. */
    private static double change(Problem problem, int cells) {
        double[] coarse = amounts(problem, cells);
        double[] fine = amounts(problem, 2 * cells);
        return IntStream.range(cells / 4, cells * 3 / 4)
                .mapToDouble(cell -> Math.abs(fine[2 * cell] + fine[2 * cell + 1] - coarse[cell]))
                .sum();
    }

    private static double[] amounts(Problem problem, int cells) {
        Mesh mesh = problem.mesh().withCells(cells);
        Simulation simulation = Simulation.start(
                new Problem(problem.model(), mesh, problem.initialData()),
                Schemes.of(problem.model(), 5).withBoundaries(Boundary.FIXED, Boundary.FIXED));
        simulation.advanceTo(0.5);
        double[] values = simulation.profile().conserved(0);
        return IntStream.range(0, cells)
                .mapToDouble(cell -> mesh.width(cell) * values[cell])
                .toArray();
    }
}
