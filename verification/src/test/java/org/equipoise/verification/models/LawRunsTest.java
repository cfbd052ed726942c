package org.equipoise.verification.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipoise.verification.models.Trials.ORDERS;
import static org.equipoise.verification.models.Trials.distance;
import static org.equipoise.verification.models.Trials.model;
import static org.equipoise.verification.models.Trials.run;
import static org.equipoise.verification.models.Trials.scheme;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.burgers.Rusanov;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.laws.LawFlux;
import org.equipoise.solver.laws.LawModel;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.ModelFiles;
import org.junit.jupiter.api.Test;

/** Model files in flows that move. */
class LawRunsTest {
    private static final InitialData INFALL =
            r -> new double[] {1 + 0.2 * StrictMath.sin(r), -0.7 + 0.05 * StrictMath.cos(r)};

    @Test
    void thePapersModelsAgreeWithTheHandWrittenOnes() {
        InitialData inflow = r -> new double[] {-0.8 + 0.05 * StrictMath.sin(r)};
        InitialData breeze = r -> new double[] {1 + 0.2 * StrictMath.sin(r), 0.1 * StrictMath.cos(r)};
        agree(model("burgers"), new Burgers(1), Rusanov.INSTANCE, inflow, ORDERS);
        agree(model("euler"), new Euler(1, 0.3), EulerFluxes.RUSANOV, INFALL, ORDERS);
        agree(model("euler"), new Euler(1, 0.3), EulerFluxes.RUSANOV, breeze, ORDERS);
    }

    @Test
    void soDoesEulerWithThePapersInvariantsAndNoInverse() throws IOException {
        String text = Files.readString(Trials.path("euler"))
                .replaceFirst("inverse = .*", "")
                .replace("A*rho^(2*k^2/(1 + k^2))/(1 - v^2)", "(1 - v^2)*(abs(v)*r^2)^(2*k^2/(1 - k^2))/A");
        LawModel plain =
                new LawModel(ModelFiles.parse(text, Path.of("euler.toml")).law());
        agree(plain, new Euler(1, 0.3), EulerFluxes.RUSANOV, INFALL, List.of(1, 3));
    }

    @Test
    void rainWetsADrySlopeAndRunsOffAtManningsDepth() {
        Model slope = model("rain", "b", "-0.01*x");
        Mesh mesh = new Mesh(0, 100, 50);
        for (int order : ORDERS) {
            Scheme scheme = scheme(slope, order, Boundary.WALL).withBalanced(false);
            double[] depths =
                    run(slope, mesh, x -> new double[2], scheme, 300).profile().conserved(0);

            assertThat(Arrays.stream(depths).sum() / depths.length).isCloseTo(1e-4 * 300, withinPercentage(1e-10));
            // The discharge is all the rain from above, and the friction balances the slope.
            double normal = StrictMath.pow(1e-4 * mesh.centre(19) * 0.03 / Math.sqrt(0.01), 0.6);
            assertThat(depths[19]).isCloseTo(normal, withinPercentage(5));
        }
    }

    @Test
    void pureGasesMixThoughRoundingTakesTheirSumAboveOne() {
        Model mixture = model("mixture");
        InitialData tube = x -> x < 0.5 ? new double[] {1, 0, 1, 0} : new double[] {0.125, 0, 0, 1};
        Scheme scheme = scheme(mixture, 1, Boundary.COPY).withBalanced(false);

        double[] first =
                run(mixture, new Mesh(0, 1, 100), tube, scheme, 0.05).profile().conserved(2);

        assertThat(Arrays.stream(first).sum()).isCloseTo(50, withinPercentage(1e-10));
    }

    private static void agree(Model file, Model byHand, NumericalFlux flux, InitialData data, List<Integer> orders) {
        Mesh mesh = new Mesh(3, 10, 60);
        for (int order : orders) {
            for (boolean balanced : new boolean[] {true, false}) {
                Scheme scheme = scheme(file, order, Boundary.FIXED).withBalanced(balanced);
                Profile ours = run(file, mesh, data, scheme.withFlux(LawFlux.RUSANOV), 1)
                        .profile();
                assertThat(distance(
                                ours,
                                run(byHand, mesh, data, scheme.withFlux(flux), 1)
                                        .profile()))
                        .as(scheme.toString())
                        .isLessThan(1e-10);
            }
        }
    }

