package org.equipoise.verification.checks.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Faulty;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowKindsTest {
    private static void assertFails(Outcome outcome, String words) {
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains(words);
    }

    @Test
    void anExpansionShockThatStaysFails() {
        assertFails(
                Faulty.outcome(
                        "euler-expansion-shock/expansion-shock/balanced-1",
                        Faulty.withScheme(scheme -> scheme.withFlux(EulerFluxes.ROE_PRINTED))),
                "rises by 1 of its initial jump at the face r = 6;");
    }

    @Test
    void aFluxThatIsSaidToKeepItMustDoSo() {
        assertFails(
                Faulty.outcome(
                        "euler-expansion-shock/expansion-shock/balanced-1-roe-printed",
                        Faulty.withScheme(scheme -> scheme.withFlux(EulerFluxes.ROE))),
                "expected over 0.2");
    }

    @Test
    void hardDataBreakARunWithNoFallbacks() {
        Runner unguarded = Faulty.withScheme(scheme -> scheme.withFallback(false));

        assertThat(Faulty.outcome("euler-hard-data/first-order", unguarded).status())
                .isEqualTo(Status.BROKEN);
    }

    @Test
    void aRepairThatIsNotCountedFails() {
        Runner silent = (run, progress) -> {
            RunResult result = Runner.DEFAULT.run(run);
            return RunResult.of(result.initial(), result.last(), "");
        };

        assertFails(Faulty.outcome("euler-hard-data/flattening", silent), "repaired without counting");
    }

    @Test
    void aRepairThatIsNeededMustBeSeen() {
        CaseFile easy = Faulty.withChecks("euler-hard-data", "kind = 'admissible'\nneeds = 'halved-steps'");

        assertFails(Harness.outcomes(easy, Runner.DEFAULT).get(0), "need halved-steps");
    }

    @Test
    void aStateFasterThanLightFailsAndNamesItsCell() {
        CaseFile file = Faulty.withChecks("burgers-front", "kind = 'admissible'");

        assertFails(
                Harness.outcomes(file, Harness.drifting((cell, v) -> cell == 7 ? 1 : 0))
                        .get(0),
                "in cell 7");
    }

    @Test
    void aSlowLeakOfMassFails() {
        Runner leaking = Faulty.changing(
                setup -> setup.withData(setup.problem().initialData(), (time, radius, rates) -> rates[0] = -1e-4));

        assertFails(Faulty.outcome("euler-mass/mass/balanced-2", leaking), "stalls");
    }

    @Test
    void aLeakThatOnlyTheHigherOrderHasIsNotBelowTheFirstOrder() {
        Runner leaking = Faulty.changing(setup -> setup.scheme().order() == 1
                ? setup
                : setup.withData(setup.problem().initialData(), (time, radius, rates) -> rates[0] = -1e-4));

        assertFails(Faulty.outcome("euler-mass/with-two-shocks/balanced-2", leaking), "times that at order 1");
    }

    @ParameterizedTest
    @CsvSource({"-0.7062108745982986, PASSED", "-0.7062108745982996, FAILED"})
    void aValueIsHeldToAFewEpsilons(String v, Status status) {
        CaseFile file = Faulty.withChecks(
                "euler-accretion", "kind = 'values'\npoints = [{ r = 3, rho = 2.782228095869913, v = " + v + " }]");

        assertThat(Harness.outcomes(file, Runner.DEFAULT).get(0).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            euler-bump    | kind = 'expansion-shock'                    | must jump up
            burgers-front | kind = 'mass'                               | needs the Euler model
            euler-bump    | kind = 'mass';cells = [50, 100]             | multiples of 8
            euler-bump    | kind = 'admissible';set = { end = 0 }       | could not fail
            euler-bump    | kind = 'values'                             | give 'points'
            burgers-front | kind = 'values';points = { r = 9, v = 0.5 } | outside the mesh
            """)
    void refusesWhatMakesNoCheck(String name, String check, String cure) {
        assertThatThrownBy(() -> Harness.plan(Faulty.withChecks(name, check.replace(';', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("own.toml", cure);
    }
}
