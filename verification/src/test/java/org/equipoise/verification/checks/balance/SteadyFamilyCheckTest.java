package org.equipoise.verification.checks.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyFamilyCheckTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDriftInAnyOneStateFailsTheFamily(int number) {
        CaseFile file = Samples.file(Samples.BURGERS + "[[check]]\nkind = 'random-preservation'\ncount = 3");
        List<Run> runs = Harness.plan(file).checks().get(0).check().runs();
        Object drifting = runs.get(number - 1).setup().mesh();
        Outcome outcome = Harness.outcomes(
                        file,
                        (run, progress) -> Harness.drifting((cell, v) ->
                                        cell == 0 && run.setup().mesh().equals(drifting) ? 1e-11 : 0)
                                .run(run, progress))
                .get(0);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("is state " + number + " of seed 1");
    }

    @Test
    void aLargerDriftWithinItsBoundDoesNotHideASmallerOneBeyondIts() {
        CaseFile file = Samples.file(Samples.BURGERS + "[[check]]\nkind = 'random-preservation'\ncount = 3");
        double tightest = Harness.plan(file).checks().get(0).check().runs().stream()
                .mapToDouble(SteadyFamilyCheckTest::bound)
                .min()
                .orElseThrow();
        Outcome outcome = Harness.outcomes(file, (run, progress) -> {
                    double drift = (bound(run) == tightest ? 1.02 : 0.98) * bound(run) * RoundOff.EPSILON;
                    return Harness.drifting((cell, v) -> cell == 0 ? drift : 0).run(run, progress);
                })
                .get(0);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().expected()).isEqualTo(tightest);
    }

    private static double bound(Run run) {
        return RoundOff.epsilons(Runner.DEFAULT.run(run).initial(), 0);
    }
}
