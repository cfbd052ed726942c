package org.equipoise.verification.checks.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.cases.Samples.BURGERS;
import static org.equipoise.verification.cases.Samples.EULER;
import static org.equipoise.verification.cases.Samples.PRESERVATION;
import static org.equipoise.verification.checks.Harness.drifting;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreservationTest {
    private static final String RANDOM = "[[check]]\nkind = 'random-preservation'\n";

    private static Outcome outcome(String text, Runner runner, String... settings) {
        return Harness.outcomes(Samples.file(text, settings), runner).get(0);
    }

    private static Runner moving(Map<Integer, Double> changes) {
        return drifting((cell, velocity) -> changes.getOrDefault(cell, 0.0));
    }

    /** The shock lies between cells 249 and 250. */
    private static Status onThePapersShock(Map<Integer, Double> changes) {
        return outcome(EULER + PRESERVATION, moving(changes), "cells=500", "end=50")
                .status();
    }

    @Test
    void aBalancedSchemePassesAndAStandardOneFails() {
        assertThat(outcome(EULER + PRESERVATION, Runner.DEFAULT).status()).isEqualTo(Status.PASSED);
        Outcome standard = outcome(EULER + PRESERVATION, Runner.DEFAULT, "balanced=false");
        assertThat(standard.status()).isEqualTo(Status.FAILED);
        assertThat(standard.category()).isEqualTo(Category.LOST_BALANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 256, 20_000})
    void aDriftOfOneInATrillionInOneCellFailsOnEveryMesh(int cells) {
        String mesh = "cells=" + cells;
        assertThat(outcome(BURGERS + PRESERVATION, moving(Map.of(5, 1e-12)), mesh)
                        .status())
                .isEqualTo(Status.FAILED);
        assertThat(outcome(BURGERS + PRESERVATION, moving(Map.of(5, 1e-15)), mesh)
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void aFailureSaysWhatWhereAndHowToRerun() {
        assertThat(outcome(BURGERS + PRESERVATION, moving(Map.of(5, 1e-12))).explanation())
                .isEqualTo("v moved by 1e-12 in cell 5 (r = 2.6875) at t = 1, which is 4.5e3 epsilons of its size;"
                        + " expected at most 98 epsilons\nRerun: equipoise verify --only a/preservation");
    }

    // In one state of this seed, the third-order stencil passes on more of the shock's creep than the plain bound.
    @Test
    void aWideStencilMayPassOnPartOfWhatTheCellBesideAShockIsAllowed() {
        assertThat(outcome(BURGERS + RANDOM + "seed = 25", Runner.DEFAULT, "order=3")
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void onlyTheCellBehindAShockMayFillUp() {
        assertThat(onThePapersShock(Map.of(250, 1e-12))).isEqualTo(Status.PASSED);
        assertThat(onThePapersShock(Map.of(250, 1e-11))).isEqualTo(Status.FAILED);
        for (int cell : new int[] {0, 248, 249, 251, 499}) {
            assertThat(onThePapersShock(Map.of(cell, 1e-12)))
                    .as("cell %d", cell)
                    .isEqualTo(Status.FAILED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"roe", "roe-printed"})
    void noBoundGrowsWithTheDriftThatItJudges(String flux) {
        List<String> bounds = DoubleStream.of(1e-8, 1e-3)
                .mapToObj(drift -> outcome(
                        EULER + PRESERVATION,
                        moving(Map.of(249, drift, 248, drift)),
                        "cells=500",
                        "end=50",
                        "order=3",
                        "flux=" + flux))
                .map(outcome -> outcome.status() + " " + outcome.finding().expected())
                .toList();

        assertThat(bounds.get(1)).isEqualTo(bounds.get(0)).startsWith(Status.FAILED.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"inflow", "outflow"})
    void aSonicPointIsNoShock(String direction) {
        Run run = Run.of(Samples.read(EULER, "end=0", "initial=[{transonic={direction='" + direction + "',rho=1}}]"));
        assertThat(run.setup()
                        .theory()
                        .conditioning()
                        .shocks(Runner.DEFAULT.run(run).initial()))
                .isEmpty();
    }

    @Test
    void aDriftThatHasGoneByTheEndStillFails() {
        RunResult moved = moving(Map.of(5, 1e-12)).run(Run.of(Samples.read(BURGERS)));
        Profile start = moved.initial();
        RunResult back =
                new RunResult(start, start, List.of(), List.of(start, moved.last(), start), 2, Fallbacks.NONE, "");
        assertThat(Preservation.judge(Samples.read(BURGERS), back).status()).isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void whatIsNotFiniteFailsAndNamesTheCell(double value) {
        Outcome outcome = outcome(BURGERS + PRESERVATION, moving(Map.of(7, value)));
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).startsWith("v is " + value + " in cell 7 (r = 2.9375)");
    }

    @Test
    void aBreakdownIsBrokenAndNamesTimeCellAndRadius() {
        Outcome outcome =
                outcome(EULER + PRESERVATION, Runner.DEFAULT, "alpha=0.2", "cfl=5", "fallback=false", "end=100");
        assertThat(outcome.status()).isEqualTo(Status.BROKEN);
        assertThat(outcome.finding().message()).containsPattern("t = [\\d.]+ in cell \\d+ \\(r = [\\d.]+\\)");
    }

    @Test
    void aBoundOfOnesOwnStandsBesideItsReason() {
        String check = BURGERS + PRESERVATION + "epsilons = 1e4\nreason = 'twelve digits are written'";
        Outcome outcome = outcome(check, moving(Map.of(5, 1e-12)));
        assertThat(outcome.status()).isEqualTo(Status.PASSED);
        assertThat(outcome.finding().tolerance()).endsWith("twelve digits are written");
        assertThat(outcome(check, moving(Map.of(5, 1e-11))).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void theSeededFamilyNamesTheStateThatDrifted() {
        Outcome outcome = outcome(BURGERS + RANDOM, moving(Map.of(5, 1e-12)));
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("of seed 1", "cell 5", "model.mass=");
    }

    @Test
    void theSeededFamilyCoversBranchesSignsDensitiesAndOddMeshes() {
        var check = (SteadyFamilyCheck)
                Harness.plan(Samples.file(EULER + RANDOM)).checks().get(0).check();
        assertThat(check.states().stream().map(SteadyFamilyCheck.State::summary).distinct())
                .hasSize(10);
        assertThat(check.runs()).allMatch(run -> run.setup().mesh().cells() % 2 == 1);
        assertThat(check.states().get(0).settings()).contains("rho = 1e-10");
        assertThat(check.states().get(1).settings()).contains("rho = 1e10");
    }
}
