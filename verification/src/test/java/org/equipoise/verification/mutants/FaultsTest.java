package org.equipoise.verification.mutants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.mutants.AlteredRoe.Slip;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;
import org.equipoise.verification.theory.euler.EulerSteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A check must catch the fault that is named, not a slip in the code that carries it. */
class FaultsTest {
    private static final Euler MODEL = new Euler(1, 0.3);

    private static Mutant named(String name) {
        return Mutant.all().stream()
                .filter(mutant -> mutant.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Mutant with(Fault fault) {
        return new Mutant("trial", "", Scopes.ANY, fault, "*");
    }

    private static Profile last(Mutant mutant, Case setup) {
        return new MutantRunner(mutant, run -> Long.MAX_VALUE)
                .run(Run.of(setup))
                .last();
    }

    private static double change(Mutant mutant, Case setup) {
        return Norms.ofDifference(
                        last(mutant, setup).values("v"),
                        Runner.DEFAULT.run(Run.of(setup)).last().values("v"))
                .max();
    }

    private static double[] flux(EulerFlux flux, double left, double right) {
        EulerFace face = EulerFace.between(MODEL, new double[] {2, left}, new double[] {1, right}, 2);
        flux.evaluate(face);
        return new double[] {face.energyFlux(), face.momentumFlux()};
    }

    @Test
    void namesAreDistinct() {
        assertThat(Mutant.all()).extracting(Mutant::name).doesNotHaveDuplicates();
    }

    @Test
    void theWrapperPassesOnEveryMethod() {
        assertThat(names(WrappedPhysics.class)).containsAll(names(Physics.class));
    }

    private static List<String> names(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.2", "0.1, 0.6", "0.6, 0.1", "-0.6, -0.1", "-0.1, -0.6", "-0.7, 0.7", "0.5, 0.7", "-0.5, -0.7"})
    void withoutItsSlipTheFluxIsTheSolvers(double left, double right) {
        assertThat(flux(new AlteredRoe(Slip.NONE), left, right))
                .containsExactly(flux(EulerFluxes.ROE, left, right), within(1e-14));
    }

    @Test
    void eachSlipOfTheFluxActsOnlyWhereItShould() {
        assertThat(flux(new AlteredRoe(Slip.PRINTED_EIGENVALUES), 0.1, 0.2))
                .containsExactly(flux(EulerFluxes.ROE_PRINTED, 0.1, 0.2), within(1e-14));
        for (Slip slip : List.of(Slip.NO_ENTROPY_FIX, Slip.FIX_AT_SHOCKS)) {
            assertThat(flux(new AlteredRoe(slip), 0.1, 0.2))
                    .containsExactly(flux(EulerFluxes.ROE, 0.1, 0.2), within(1e-14));
        }
        assertThat(flux(new AlteredRoe(Slip.NO_ENTROPY_FIX), 0.1, 0.6)[0])
                .isNotCloseTo(flux(EulerFluxes.ROE, 0.1, 0.6)[0], within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.012", "0.001, 1", "-0.3, 0.2"})
    void withTheRightWeightCwenoIsTheSolvers(double backward, double forward) {
        double[] sound = {
            Reconstructions.CWENO3.slope(backward, forward, 0.02),
            Reconstructions.CWENO3.curvature(backward, forward, 0.02)
        };
        assertThat(ReconstructionFaults.cweno(2, backward, forward, 0.02)).containsExactly(sound, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"-0.02, -0.011, 0.012, 0.03", "0.001, 0, 1, 1.1", "0.4, -0.3, 0.2, -0.5"})
    void withoutItsSlipsWenoIsTheSolvers(double a, double b, double d, double e) {
        assertThat(new ReconstructionFaults.AlteredWeno(0.1, -4).outerFace(a, b, 0, d, e, 0.02))
                .isCloseTo(Reconstructions.WENO_Z.outerFace(a, b, 0, d, e, 0.02), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, -0.95, 0.1, -1e-6, 0})
    void theSteadyCurveIsTheExactOne(double velocity) {
        double[] exact = EulerSteadyState.through(1, 0.3, 4, 2, velocity).at(3.5);
        SteadyCurve.Sample sample = new SteadyCurve(MODEL, 4, 2, velocity).at(3.5);
        assertThat(sample.v()).isCloseTo(exact[1], within(1e-14));
        assertThat(sample.z() * (1 - exact[1] * exact[1]) / exact[0]).isCloseTo(1, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"order=1", "order=2"})
    void resamplingAloneChangesNothing(String order) {
        Mutant placebo = with(ResampledSteadyStates.of((curve, grid) -> true, SteadyCurve::at));
        assertThat(change(placebo, Samples.read(Samples.EULER, "alpha=0.05", order)))
                .isLessThan(1e-13);
    }

    @Test
    void smallFaultsAreAsSmallAsTheirNames() {
        assertThat(change(named("burgers-drift"), Samples.read(Samples.BURGERS)))
                .isBetween(5e-13, 2e-12);
        assertThat(change(named("loose-root"), Samples.read(Samples.EULER))).isBetween(1e-10, 1e-7);
    }

    @Test
    void withoutTheGaussFitTheErrorIsOfSecondOrderOrMore() {
        double[] changes = new double[2];
        Arrays.setAll(
                changes,
                level -> change(
                        named("no-gauss-fit"),
                        Samples.read(
                                Samples.EULER,
                                "order=3",
                                "inner_radius=3",
                                "outer_radius=5.5",
                                "inner_boundary=fixed",
                                "outer_boundary=fixed",
                                "cells=" + (20 << level))));
        assertThat(changes[0] / changes[1]).isGreaterThan(3.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no-transonic-rule",
                "no-state-at-rest",
                "hydrostatic-exponent",
                "no-fallback",
                "no-flattening",
                "silent-clipping",
                "source-over-width"
            })
    void aFaultInARareCaseLeavesOrdinaryFlowAlone(String name) {
        assertThat(change(named(name), Samples.read(Samples.EULER, "alpha=0.05")))
                .isZero();
    }

    @Test
    void aWrapperThatCrashesIsNotAFaultCaught() {
        Hunt hunt = new Hunt(
                Harness.plan(Samples.file(Samples.BURGERS + Samples.PRESERVATION)), WorkLimit.byDefault(), done -> {});
        Mutant crashing =
                with(Fault.inStep((allowed, remaining) -> List.<Double>of().get(0)));
        assertThatThrownBy(() -> hunt.pursue(crashing, false)).hasMessageContaining("does not fit the solver");
    }

    @Test
    void aRunawayIsStoppedAndIsNotAFaultCaught() {
        Hunt hunt = new Hunt(
                Harness.plan(Samples.file(Samples.BURGERS + Samples.PRESERVATION)), WorkLimit.byDefault(), done -> {});
        assertThat(hunt.pursue(with(Fault.inStep((allowed, remaining) -> 1e-300)), false)
                        .survived())
                .isTrue();
    }
}
