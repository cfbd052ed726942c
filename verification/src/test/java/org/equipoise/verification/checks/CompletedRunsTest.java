package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;

class CompletedRunsTest {
    private static Outcome outcome(Runner runner) {
        return Harness.outcomes(Samples.file(Samples.BURGERS + Samples.PRESERVATION), runner)
                .get(0);
    }

    private static RunResult withNanInASnapshot(Run run, DoubleConsumer progress) {
        Profile sound = Runner.DEFAULT.run(run).initial();
        double[] values = sound.conserved(0);
        values[5] = Double.NaN;
        Profile snapshot = new Profile(sound.model(), sound.mesh(), 0.5, values);
        return new RunResult(sound, sound, List.of(snapshot), List.of(sound, sound), 1, Fallbacks.NONE, "");
    }

    @Test
    void aNanInASnapshotFailsThoughTheEndIsFinite() {
        Outcome outcome = outcome(CompletedRunsTest::withNanInASnapshot);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("NaN in cell 5", "t = 0.5");
    }

    @Test
    void anExceptionOfTheJdkIsNamed() {
        Outcome outcome = outcome((run, progress) -> {
            throw new ArithmeticException("/ by zero");
        });
        assertThat(outcome.status()).isEqualTo(Status.BROKEN);
        assertThat(outcome.finding().message()).isEqualTo("java.lang.ArithmeticException: / by zero");
    }

    @Test
    void onlyFailedAndBrokenChecksFailTheBuild() {
        assertThat(Arrays.stream(Status.values()).filter(Status::failsTheBuild))
                .map(Status::toString)
                .containsExactly("failed", "broken");
    }
}
