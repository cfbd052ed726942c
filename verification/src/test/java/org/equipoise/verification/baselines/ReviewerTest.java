package org.equipoise.verification.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewerTest {
    private static final Run RUN = Run.of(CaseLibrary.find("burgers-positive").read(Parts.builtIn()));
    private static final Finding USUAL = finding(Status.PASSED, 1e-4, 2);
    private static final Consumer<double[]> UNTOUCHED = values -> {};

    private record Fixed(String title, List<Run> runs, Finding finding) implements Check {
        @Override
        public Finding evaluate(Results results) {
            results.of(RUN);
            return finding;
        }
    }

    private record Reviewed(Outcome outcome, BaselineComparison comparison) {
        String message() {
            return outcome.finding().message();
        }
    }

    @TempDir
    Path folder;

    @BeforeEach
    void recordTheUsual() {
        accept(review(USUAL, UNTOUCHED));
    }

    @Test
    void theSameBitsAreIdentical() {
        assertIs(Movement.IDENTICAL, Status.PASSED, review(USUAL, UNTOUCHED));
    }

    @Test
    void theLastBitOfOneCellIsNoticedAndPasses() {
        assertIs(Movement.ROUND_OFF, Status.PASSED, review(USUAL, values -> values[101] = Math.nextUp(values[101])));
    }

    @Test
    void roundOffIsJudgedByTheSolutionAndMayBeMagnifiedInAnOrder() {
        Finding rounded = finding(Status.PASSED, 1e-4 + 1e-15, 2 + 1e-9).comparing(15, 100, "epsilons");

        assertIs(Movement.ROUND_OFF, Status.PASSED, review(rounded, values -> values[7] += 1e-15));
        assertIs(Movement.MOVED, Status.FAILED, review(finding(Status.PASSED, 1e-4, 2 + 1e-9), UNTOUCHED));
        assertIs(
                Movement.MOVED,
                Status.FAILED,
                review(finding(Status.PASSED, 1e-4, 2.0001), values -> values[7] += 1e-15));
        // "measured" is derived from the other numbers, so a change in it alone is no move.
        assertIs(Movement.ROUND_OFF, Status.PASSED, review(USUAL.comparing(15, 100, "epsilons"), UNTOUCHED));
    }

    @Test
    void anErrorLargerThanTheSolutionHasItsOwnRoundOff() {
        accept(review(finding(Status.PASSED, 2000, 2), UNTOUCHED));

        assertIs(Movement.ROUND_OFF, Status.PASSED, review(finding(Status.PASSED, 2000 + 4e-11, 2), UNTOUCHED));
        assertIs(Movement.MOVED, Status.FAILED, review(finding(Status.PASSED, 2000 + 2e-9, 2), UNTOUCHED));
    }

    @Test
    void aDriftOfOneInATrillionFailsWithItsPlaceAndAPlot() {
        Reviewed drifted = review(USUAL, values -> {
            for (int cell = 128; cell < 144; cell++) {
                values[cell] += 1e-12;
            }
        });

        assertIs(Movement.MOVED, Status.FAILED, drifted);
        assertThat(drifted.outcome.category()).isEqualTo(Category.BASELINE_MOVED);
        assertThat(drifted.message()).contains("v changed most near r = 3.062, by 1e-12");
        assertThat(drifted.outcome.finding().attachments())
                .filteredOn(attachment -> attachment.format() == Attachment.Format.SVG)
                .singleElement()
                .satisfies(plot -> assertThat(plot.content()).contains("now minus baseline"));
    }

    @Test
    void aChangeThatKeepsEveryMeanIsStillAMove() {
        assertIs(Movement.MOVED, Status.FAILED, review(USUAL, values -> {
            double kept = values[3];
            values[3] = values[4];
            values[4] = kept;
        }));
    }

    @Test
    void saysWhetherAMoveIsForTheBetter() {
        assertThat(review(finding(Status.PASSED, 0.9e-4, 2), UNTOUCHED).message())
                .startsWith("the check holds, but its baseline moved; better: error went from 1e-4 to 9e-5 (-10%)");
        assertThat(review(finding(Status.PASSED, 1e-4, 1.95), UNTOUCHED).message())
                .contains("; worse: order went from 2 to 1.95 (-2.5%)");
        assertThat(review(finding(Status.DIFFERS, 0.9e-4, 1.95), UNTOUCHED).message())
                .contains("; better and worse: error went from 1e-4 to 9e-5 (-10%, better)");
    }

    @Test
    void aNumberThatComesOrGoesIsAMove() {
        assertThat(review(USUAL.with(Measurement.of("order", 3)), UNTOUCHED).message())
                .contains("order (2) is new");
        assertThat(review(Finding.of(true, ""), UNTOUCHED).comparison.table().terminal())
                .containsPattern("order .* gone");
    }

    @Test
    void aCheckThatFailsKeepsItsCategoryAndCannotBeAccepted() {
        Reviewed failed = review(finding(Status.FAILED, 1, 0), UNTOUCHED);

        assertThat(failed.outcome.category()).isEqualTo(Category.LOST_ORDER);
        assertThat(failed.message()).contains("Its baseline moved; worse");
        assertThatThrownBy(() -> accept(failed)).hasMessageContaining("fails its own check");
    }

    @Test
    void nanFailsAndCannotBeAccepted() {
        Reviewed inANumber = review(finding(Status.PASSED, Double.NaN, 2), UNTOUCHED);
        Reviewed inACell = review(USUAL, values -> values[5] = Double.NaN);

        assertIs(Movement.UNMEASURED, Status.FAILED, inANumber);
        assertIs(Movement.UNMEASURED, Status.FAILED, inACell);
        assertThatThrownBy(() -> accept(inANumber)).hasMessageContaining("'error' is NaN");
        assertThatThrownBy(() -> accept(inACell)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void assertIs(Movement movement, Status status, Reviewed reviewed) {
        assertThat(reviewed.comparison.movement()).isEqualTo(movement);
        assertThat(reviewed.outcome.status()).isEqualTo(status);
    }

    private static Finding finding(Status status, double error, double order) {
        return Finding.of(status, "as found")
                .comparing(12, 100, "epsilons")
                .with(Measurement.error("error", error, 1))
                .with(Measurement.near("order", order, 2));
    }

    private void accept(Reviewed reviewed) {
        new BaselineFolder(folder).accept(List.of(reviewed.comparison.snapshot()), List.of(), "a \"test\"\n");
    }

    private Reviewed review(Finding finding, Consumer<double[]> change) {
        Runner runner = (run, progress) -> {
            double[] values = new double[run.setup().mesh().cells()];
            for (int cell = 0; cell < values.length; cell++) {
                values[cell] = 0.5 + cell / 1024.0;
            }
            Profile initial = new Profile(run.setup().model(), run.setup().mesh(), 0, values.clone());
            change.accept(values);
            return RunResult.of(initial, new Profile(initial.model(), initial.mesh(), 1, values), "");
        };
        CheckInfo info = new CheckInfo(
                "flow/order", "", "flow", "", "burgers", "order", Tier.QUICK, Category.LOST_ORDER, Map.of(), 0, "");
        Plan plan = new Plan(List.of(new PlannedCheck(info, new Fixed("", List.of(RUN), finding))));
        Reviewer.Reviewed reviewed = new Reviewer(new BaselineFolder(folder), false)
                .evaluate(plan, Evaluator.using(runner))
                .get(0);
        return new Reviewed(reviewed.outcome(), reviewed.comparison());
    }
}
