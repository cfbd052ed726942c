package org.equipoise.verification.runs.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    private static final Mesh MESH = new Mesh(2, 4, 200);

    private static Case builtIn(String name, String... settings) {
        return CaseLibrary.find(name)
                .with(Stream.of(settings).map(Setting::parse).toList())
                .read(Parts.builtIn());
    }

    private static Profile profile(Mesh mesh, DoubleUnaryOperator velocity) {
        double[] values = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> velocity.applyAsDouble(mesh.centre(cell)))
                .toArray();
        return new Profile(new Burgers(1), mesh, 0, values);
    }

    private static double shockOf(DoubleUnaryOperator velocity) {
        Profile profile = profile(MESH, velocity);
        return new Observation(profile, profile, null, Window.ALL).of(Measure.SHOCK);
    }

    @Test
    void aParameterWhoseNameEndsLikeAMeasureIsNoMeasure() {
        Case setup = CaseLibrary.find("burgers-right-shock")
                .replacing("[parameters]\n\"Δt\" = 0.5")
                .read(Parts.builtIn());

        assertThat(Quantity.parse("shock/Δt", setup).measures()).containsExactly(Measure.SHOCK);
    }

    /** The values come from an independent implementation. */
    @ParameterizedTest
    @CsvSource({
        "burgers-right-shock, EXACT_SHOCK, 2, 2.96848617",
        "burgers-left-shock, EXACT_SHOCK, 4, 2.08903098",
        "burgers-left-bump, EXACT_SHOCK, 10, 2.963709956",
        "burgers-right-bump, EXACT_SHOCK, 10, 3.007974956",
        "burgers-two-bumps, EXACT_SHOCK, 10, 2.971290568",
        "burgers-left-wiggle, EXACT_SHOCK, 10, 3.000409752",
        "burgers-displacement, EXACT_DISTANCE, 20, 0.12240372",
        "euler-pushed-right, EXACT_SHOCK, 0, 8.4421906126",
        "euler-pushed-right, EXACT_DISTANCE, 0, 1.0771916238"
    })
    void findsTheExactResultsFromTheCaseFile(String name, Measure measure, double time, double expected) {
        assertThat(measure.predict(builtIn(name), time)).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "burgers-positive, end=1, two [[initial]] pieces",
        "burgers-long-time, end=1, must be a steady state",
        "burgers-left-bump, initial.2.v=-sqrt(2/r), must be a steady one",
        "euler-pushed-right, 'initial.2.steady={r=6,rho=1,v=0.1}', must form a steady shock"
    })
    void givesNoExactResultWhereTheTheoryDoesNotApply(String name, String setting, String reason) {
        Case setup = builtIn(name, setting);
        assertThatThrownBy(() -> Measure.EXACT_SHOCK.predict(setup, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void placesAShockInsideItsCell() {
        assertThat(shockOf(r -> r < 3 ? 1 : r < 3.01 ? -0.4 : -1)).isCloseTo(3.003, within(1e-12));
    }

    @Test
    void findsAWeakSmearedShockOnASteeperRise() {
        assertThat(shockOf(r -> 0.4 * (r - 3) - 0.02 * StrictMath.tanh((r - 2.8137) / 0.04)))
                .isCloseTo(2.8137, within(0.001));
    }

    @Test
    void placesAShockThatFallsInStairs() {
        assertThat(shockOf(r -> -StrictMath.tanh((0.02 * Math.floor(r / 0.02) + 0.01 - 2.8137) / 0.1)))
                .isCloseTo(2.8137, within(0.002));
    }

    @Test
    void findsNoShockInASmoothSteadyFlow() {
        assertThat(shockOf(r -> 1)).isNaN();
        assertThat(shockOf(r -> Math.sqrt(2 / r))).isNaN();
        assertThat(shockOf(r -> -Math.sqrt(2 / r))).isNaN();
    }

    @Test
    void integratesOverTheWindowAgainstAMeshThatDoesNotNest() {
        Observation seen = new Observation(
                profile(MESH, r -> r / 10),
                profile(MESH, r -> 0),
                profile(new Mesh(2, 4, 777), r -> r / 10 + 0.01),
                new Window(3, 3.5));
        assertThat(seen.of(Measure.DISTANCE)).isCloseTo(0.1625, within(1e-14));
        assertThat(seen.of(Measure.MAX_DISTANCE)).isCloseTo(0.3495, within(1e-14));
        assertThat(seen.of(Measure.ERROR)).isCloseTo(0.005, within(1e-13));
    }

    @Test
    void tellsASteadyDensityFromAnother() {
        Profile steady = Observation.steadyState(builtIn("euler-pushed-left"));
        Profile denser = Observation.steadyState(builtIn("euler-pushed-left", "density=5"));
        Profile uniform = Observation.steadyState(builtIn("euler-pushed-left", "initial={rho=1,v=0.5}"));
        Observation seen = new Observation(denser, steady, null, Window.ALL);
        assertThat(seen.of(Measure.RHO_DISTANCE)).isCloseTo(0.25, within(1e-12));
        assertThat(seen.of(Measure.FLUX_SPREAD)).isLessThan(1e-12);
        assertThat(new Observation(uniform, steady, null, Window.ALL).of(Measure.FLUX_SPREAD))
                .isGreaterThan(0.99);
    }
}
