package org.equipoise.verification.checks.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.theory.Theories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrongShockTest {
    private static final String LOST = """
            [model]
            name = "euler"
            sound_speed = 0.2
            [mesh]
            inner_radius = 18.0
            outer_radius = 22.0
            cells = 40
            [scheme]
            flux = "roe-printed"
            [time]
            end = 50.0
            [[initial]]
            until = 20.0
            steady = { r = 20.0, rho = 1.0, v = 0.95 }
            [[initial]]
            steady = "across-shock"
            [[check]]
            kind = "preservation"
            lost = true
            """;

    private static Case shock(String... settings) {
        return CaseLibrary.find("euler-strong-shock")
                .with(Arrays.stream(settings).map(Setting::parse).toList())
                .read(Parts.builtIn());
    }

    private static Finding judged(Case setup) {
        return Preservation.judge(setup, Runner.DEFAULT.run(Run.of(setup).withHistory()));
    }

    @ParameterizedTest
    @CsvSource({"10, 1, 40, 1", "10, 1, 160, 2", "20, -1, 40, 3", "20, -1, 160, 1"})
    void anUnstableShockGrowsAtThePredictedRateOnEveryMesh(double radius, int direction, int cells, int order) {
        Case setup = shock(
                "radius=" + radius,
                "direction=" + direction,
                "cells=" + cells,
                "order=" + order,
                "perturbation=[{v='1e-12*exp(-16*(r - radius - 1)^2)'}]");
        Profile initial = Runner.DEFAULT.run(Run.of(setup.withEnd(0))).initial();
        double rate = Theories.of(initial.model())
                .conditioning()
                .shocks(initial)
                .get(0)
                .growthRate();
        RunResult result = Runner.DEFAULT.run(Run.of(setup.withEnd(10 / rate)).withSnapshots(List.of(8 / rate)));
        int behind = direction > 0 ? cells / 2 : cells / 2 - 1;
        double start = initial.conserved(0)[behind];
        double factor = (result.last().conserved(0)[behind] - start)
                / (result.snapshots().get(0).conserved(0)[behind] - start);

        assertThat(StrictMath.log(factor)).isCloseTo(2, withinPercentage(0.5));
    }

    @Test
    void theCheckNamesAnInstabilityOfTheEquationsAndOnlyThat() {
        assertThat(judged(shock("radius=10")).message()).contains("unstable in the equations", "exp(0.0126 t)");
        assertThat(judged(shock()).message()).doesNotContain("unstable");
    }

    @Test
    void growthFasterThanThatOfTheEquationsFails() {
        Case setup = shock("radius=10", "end=400");

        assertThat(Preservation.judge(
                                setup,
                                Harness.drifting((cell, v) -> cell == 25 ? 2e-12 : 0)
                                        .run(Run.of(setup)))
                        .status())
                .isEqualTo(Status.PASSED);
        assertThat(Preservation.judge(
                                setup,
                                Harness.drifting((cell, v) -> cell == 25 ? 2e-11 : 0)
                                        .run(Run.of(setup)))
                        .status())
                .isEqualTo(Status.FAILED);
        assertThat(Preservation.judge(
                                setup,
                                Harness.drifting((cell, v) -> cell == 5 ? 2e-12 : 0)
                                        .run(Run.of(setup)))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aRunIsJudgedOnlyWhileAnUnstableShockMustStayAndSaysSo() {
        Finding finding = judged(shock("radius=10", "end=3000"));

        assertThat(finding.status()).isEqualTo(Status.PASSED);
        assertThat(finding.message()).contains("later times are not judged");
    }

    @Test
    void aRunWithNoProfileEarlyEnoughFails() {
        Case setup = shock("radius=10", "end=3000");
        Finding finding =
                Preservation.judge(setup, Harness.drifting((cell, v) -> 0).run(Run.of(setup)));

        assertThat(finding.status()).isEqualTo(Status.FAILED);
        assertThat(finding.message()).contains("nothing could be judged", "set time.end to");
    }

    @Test
    void aFailureBeyondTheMachLimitLeadsWithThat() {
        assertThat(judged(shock("flux=roe-printed", "order=2")).message())
                .startsWith("roe-printed keeps shocks up to Mach 2, and this one is at Mach 4.75");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "outer_radius=20.2 cells=11; the shock needs two cells behind it",
                "sound_speed=0.1 mach=1.95 direction=-1 radius=11 inner_radius=10 outer_radius=12 cells=20 outer_boundary=fixed; the steady state ends before r = 12.2",
                "sound_speed=0.3 mach=3 direction=-1 radius=2.4 inner_radius=2 outer_radius=3 cells=80; the solution's size varies by a factor of"
            })
    void aFailureAtAKnownLimitLeadsWithThatLimit(String settings, String cause) {
        assertThat(judged(shock((settings + " order=2 end=200").split(" "))).message())
                .startsWith(cause);
    }

    @Test
    void theLostShockCheckFailsIfTheShockStaysOrIsLostAnyway() {
        CaseFile file = Samples.file(LOST, "order=2");
        Runner keeping = (run, progress) -> Runner.DEFAULT.run(
                Run.of(run.setup().withScheme(run.setup().scheme().withFlux(EulerFluxes.ROE))), progress);

        assertThat(Harness.outcomes(file, Runner.DEFAULT).get(0).status()).isEqualTo(Status.PASSED);
        assertThat(Harness.outcomes(file, keeping).get(0).status()).isEqualTo(Status.FAILED);
        assertThat(Harness.outcomes(file, Harness.drifting((cell, v) -> -0.1))
                        .get(0)
                        .finding()
                        .message())
                .contains("lost too");
        assertThatThrownBy(() -> Harness.plan(Samples.file(LOST, "flux=hll"))).hasMessageContaining("Mach limit");
    }
}
