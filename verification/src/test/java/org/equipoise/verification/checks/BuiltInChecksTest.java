package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInChecksTest {
    private static final Plan WATER =
            plan(CaseLibrary.referenceData().resolve("models/shallow-water.toml"), new ArrayList<>());

    private static Plan plan(Path file, List<String> notes) {
        return new Planner(Parts.builtIn(), List.of()).plan(CaseLibrary.in(file), PlanScope.ALL, notes::add);
    }

    private static List<String> names(Plan plan) {
        return plan.ids().stream().map(id -> id.split("/", -1)[1]).distinct().toList();
    }

    private static Status status(String id, Runner runner) {
        return Evaluator.using(runner)
                .withoutIllustrations()
                .evaluate(WATER.matching("shallow-water/" + id))
                .get(0)
                .status();
    }

    /** The right run, with the depth in one cell changed at its end. */
    private static Runner withDepth(DoubleUnaryOperator change) {
        return (run, progress) -> {
            RunResult result = Runner.DEFAULT.run(run);
            Profile last = result.last();
            double[] depths = last.conserved(0);
            depths[5] = change.applyAsDouble(depths[5]);
            return RunResult.of(
                    result.initial(),
                    new Profile(last.model(), last.mesh(), last.time(), depths, last.conserved(1)),
                    "");
        };
    }

    @Test
    void shallowWaterGetsEveryCheck() {
        assertThat(names(WATER))
                .containsExactly(
                        "random-preservation",
                        "manufactured",
                        "small-wave",
                        "totals",
                        "totals-over-ripples",
                        "mirror",
                        "positivity");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "random-preservation/balanced-1",
                "totals/balanced-1",
                "totals-over-ripples/balanced-1",
                "mirror/balanced-1"
            })
    void aSlipInTheEleventhDigitFails(String id) {
        assertThat(status(id, Runner.DEFAULT)).isEqualTo(Status.PASSED);
        assertThat(status(id, withDepth(depth -> depth * (1 + 9e-11)))).isEqualTo(Status.FAILED);
    }

    @Test
    void aNegativeDepthFails() {
        assertThat(status("positivity/balanced-1", Runner.DEFAULT)).isEqualTo(Status.PASSED);
        assertThat(status("positivity/balanced-1", withDepth(depth -> -1e-9))).isEqualTo(Status.FAILED);
    }

    @Test
    void theFlatBottomGetsABumpOnWhichTheStandardSchemeFails() {
        assertThat(status("random-preservation/balanced-1", Faulty.withScheme(scheme -> scheme.withBalanced(false))))
                .isEqualTo(Status.FAILED);
    }

    @Test
    void whatDoesNotApplyIsLeftOutWithItsReason(@TempDir Path folder) {
        Path file = folder.resolve("decay.toml");
        AtomicFiles.write(
                file, "variables = ['q']\nconserved = ['q']\nflux = ['q']\nsource = ['-500*q/x']\nspeeds = ['1']");
        List<String> notes = new ArrayList<>();
        Plan plan = plan(file, notes);

        assertThat(names(plan)).containsExactly("manufactured", "small-wave");
        assertThat(notes)
                .containsExactly(
                        "decay has no check of steady states: the file has no invariants",
                        "decay has no check of conservation: every equation has a source",
                        "decay has no check of mirror symmetry: the file lists nothing under 'odd'",
                        "decay has no check of positivity: the file lists nothing under 'positive'");
        assertThat(Evaluator.using(Runner.DEFAULT).evaluate(plan.matching("*/balanced-2")))
                .extracting(Outcome::status)
                .containsExactly(Status.PASSED, Status.PASSED);
    }

    @ParameterizedTest
    @CsvSource({
        "src/test/resources/model-files/magnetised-gas.toml, manufactured/balanced-2",
        "src/test/resources/model-files/eight-species.toml, manufactured/balanced-2",
        "src/test/resources/model-files/solar-wind.toml, random-preservation/balanced-1",
        "src/test/resources/model-files/rain.toml, small-wave/balanced-2",
        "../examples/model-files/euler.toml, manufactured/standard-1"
    })
    void aRightFileNeedsNoTuning(Path file, String id) {
        assertThat(Evaluator.using(Runner.DEFAULT)
                        .withoutIllustrations()
                        .evaluate(plan(file, new ArrayList<>()).matching("*/" + id)))
                .extracting(Outcome::status)
                .containsExactly(Status.PASSED);
    }

    @Test
    void aMisprintIsSeenThoughGravitySwampsItAtSmallRadii(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("wind.toml");
        String text = Files.readString(Path.of("src/test/resources/model-files/solar-wind.toml"));
        AtomicFiles.write(file, text.replace("-2*rho*u/r", "-rho*u/r"));

        assertThatThrownBy(() -> plan(file, new ArrayList<>())).hasMessageContaining("wind.toml:6: invariants");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2500 + 0.2*exp(-x^2) | x = 4, h = 2, u = 1.5
            0.4*(1 + sign(x - 1.1)) | x = 4, h = 2, u = 1
            0.2*exp(-x^2) | x = 0, h = 1, u = "sqrt(g)"
            """)
    void aRiverIsKeptOnAHighBedOverAStepAndWithItsCrestAtACentre(String bottom, String point) {
        String river = "model = { name = 'shallow-water', b = '" + bottom + "' }\ninitial = [{ steady = { " + point
                + " } }]\nmesh = { from = -4, to = 4, cells = 51 }\ntime.end = 2\n"
                + "check = [{ kind = 'preservation', schemes = { order = 1 } }]";

        assertThat(Harness.outcomes(Samples.file(river), Runner.DEFAULT))
                .extracting(Outcome::status)
                .containsExactly(Status.PASSED);
    }

    @Test
    void ordersAreMeasuredAwayFromAStep() {
        Plan plan = Harness.plan(Samples.file(Samples.RIVER, "model.b=\"0.05*sign(x - 12.5)\""));

        assertThat(Evaluator.using(Runner.DEFAULT).evaluate(plan.matching("*/manufactured/balanced-1")))
                .extracting(Outcome::status)
                .containsExactly(Status.PASSED);
    }

    @Test
    void aCaseWithNoChecksAlsoHasItsOwnRunChecked() {
        assertThat(names(Harness.plan(Samples.file(Samples.RIVER))))
                .containsAll(names(WATER))
                .endsWith("admissible", "preservation");
    }

    @Test
    void equationsThatTellLeftFromRightHaveNoMirrorImage() {
        assertThatThrownBy(() -> Harness.plan(Faulty.withChecks("relativistic-gas-michel", "kind = 'mirror'")))
                .hasMessageContaining("tells left from right");
        assertThatThrownBy(() -> Harness.plan(Faulty.withChecks("relativistic-gas-michel", "kind = 'totals'")))
                .hasMessageContaining("none to check");
    }
}
