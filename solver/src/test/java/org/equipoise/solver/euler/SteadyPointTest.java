package org.equipoise.solver.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.fixtures.Precise;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.schwarzschild.Schwarzschild;
import org.equipoise.solver.simulation.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast solve against 40-digit values from a bracketed one, where it is hardest. */
class SteadyPointTest {
    private static final double EPSILON = Math.ulp(1.0);

    /** The steady state through one cell's centre, followed to one of its faces. */
    private record Step(double k, double radius, double width, double v, int face) {
        Grid grid() {
            return new Grid(
                    new Mesh(radius, radius + 2 * width, 2), new Schwarzschild(1), Schemes.of(new Euler(1, k), 1));
        }

        double from() {
            return grid().centres.radius(Grid.GHOSTS);
        }

        double to() {
            return grid().faces.radius(Grid.GHOSTS + face);
        }

        SteadyPoint solve() {
            return solve(new double[2][grid().length()]);
        }

        SteadyPoint solve(double[][] neighbours) {
            EulerPhysics physics = new EulerPhysics(new Euler(1, k), grid(), Sampling.FACES, EulerFluxes.ROE);
            SteadyRoots roots = new SteadyRoots(physics, new SteadyBranch(physics.gas, true));
            SteadySeries series = new SteadySeries(physics.gas, physics.centres);
            SteadyPoint point = new SteadyPoint(physics, series, roots, physics.grid.faces, face);
            physics.block.moveTo(neighbours, Grid.GHOSTS, 1);
            physics.centres.z[0] = 1;
            physics.centres.v[0] = v;
            series.expand(0);
            point.solve(0, 1);
            point.sampleInto(physics.block.innerFace);
            return point;
        }

        void assertAccurate() {
            Precise precise = new Precise(1, k);
            double exact = precise.speed(precise.level(from(), v, to()), Math.abs(v) > k);
            double found = Math.abs(v) * (1 + solve().shift[0]);
            if (Double.isNaN(exact)) {
                assertThat(found).as("%s", this).isNaN();
                return;
            }
            // The equation's terms are as large as the change, and their rounding is divided by its slope at the root.
            double exponent = 2 * k * k / (1 - k * k);
            double change = Math.abs(StrictMath.log(exact / Math.abs(v)));
            double slope = Math.abs(exponent - 2 * exact * exact / (1 - exact * exact));
            double terms = (1 + 2 * exponent) * width / radius + exponent * change;
            // And δ itself is rounded, which tells where v falls to a small part of itself.
            double rounding = Math.max(1, Math.abs(v) / exact);
            assertThat(found / exact)
                    .as("%s", this)
                    .isCloseTo(1, within(4 * EPSILON * (rounding + change + terms / slope)));
        }
    }

    @Property(tries = 300, seed = "6")
    void anywhere(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k,
            @ForAll @DoubleRange(min = 2.2, max = 50) double radius,
            @ForAll @DoubleRange(min = -4, max = -1.5) double logWidth,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double speed,
            @ForAll @IntRange(max = 1) int face) {
        new Step(k, radius, StrictMath.pow(10, logWidth), -speed - 1e-4, face).assertAccurate();
    }

    @Property(tries = 200, seed = "7")
    void nearTheSpeedOfSound(
            @ForAll @DoubleRange(min = 0.01, max = 0.98) double k,
            @ForAll @DoubleRange(min = -8, max = -2) double logDistance,
            @ForAll boolean supersonic,
            @ForAll @DoubleRange(min = -6, max = -2) double logWidth,
            @ForAll @IntRange(max = 1) int face) {
        double v = k * (1 + (supersonic ? 1 : -1) * StrictMath.pow(10, logDistance));
        new Step(k, 4, StrictMath.pow(10, logWidth), v, face).assertAccurate();
    }

    @Property(tries = 200, seed = "8")
    void nearTheHorizon(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k,
            @ForAll @IntRange(min = 1, max = 20) int cell,
            @ForAll @DoubleRange(min = -7, max = -2.1) double logGap,
            @ForAll @IntRange(max = 1) int face) {
        new Step(k, 2 + cell * 1e-3, 1e-3, -1 + StrictMath.pow(10, logGap), face).assertAccurate();
    }

