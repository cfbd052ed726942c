package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipoise.verification.cases.Samples.BURGERS;
import static org.equipoise.verification.cases.Samples.EULER;
import static org.equipoise.verification.cases.Samples.PRESERVATION;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EvaluationTest {
    private static final String THREE_MESHES = PRESERVATION + "set = { cells = [8, 32, 16] }\n";

    private static Plan plan(String text) {
        return Harness.plan(Samples.file(text));
    }

    @Test
    void eachRunIsDoneOnceAndTheLongestFirst() {
        List<Run> done = new CopyOnWriteArrayList<>();
        Runner recording = (run, progress) -> {
            done.add(run);
            return Runner.DEFAULT.run(run);
        };
        Plan plan = plan(BURGERS + THREE_MESHES + THREE_MESHES + "name = 'again'");
        assertThat(Evaluator.using(recording)
                        .withThreads(1)
                        .withoutIllustrations()
                        .evaluate(plan))
                .extracting(Outcome::status)
                .hasSize(6)
                .containsOnly(Status.PASSED);
        assertThat(done)
                .isSortedAccordingTo(Comparator.comparingDouble(Run::cost).reversed())
                .extracting(run -> run.setup().mesh().cells())
                .containsExactly(32, 16, 8);
    }

    @Test
    void runsThatDifferInOneNumberAreNotShared() {
        Run run = Run.of(Samples.read(EULER));
        assertThat(Run.of(Samples.read(EULER, "title=Other")).withHistory().key())
                .isEqualTo(run.key());
        for (String setting : List.of("alpha=1e-9", "cfl=0.4", "end=2", "initial.1.steady.rho=5", "fallback=false")) {
            assertThat(Run.of(Samples.read(EULER, setting)).key()).as(setting).isNotEqualTo(run.key());
        }
    }

    @Test
    void aHistoryLeavesTheResultAsItWas() {
        Run run = Run.of(Samples.read(EULER, "alpha=0.1"));
        RunResult sampled = Runner.DEFAULT.run(run.withHistory());
        assertThat(sampled.history()).hasSizeGreaterThan(2);
        assertThat(sampled.last().values("rho"))
                .containsExactly(Runner.DEFAULT.run(run).last().values("rho"));
    }

    /** No run ends until one has begun on every core, so fewer workers would never finish. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyCoreWorksAtOnce() {
        int cores = Runtime.getRuntime().availableProcessors();
        Phaser allBegun = new Phaser(cores);
        Runner waiting = (run, progress) -> {
            allBegun.arriveAndAwaitAdvance();
            return Runner.DEFAULT.run(run);
        };
        List<Integer> meshes = IntStream.range(8, 8 + cores).boxed().toList();
        Plan plan = plan(BURGERS + PRESERVATION + "set = { cells = " + meshes + " }");
        assertThat(Evaluator.using(waiting).withoutIllustrations().evaluate(plan))
                .hasSize(cores);
    }

    @Test
    void everyThreadCountGivesTheSameBits() {
        Plan plan =
                Harness.plan(Samples.file(EULER + PRESERVATION + "schemes = ['balanced', 'standard']", "alpha=0.1"));
        List<Object> alone = evidence(plan, 1);
        assertThat(alone).hasSize(21);
        for (int threads : new int[] {2, 7}) {
            assertThat(evidence(plan, threads)).isEqualTo(alone);
        }
    }

    private static List<Object> evidence(Plan plan, int threads) {
        return Evaluator.using(Runner.DEFAULT).withThreads(threads).evaluate(plan).stream()
                .map(Outcome::finding)
                .<Object>map(finding -> List.of(
                        finding.message(),
                        finding.measurements(),
                        finding.profile(),
                        finding.attachments().get(0).content()))
                .toList();
    }

    @Test
    void aRunThatBreaksDownBreaksOnlyItsOwnChecks() {
        Runner fragile = (run, progress) -> {
            if (run.setup().mesh().cells() == 32) {
                throw new ArithmeticException("/ by zero");
            }
            return Runner.DEFAULT.run(run);
        };
        assertThat(Evaluator.using(fragile).evaluate(plan(BURGERS + THREE_MESHES)))
                .extracting(Outcome::status)
                .containsExactly(Status.PASSED, Status.BROKEN, Status.PASSED);
    }

    @Test
    void aWrongCaseEndsTheEvaluation() {
        Runner refusing = (run, progress) -> {
            throw new BadInputException("a.toml:3: wrong");
        };
        assertThatThrownBy(() -> Evaluator.using(refusing).evaluate(plan(BURGERS + THREE_MESHES)))
                .isInstanceOf(BadInputException.class);
    }
}
