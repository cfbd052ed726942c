package org.equipoise.solver.burgers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.schwarzschild.Schwarzschild;
import org.equipoise.solver.simulation.Schemes;
import org.junit.jupiter.api.Test;

class ExactAveragesTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(16, 0, 1);
    private static final int CELL = Grid.GHOSTS + 1;

    private static Grid grid(int cells) {
        return new Grid(
                new Mesh(2, 4, cells),
                new Schwarzschild(1),
                Schemes.of(new Burgers(1), 1).withAverages(Averages.EXACT));
    }

    @Property(tries = 100, seed = "11")
    void averagesMatchQuadratureAndGiveBackTheirSteadyState(
            @ForAll @DoubleRange(min = 0.01, max = 1.5) double invariant,
            @ForAll @IntRange(min = 3, max = 500) int cells) {
        Grid grid = grid(cells);
        double from = grid.faces.radius(CELL);
        double width = grid.faces.radius(CELL + 1) - from;
        double average = RULE.integrate(x -> Math.sqrt(1 - invariant * (1 - 2 / (from + x * width))));
        double centreSquare = 1 - invariant * grid.centres.fluxFactor[CELL];

        ExactAverages exact = new ExactAverages(grid);
        assertThat(exact.average(CELL, CELL, centreSquare)).isCloseTo(average, within(1e-15));
        assertThat(exact.centreSquare(CELL, average)).isCloseTo(centreSquare, within(2e-15));
    }

    @Test
    void noSteadyStateIsSlowerThanTheOneThatStopsAtTheOuterFace() {
        Grid grid = grid(10);
        ExactAverages exact = new ExactAverages(grid);
        double stopping = 1 - grid.centres.fluxFactor[CELL] / grid.faces.fluxFactor[CELL + 1];
        double slowest = exact.average(CELL, CELL, stopping * (1 + 1e-12));
        assertThat(exact.centreSquare(CELL, slowest * 0.999)).isNaN();
        assertThat(exact.centreSquare(CELL, slowest * 1.001)).isCloseTo(stopping, within(0.01 * stopping));
    }
}