    @Test
    void waterInABowlReturnsWithAllItsMassAndNoNegativeDepth() {
        LawModel bowl = model("shallow-water", "b", "((x - 2)^2 - 1)/2");
        InitialData data = x -> new double[] {Math.max(0, (1 - (x - 1.5) * (x - 1.5)) / 2), 0};
        for (int order : ORDERS) {
            Simulation run = run(bowl, new Mesh(0, 4, 40), data, scheme(bowl, order, Boundary.WALL), 0);
            Profile start = run.profile();
            double period = 2 * Math.PI / Math.sqrt(KnownFlows.G);
            while (run.time() < period) {
                run.step(period);
                assertThat(Arrays.stream(run.profile().conserved(0)).min().orElseThrow())
                        .isNotNegative();
            }
            assertThat(Arrays.stream(run.profile().conserved(0)).sum())
                    .isCloseTo(Arrays.stream(start.conserved(0)).sum(), withinPercentage(1e-10));
            assertThat(distance(start, run.profile())).isLessThan(order == 1 ? 0.5 : 0.15);
        }
    }

    @Test
    void aLawWithoutInvariantsFloodsARoughDryBed() {
        LawModel rough = model("rough-channel", "b", "0.1*x");
        for (int order : ORDERS) {
            InitialData dam = x -> new double[] {x < 1 ? 0.5 : 0, 0};
            double[] depth = run(rough, new Mesh(0, 4, 30), dam, scheme(rough, order, Boundary.WALL), 0.6)
                    .profile()
                    .values("h");
            assertThat(depth[12]).isBetween(0.03, 0.2);
            assertThat(Arrays.stream(depth).min().orElseThrow()).isNotNegative();
        }
    }

    @Test
    void aLakeThatIsFedSettlesIntoTheFlowOverTheWeir() {
        LawModel water = model("shallow-water", "b", KnownFlows.BUMP);
        Mesh mesh = new Mesh(7, 13, 19);
        InitialData weir = KnownFlows.weir(1.53);
        InitialData lake = x -> (x < 7 || x > 13 ? weir : KnownFlows.lake(0.66, KnownFlows::bump)).at(x);
        Scheme scheme = scheme(water, 2, Boundary.FIXED);
        assertThat(distance(
                        run(water, mesh, weir, scheme, 0).profile(),
                        run(water, mesh, lake, scheme, 60).profile()))
                .isLessThan(1e-12);
    }

    @Test
    void hardDataAreRepairedAndAnUnstableRunIsStopped() {
        LawModel gas = model("gravity-gas");
        InitialData parting = x -> new double[] {x < 0 ? 1 : 1e-6, Math.copySign(9, x), x < 0 ? 0.1 : 1e-8};
        Mesh mesh = new Mesh(-1, 1, 30);
        Scheme scheme = scheme(gas, 3, Boundary.COPY);
        assertThat(run(gas, mesh, parting, scheme, 0.1).fallbacks().total()).isPositive();
        assertThatThrownBy(() -> run(gas, mesh, parting, scheme.withCfl(3), 0.1))
                .isInstanceOf(BreakdownException.class);
    }

    @Test
    void dataAtRestDoNotTakeOneGiantStep() {
        LawModel burgers = model("burgers");
        assertThat(run(burgers, new Mesh(3, 4, 20), r -> new double[] {0}, scheme(burgers, 1, Boundary.COPY), 3)
                        .steps())
                .isGreaterThan(5);
    }

    @Test
    void newtonFindsPrimitivesOfAnySizeWithNoGuess() {
        LawModel gas = model("relativistic-gas");
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double density = StrictMath.pow(10, 8 - 20 * random.nextDouble());
            double pressure = density * StrictMath.pow(10, 3 - 7 * random.nextDouble());
            double[] state = {density, StrictMath.tanh(6 * random.nextDouble() - 3), pressure};
            assertThat(gas.primitiveAt(5, gas.conservedAt(5, state))[2]).isCloseTo(pressure, withinPercentage(1e-5));
        }
    }
}
