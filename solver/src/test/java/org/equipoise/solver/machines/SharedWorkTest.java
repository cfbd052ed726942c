package org.equipoise.solver.machines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Flows;
import org.equipoise.solver.fixtures.OwnLimiter;
import org.equipoise.solver.fixtures.Workloads;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Seams;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.solver.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Remembering a block's rates, or giving the block to another thread, must not change a bit. */
class SharedWorkTest {
    /** Counts the blocks that are worked out, and can deny that the physics is local. */
    private record Watch(boolean local, int threads, AtomicInteger blocks) implements Seams {
        Watch(boolean local, int threads) {
            this(local, threads, new AtomicInteger());
        }

        @Override
        public Physics physics(Physics physics, Grid grid) {
            return (Physics) Proxy.newProxyInstance(
                    Physics.class.getClassLoader(), new Class<?>[] {Physics.class}, (proxy, method, arguments) -> {
                        blocks.addAndGet(method.getName().equals("findFluxes") ? 1 : 0);
                        return method.getName().equals("isLocal") ? local : method.invoke(physics, arguments);
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWaveThatRunsIntoSettledBlocksIsNotMissed(boolean euler) {
        Problem problem = euler ? Workloads.euler(1020) : Workloads.burgers(1020);
        int saved = 0;
        for (Scheme scheme : AllSchemes.balanced(problem.model())) {
            Watch remembering = new Watch(true, 1);
            Watch forgetting = new Watch(false, 1);
            requireSameBits(problem, scheme, 600 / (scheme.order() * scheme.order()), remembering, forgetting);
            saved += forgetting.blocks.get() - remembering.blocks.get();
        }
        assertThat(saved).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void threeThreadsGiveTheBitsOfOne(int order) {
        for (Problem problem : new Problem[] {Workloads.burgers(50_000), Workloads.euler(50_000)}) {
            requireSameBits(
                    problem, Workloads.scheme(problem, order), 6 / order, new Watch(true, 3), new Watch(false, 1));
        }
    }

    // The cells of one block need every solve, from the series alone to the bracket, and different numbers of rounds.
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aSteadyStateDoesNotDependOnTheOtherCellsOfItsBlock(int order) {
        Scheme scheme = Schemes.of(Flows.PAPER, order);
        Grid grid = new Grid(new Mesh(2, 10, 240), Flows.PAPER.geometry(), scheme);
        double[][] state = new double[2][grid.length()];
        for (int cell = 0; cell < grid.length(); cell++) {
            double[] conserved = Flows.PAPER.toConserved(1, 0.45 + 0.4 * StrictMath.sin(0.1 * cell));
            state[0][cell] = conserved[0];
            state[1][cell] = conserved[1];
        }
        Physics together = Flows.PAPER.physics(grid, grid.sampling, scheme.flux());
        together.block().moveTo(state, Grid.GHOSTS, 240);
        together.findSteadyStates();

        Physics alone = Flows.PAPER.physics(grid, grid.sampling, scheme.flux());
        for (int cell = 0; cell < 240; cell++) {
            alone.block().moveTo(state, Grid.GHOSTS + cell, 1);
            alone.findSteadyStates();
            assertThat(samples(alone.block(), 0)).as("cell %d", cell).isEqualTo(samples(together.block(), cell));
        }
    }

    private static List<Double> samples(Block block, int cell) {
        return Stream.of(block.innerFace, block.outerFace, block.source)
                .map(values -> values[1][cell])
                .toList();
    }

    @Test
    void aLargeMeshIsSharedAndASmallOneIsNot() {
        assertThat(threadsUsed(2000, 20)).isEqualTo(1);
        assertThat(threadsUsed(50_000, 2000)).isEqualTo(2);
    }

    @Test
    void aBreakdownNamesTheSameCellOnAnyNumberOfThreads() {
        DoubleBinaryOperator faulty = (backward, forward) -> Math.abs(forward) > 1e-9 ? Double.NaN : 0;
        Simulation alone = start(50_000, faulty, 1);
        Simulation shared = start(50_000, faulty, 3);

        assertThat(catchThrowable(() -> shared.step(1)))
                .isInstanceOf(BreakdownException.class)
                .hasMessage(catchThrowable(() -> alone.step(1)).getMessage());
    }

    private static int threadsUsed(int cells, int mostSteps) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        DoubleBinaryOperator flat = (backward, forward) -> {
            threads.add(Thread.currentThread());
            return 0;
        };
        Simulation simulation = start(cells, flat, 2);
        while (simulation.steps() < mostSteps && threads.size() < 2) {
            simulation.step(100);
        }
        return Math.min(2, threads.size());
    }

    private static Simulation start(int cells, DoubleBinaryOperator slope, int threads) {
        Problem problem = Workloads.burgers(cells);
        Scheme scheme = Workloads.scheme(problem, 2).withReconstruction(new OwnLimiter(slope));
        return Simulation.start(problem, scheme, new Watch(true, threads));
    }

    private static void requireSameBits(Problem problem, Scheme scheme, int steps, Seams tried, Seams plain) {
        Simulation one = Simulation.start(problem, scheme, tried);
        Simulation other = Simulation.start(problem, scheme, plain);
        for (int step = 0; step < steps; step++) {
            one.step(100);
            other.step(100);
        }
        assertThat(one.time()).as("%s", scheme).isEqualTo(other.time());
        assertThat(one.fallbacks()).as("%s", scheme).isEqualTo(other.fallbacks());
        for (int variable = 0; variable < problem.model().variables().size(); variable++) {
            assertThat(one.profile().conserved(variable))
                    .as("%s", scheme)
                    .isEqualTo(other.profile().conserved(variable));
        }
    }
}
