package org.equipoise.verification.checks.shocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveChecksTest {
    private static final String CHECK = Samples.BURGERS + "[[check]]\n";

    private static Outcome outcome(String keys, Runner runner) {
        return Harness.outcomes(Samples.file(CHECK + keys), runner).get(0);
    }

    @ParameterizedTest
    @CsvSource({"0.4, FAILED", "0.5, PASSED", "0.7, FAILED"})
    void theStepCountShowsTheCflNumber(double cfl, Status status) {
        Runner runner = Runner.simulating(
                setup -> Simulation.start(setup.problem(), setup.scheme().withCfl(cfl)));
        Outcome outcome = outcome("kind = 'step-count'", runner);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.finding().expected()).isEqualTo(8);
    }

    @Test
    void onlyTheChosenCellsMustStayUndisturbed() {
        Runner runner = Harness.drifting((cell, v) -> cell == 8 ? 1e-12 : 0);
        assertThat(outcome("kind = 'undisturbed'\nto = 3.0", runner).status()).isEqualTo(Status.PASSED);
        assertThat(outcome("kind = 'undisturbed'\nfrom = 3.1", runner).status()).isEqualTo(Status.PASSED);
        Outcome outcome = outcome("kind = 'undisturbed'\nfrom = 3.0", runner);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("cell 8");
    }

    @Test
    void thePrintedEigenvaluesSendAWaveUpwindOfALoneShock() {
        Runner printed = Runner.simulating(
                setup -> Simulation.start(setup.problem(), setup.scheme().withFlux(EulerFluxes.ROE_PRINTED)));
        List<Outcome> outcomes = Harness.outcomes(CaseLibrary.find("euler-lone-shock"), printed);
        assertThat(outcomes).extracting(Outcome::status).containsOnly(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"0, -0.011, FAILED", "0, -0.009, PASSED", "15, 0.011, FAILED", "15, -0.011, PASSED"})
    void anOvershootOnEitherSideFails(int moved, double change, Status status) {
        Runner runner = Harness.drifting((cell, v) -> cell == moved ? change : 0);
        assertThat(outcome("kind = 'bounded'\novershoot = 0.01\nreason = 'a test'", runner)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aCheckThatCouldNotFailOrHasNoReasonIsRefused() {
        for (String keys : List.of(
                "kind = 'undisturbed'\nfrom = 5",
                "kind = 'bounded'\novershoot = 1",
                "kind = 'step-count'\nset = { end = 0 }")) {
            assertThatThrownBy(() -> Harness.plan(Samples.file(CHECK + keys))).isInstanceOf(BadInputException.class);
        }
    }
}
