package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Problem;
import org.equipoise.solver.burgers.Godunov;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Geometry;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The procedure runs a model that has no black hole: u_t + u_r = 0. */
class FlatModelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aPulseMovesAtItsSpeedAndKeepsItsArea(int order) {
        Model model = new Advection();
        Mesh mesh = new Mesh(0.5, 4.5, 400);
        Problem problem = new Problem(model, mesh, r -> new double[] {r > 1 && r < 2 ? 1 : 0});
        Simulation simulation =
                Simulation.start(problem, Schemes.of(model, order).withBalanced(false));
        simulation.advanceTo(1);
        double[] u = simulation.profile().values("u");
        double area = Arrays.stream(u).sum() * mesh.cellWidth();
        assertThat(area).isCloseTo(1, within(1e-9));
        // The two edges of the pulse are now at r = 2 and r = 3.
        assertThat(List.of(u[148], u[251])).allMatch(value -> value < 0.5);
        assertThat(List.of(u[151], u[248])).allMatch(value -> value > 0.5);
        assertThat(model.horizon()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aPulseCrossesAPeriodicSeamAsItDoesAnyFace(int order) {
        double[] inside = afterOneUnitOfTime(order, r -> new double[] {r > -1.5 && r < -1 ? 1 : 0});
        double[] across = afterOneUnitOfTime(order, r -> new double[] {r > 0.5 && r < 1 ? 1 : 0});
        for (int cell = 0; cell < 320; cell++) {
            assertThat(across[(cell + 160) % 320]).isEqualTo(inside[cell]);
        }
        assertThat(Arrays.stream(across).sum()).isCloseTo(40, within(1e-13));
    }

    private static double[] afterOneUnitOfTime(int order, InitialData data) {
        Model model = new Advection();
        Simulation simulation = Simulation.start(
                new Problem(model, new Mesh(-2, 2, 320), data),
                Schemes.of(model, order).withBoundaries(Boundary.PERIODIC, Boundary.PERIODIC));
        simulation.advanceTo(1);
        return simulation.profile().values("u");
    }

    private record Advection() implements Discretizable {
        @Override
        public String name() {
            return "advection";
        }

        @Override
        public List<String> variables() {
            return List.of("u");
        }

        @Override
        public double[] toConserved(double... primitive) {
            return primitive.clone();
        }

        @Override
        public double[] toPrimitive(double... conserved) {
            return conserved.clone();
        }

        @Override
        public boolean admits(double... primitive) {
            return true;
        }

        @Override
        public Geometry geometry() {
            return Geometry.FLAT;
        }

        @Override
        public NumericalFlux defaultFlux() {
            // A scheme must name a flux, but this physics always takes the upwind value.
            return Godunov.INSTANCE;
        }

        @Override
        public Physics physics(Grid grid, Sampling sampling, NumericalFlux flux) {
            return new Upwind(new Block(1, sampling));
        }
    }

    private record Upwind(Block block) implements Physics {
        @Override
        public void findSteadyStates() {
            useCellValues();
        }

        @Override
        public void useCellValues() {
            block.useCellValues();
        }

        @Override
        public void findFluxes() {
            System.arraycopy(block.outerFace[0], 0, block.flux[0], 1, block.size - 1);
        }

        @Override
        public void addNodeSources() {}

        @Override
        public double largestSpeed(double[][] state, int from, int to) {
            return 1;
        }

        @Override
        public boolean admitsAll(double[][] state, int from, int to) {
            return true;
        }

        @Override
        public boolean admits(double[][] state, int cell) {
            return true;
        }

        @Override
        public String describe(double[][] state, int cell) {
            return "u is " + state[0][cell];
        }
    }
}
