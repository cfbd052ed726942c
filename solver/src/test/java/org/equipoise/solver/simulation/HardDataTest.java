package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.Spacing;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardDataTest {
    private static final Problem SEPARATING = new Problem(
            Flows.PAPER, new Mesh(3, 10, 60), r -> r < 6 ? new double[] {1, -0.999} : new double[] {1e-8, 0.999});

    record Piece(double logDensity, double velocity) {}

    record Setup(double soundSpeed, double innerRadius, int cells, List<Piece> pieces) {
        Problem problem() {
            Mesh mesh = new Mesh(innerRadius, innerRadius + 8, cells);
            InitialData data = r -> {
                Piece piece = pieces.get((int) ((r - innerRadius) / 8 * pieces.size()));
                return new double[] {StrictMath.pow(10, piece.logDensity), piece.velocity};
            };
            return new Problem(new Euler(1, soundSpeed), mesh, data);
        }
    }

    @Provide
    Arbitrary<Setup> setups() {
        Arbitrary<Double> velocities = Arbitraries.oneOf(
                Arbitraries.of(-0.999, 0.999, 0.0),
                Arbitraries.doubles().between(-0.999, 0.999).ofScale(6));
        Arbitrary<Double> logDensities = Arbitraries.oneOf(
                Arbitraries.of(-12.0, -8.0, 0.0, 8.0), Arbitraries.doubles().between(-4, 4));
        return Combinators.combine(
                        Arbitraries.doubles().between(0.01, 0.99),
                        Arbitraries.of(2.0, 2.0, 2.1, 6.0, 100.0),
                        Arbitraries.integers().between(20, 70),
                        Combinators.combine(logDensities, velocities)
                                .as(Piece::new)
                                .list()
                                .ofMinSize(2)
                                .ofMaxSize(6))
                .as(Setup::new);
    }

    @Tag("slow")
    @Property(tries = 1000, seed = "20111107", shrinking = ShrinkingMode.OFF)
    void randomPiecewiseDataStayAdmissible(@ForAll("setups") Setup setup, @ForAll @IntRange(max = 3) int standard) {
        Problem problem = setup.problem();
        for (int order = 1; order <= 3; order++) {
            assertAdmissible(problem, Schemes.of(problem.model(), order).withBalanced(order != standard));
        }
    }

    @Tag("slow")
    @Property(tries = 120, seed = "20111107", shrinking = ShrinkingMode.OFF)
    void soTheyDoAtOrderFiveOnStretchedMeshesAndBetweenWalls(
            @ForAll("setups") Setup setup, @ForAll boolean balanced, @ForAll boolean stretched, @ForAll boolean walls) {
        Problem problem = setup.problem();
        double inner = problem.mesh().innerRadius();
        Mesh mesh = new Mesh(
                inner, inner + 8, setup.cells(), stretched ? Spacing.logarithmic(inner, inner + 8) : Spacing.UNIFORM);
        Boundary boundary = walls ? Boundary.WALL : Boundary.STEADY;
        assertAdmissible(
                new Problem(problem.model(), mesh, problem.initialData()),
                Schemes.of(problem.model(), 5).withBalanced(balanced).withBoundaries(boundary, boundary));
    }

    private static void assertAdmissible(Problem problem, Scheme scheme) {
        Simulation simulation = Simulation.start(problem, scheme);
        // A bound on the steps, so that a run that crawls fails too.
        for (int step = 0; step < 2000; step++) {
            simulation.step(2);
        }
        assertThat(simulation.time()).as("%s", scheme).isEqualTo(2);
        assertThat(Arrays.stream(simulation.profile().values("rho")).min().orElseThrow())
                .isPositive();
        assertThat(Arrays.stream(simulation.profile().values("v"))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThan(1);
    }

    @Test
    void repairsAreCounted() {
        Simulation simulation = Simulation.start(SEPARATING, Schemes.of(Flows.PAPER, 3));
        simulation.advanceTo(2);
        Fallbacks fallbacks = simulation.fallbacks();
        assertThat(fallbacks.flattenedCells()).isPositive();
        assertThat(fallbacks.firstOrderCells()).isPositive();
        assertThat(fallbacks.total())
                .isEqualTo(fallbacks.flattenedCells()
                        + fallbacks.firstOrderCells()
                        + fallbacks.halvedSteps()
                        + fallbacks.cappedCells());
    }

    @Test
    void withoutTheFallbackTheSameRunBreaksDownAndSaysWhere() {
        Simulation simulation =
                Simulation.start(SEPARATING, Schemes.of(Flows.PAPER, 3).withFallback(false));
        assertThatThrownBy(() -> simulation.advanceTo(2)).isInstanceOfSatisfying(BreakdownException.class, e -> {
            assertThat(e.time()).isGreaterThan(simulation.time());
            assertThat(e.radius()).isEqualTo(SEPARATING.mesh().centre(e.cell())).isBetween(5.5, 6.5);
            assertThat(e).hasMessageContainingAll("t = " + e.time(), "cell " + e.cell(), "r = " + e.radius());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aFlowThatOutrunsDoublePrecisionIsCappedAndCounted(int order) {
        Euler stiff = new Euler(1, 0.99);
        Problem blast = new Problem(stiff, new Mesh(2, 10, 100), r -> new double[] {r < 6 ? 1e8 : 1, 0.999});
        Simulation simulation = Simulation.start(blast, Schemes.of(stiff, order));
        simulation.advanceTo(2);
        assertThat(simulation.fallbacks().cappedCells()).isPositive();
        assertThat(simulation.steps()).isLessThan(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void coldGasAtRestOnTheHorizonFallsIn(int order) {
        Euler cold = new Euler(1, 0.06);
        Problem problem = new Problem(cold, new Mesh(2, 10, 24), r -> new double[] {1, 0});
        Simulation simulation = Simulation.start(problem, Schemes.of(cold, order));
        simulation.advanceTo(3);
        assertThat(simulation.profile().values("v")[0]).isBetween(-1.0, -0.1);
    }

    @Test
    void gentleDataNeedNoRepair() {
        Problem problem = new Problem(Flows.PAPER, new Mesh(2, 10, 100), Flows.bumped(Flows.OUTFLOW, -0.01, 6, 4));
        for (int order : AllSchemes.ORDERS) {
            Simulation simulation = Simulation.start(problem, Schemes.of(Flows.PAPER, order));
            simulation.advanceTo(5);
            assertThat(simulation.fallbacks()).isEqualTo(Fallbacks.NONE);
        }
    }
}