    @Property(tries = 200, seed = "9")
    void nearlyAtRest(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k,
            @ForAll @IntRange(min = -200, max = -4) int decade,
            @ForAll @DoubleRange(min = -4, max = -2) double logWidth,
            @ForAll @IntRange(max = 1) int face) {
        new Step(k, 5, StrictMath.pow(10, logWidth), StrictMath.pow(10, decade), face).assertAccurate();
    }

    @Test
    void newtonsMethodIsAsAccurateOnWideCells() {
        for (double k : new double[] {0.1, 0.3, 0.6}) {
            for (double v : new double[] {1e-4, -0.05, 0.9}) {
                for (double width : new double[] {10, 20, 40}) {
                    new Step(k, 100, width, v, 0).assertAccurate();
                    new Step(k, 100, width, v, 1).assertAccurate();
                }
            }
        }
    }

    // Widths that grow in small steps pass every limit at which one solve hands over to the next.
    @ParameterizedTest
    @CsvSource({
        "0.01, 0.001, 0.01",
        "0.3, 0.05, 2",
        "0.3, 0.33, 2",
        "0.3, -0.8, 2",
        "0.6, 0.3, 2",
        "0.9, 0.2, 2",
        "0.99, 0.999, 0.1"
    })
    void eachSolveIsAccurateUpToItsLimit(double k, double v, double widest) {
        for (double width = 1e-7; width < widest; width *= 1.3) {
            new Step(k, 3, width, v, 0).assertAccurate();
            new Step(k, 3, width, v, 1).assertAccurate();
        }
    }

    @Test
    void aSonicCellTakesTheBranchOfItsNeighbourOnThatSide() {
        Step inwards = new Step(0.3, 4, 0.01, -0.3, 0);
        double[] energies = {2, 2, 2, 2, 2, 2, 2, 2};
        double[][] fastInside = {energies, {0, 0, -1.8, 0, -0.4, 0, 0, 0}};
        double[][] slowInside = {energies, {0, 0, -0.4, 0, -1.8, 0, 0, 0}};
        assertThat(inwards.solve(fastInside).shift[0]).isGreaterThan(0.01);
        assertThat(inwards.solve(slowInside).shift[0]).isLessThan(-0.01);
    }

    @Test
    void atRestTheDensityIsHydrostatic() {
        for (double k : new double[] {0.01, 0.3, 0.99}) {
            Step step = new Step(k, 5, 0.01, 0, 1);
            double exact = new Precise(1, k).densityAtRest(step.from(), step.to());
            assertThat(step.solve().block.innerFace[0][0] / exact).isCloseTo(1, within(40 * EPSILON));
        }
    }

    @Test
    void theSampledStateSatisfiesTheSteadyEquations() {
        for (double v : new double[] {-0.8, 0.1, 0.6}) {
            Gas gas = new Gas(0.3);
            double width = 1e-4;
            double[] change = new double[2];
            for (int face = 0; face < 2; face++) {
                Step step = new Step(0.3, 5, width, v, face);
                double[][] conserved = step.solve().block.innerFace;
                double z = gas.boostedDensity(conserved[0][0], conserved[1][0]);
                double weight = (2 * face - 1) * (1 - 2 / step.to()) / width;
                change[0] += weight * conserved[1][0];
                change[1] += weight * gas.momentumFlux(z, gas.velocity(conserved[0][0], conserved[1][0]));
            }
            double r = 5 + width / 2;
            double[] source = {
                gas.energySource(gas.momentum(1, v), 1 - 2 / r, 1 / r), gas.momentumSource(1, v, 1 - 2 / r, 1 / r, 1)
            };
            assertThat(change).containsExactly(source, within(1e-9));
        }
    }

    @Test
    void aLongStepAgreesWithBrentsMethod() {
        Gas gas = new Gas(0.3);
        for (double v : new double[] {0.1, 0.6}) {
            for (double change : new double[] {-0.9, -0.3, 0.05}) {
                UnivariateFunction excess =
                        w -> (1 - w * w) / (1 - v * v) * StrictMath.pow(w / v, gas.exponent) - 1 - change;
                double root = new BrentSolver(1e-15, 1e-30, 0).solve(500, excess, v > 0.3 ? 0.3 : 0, v > 0.3 ? 1 : 0.3);
                double found = v * (1 + new SteadyBranch(gas, true).shift(v, change, v > 0.3));
                assertThat(found).isCloseTo(root, within(1e-14));
            }
        }
    }
}
