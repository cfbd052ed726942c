package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.Spacing;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StretchedMeshTest {
    private static final Spacing WAVY = Spacing.of("wavy", s -> s + 0.05 * StrictMath.sin(4 * Math.PI * s));

    private static Mesh logarithmic(double inner, double outer, int cells) {
        return new Mesh(inner, outer, cells, Spacing.logarithmic(inner, outer));
    }

    @Test
    void logarithmicFacesGrowByAConstantFactor() {
        Mesh mesh = logarithmic(1, 16, 4);
        assertThat(IntStream.rangeClosed(-1, 5).mapToDouble(mesh::face).toArray())
                .containsExactly(new double[] {0, 1, 2, 4, 8, 16, 24}, within(1e-14));
        assertThat(mesh.centre(2)).isCloseTo(6, within(1e-14));
        for (double position : new double[] {-1.5, 0, 2.25, 4, 5.5}) {
            assertThat(mesh.position(mesh.radius(position))).isCloseTo(position, within(1e-14));
        }
        assertThat(mesh.withCells(8).face(6)).isEqualTo(mesh.face(3));
    }

    @Test
    void aSpacingMustRise() {
        assertThatIllegalArgumentException().isThrownBy(() -> Spacing.of("f", s -> -s));
        assertThatIllegalArgumentException().isThrownBy(() -> Spacing.of("f", StrictMath::log));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spacing.of("f", s -> s + 0.01 * StrictMath.sin(200 * Math.PI * s)));
        assertThatIllegalArgumentException().isThrownBy(() -> Spacing.logarithmic(0, 1));
        Spacing crowded = Spacing.of("f", s -> StrictMath.pow(s, 12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Mesh(1, 2, 100, crowded))
                .withMessageContaining("cell 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void steadyStatesAreKept(int order) {
        Mesh wavy = new Mesh(3, 9, 40, WAVY);
        InitialData burgers = Flows.joined(Flows.burgers(1, 0.25, 1), 6, Flows.burgers(1, 0.25, -1));
        for (Problem problem : List.of(
                new Problem(Flows.PAPER, logarithmic(2.5, 3000, 100), Flows.transonic(Flows.PAPER, -1)),
                new Problem(Flows.PAPER, wavy, Flows.atRest(Flows.PAPER, 4)),
                new Problem(Flows.PAPER, logarithmic(3, 12, 40), Flows.SHOCK),
                new Problem(new Burgers(1), wavy, burgers))) {
            assertThat(Drift.inEpsilons(problem, Schemes.of(problem.model(), order), 40))
                    .as("%s", problem.mesh())
                    .isLessThan(450);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void theOrderIsKept(int order) {
        for (Model model : List.of(new Burgers(1), Flows.PAPER)) {
            for (boolean balanced : List.of(true, false)) {
                Scheme scheme = Schemes.of(model, order)
                        .withBalanced(balanced)
                        .withBoundaries(Boundary.LINEAR, Boundary.LINEAR);
                // Minmod flattens extrema, and shows its order only on finer meshes.
                int cells = order == 2 ? 512 : 64;
                double gain = change(model, scheme, cells) / change(model, scheme, 2 * cells);
                assertThat(StrictMath.log(gain) / StrictMath.log(2))
                        .as("%s", scheme)
                        .isGreaterThan(order - 0.2);
            }
        }
    }

    /** How much the middle quarter of the solution changes when the cells are halved. */
    private static double change(Model model, Scheme scheme, int cells) {
        Mesh mesh = new Mesh(3, 9, 2 * cells, WAVY);
        double[] coarse = solve(model, scheme, mesh.withCells(cells));
        double[] fine = solve(model, scheme, mesh);
        double sum = 0;
        for (int cell = cells * 3 / 8; cell < cells * 5 / 8; cell++) {
            sum += Math.abs(mesh.width(2 * cell) * (fine[2 * cell] - coarse[cell])
                    + mesh.width(2 * cell + 1) * (fine[2 * cell + 1] - coarse[cell]));
        }
        return sum;
    }

    private static double[] solve(Model model, Scheme scheme, Mesh mesh) {
        InitialData data = r -> model instanceof Burgers
                ? new double[] {-0.6 + 0.1 * StrictMath.sin(2 * r)}
                : new double[] {2 + 0.3 * StrictMath.sin(2 * r), -0.1};
        Simulation simulation = Simulation.start(new Problem(model, mesh, data), scheme);
        simulation.advanceTo(0.7);
        return simulation.profile().conserved(0);
    }

    // The density changes by a quarter from cell to cell. Without more damping, this would grow to 1e-2.
    @Test
    void orderFiveFlushesAWaveOutOfACoarseInflow() {
        Euler cold = new Euler(1, 0.1);
        Mesh mesh = logarithmic(2.5, 12, 14);
        InitialData bumped = Flows.bumped(Flows.transonic(cold, -1), 1e-10, 3.7, 10);

        assertThat(Drift.inEpsilons(new Problem(cold, mesh, bumped), Schemes.of(cold, 5), 80) * Math.ulp(1.0))
                .isLessThan(1e-9);
    }

    // Left to the flux, about one in six of these shocks would leave its face.
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void roundingMovesNoBurgersShockOffItsFace(int order) {
        Mesh mesh = order == 5 ? new Mesh(2, 4, 16) : logarithmic(2, 4, 16);
        for (int face = 2; face < 15; face++) {
            double invariant = 0.1 * face;
            InitialData shock =
                    Flows.joined(Flows.burgers(1, invariant, 1), mesh.face(face), Flows.burgers(1, invariant, -1));
            Problem problem = new Problem(new Burgers(1), mesh, shock);
            assertThat(Drift.inEpsilons(problem, Schemes.of(problem.model(), order), 50))
                    .as("face %d", face)
                    .isLessThan(2000);
        }
    }

    @Test
    void eachCellLimitsTheStepByItsOwnWidth() {
        // Here v = −1 stays, and the first cell is crossed fastest: it is 2 wide, and the lapse at r = 3 is 1/3.
        Problem problem = new Problem(new Burgers(1), logarithmic(2, 32, 4), r -> new double[] {-1});
        Simulation simulation = Simulation.start(problem, Schemes.of(problem.model(), 1));
        simulation.step(100);
        assertThat(simulation.time()).isCloseTo(0.5 * 2 * 3, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aSlowShockKeepsItsSpeedAndTheMassAcrossUnequalCells(int order) {
        // Far from the hole space is flat. A shock of Mach 3 moves at 0.006.
        double density = (0.9 / (1 - 0.81)) / (0.1 / (1 - 0.01));
        InitialData data = r -> r < 1e12
                ? new double[] {1, 0.906 / (1 + 0.9 * 0.006)}
                : new double[] {density, 0.106 / (1 + 0.1 * 0.006)};
        Mesh mesh = new Mesh(1e12 - 32, 1e12 + 32, 64, WAVY);
        Simulation simulation = Simulation.start(
                new Problem(new Euler(1, 0.3), mesh, data),
                Schemes.of(Flows.PAPER, order).withBoundaries(Boundary.FIXED, Boundary.FIXED));
        double[] start = simulation.profile().conserved(0);
        simulation.advanceTo(1500);
        double[] end = simulation.profile().conserved(0);
        double jump = start[63] - start[0];
        double position = mesh.position(1e12 + 9);
        double moved = 0;
        for (int cell = 0; cell < 64; cell++) {
            moved += mesh.width(cell) * (start[cell] - end[cell]) / jump;
            double behind = Math.max(0, Math.min(1, cell + 1 - position));
            assertThat(end[cell]).as("cell %d", cell).isCloseTo(start[0] + behind * jump, within(5e-3 * jump));
        }
        assertThat(moved).isCloseTo(9, within(2e-3));
    }

    @Test
    void aShockHardlyOvershoots() {
        Burgers model = new Burgers(1e-9);
        Problem problem = new Problem(model, logarithmic(1, 100, 40), r -> new double[] {r < 10 ? 0.9 : 0.1});
        for (int order : AllSchemes.ORDERS) {
            Simulation simulation = Simulation.start(problem, Schemes.of(model, order));
            simulation.advanceTo(20);
            assertThat(Arrays.stream(simulation.profile().values("v")).boxed())
                    .as("order %d", order)
                    .allMatch(v -> v > 0.09 && v < 0.91);
        }
    }
}
