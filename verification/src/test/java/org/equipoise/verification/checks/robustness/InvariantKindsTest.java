package org.equipoise.verification.checks.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Seams;
import org.equipoise.solver.simulation.Simulation;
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

/** Each kind that must hold whatever the scheme, put to a solver with the slip that it is there to see. */
class InvariantKindsTest {
    private static void assertFails(String id, Runner runner, String words) {
        assertThat(Faulty.outcome(id, Runner.DEFAULT).status()).isEqualTo(Status.PASSED);
        Outcome outcome = Faulty.outcome(id, runner);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains(words);
    }

    private static Runner inSeams(Seams seams) {
        return Runner.simulating(setup -> Simulation.start(setup.problem(), setup.scheme(), seams));
    }

    /** Runs that made the repair end a little early, as if it had taken more time than it did. */
    private static Runner losingTimeOn(Repair repair, double share) {
        Runner early = Faulty.changing(setup -> setup.withEnd(setup.end() * (1 - share)));
        return (run, progress) -> {
            RunResult result = Runner.DEFAULT.run(run);
            return repair.countIn(result.fallbacks()) == 0 ? result : early.run(run);
        };
    }

    @Test
    void aFloorUnderTheDensityDoesNotScale() {
        Runner floored = Faulty.changing(setup -> setup.withData(
                radius -> {
                    double[] state = setup.problem().initialData().at(radius);
                    return new double[] {state[0] + 1e-30, state[1]};
                },
                Forcing.NONE));

        assertFails("euler-units/scaling/balanced-2", floored, "densities times 2^-70, scaled back, differs by");
    }

    @Test
    void aLongestStepDoesNotScale() {
        Runner limited = inSeams(new Seams() {
            @Override
            public double stepLength(double allowed, double remaining) {
                return Math.min(1e4, Math.min(allowed, remaining));
            }
        });

        assertFails("burgers-units/scaling/balanced-1", limited, "lengths times 2^20, scaled back, differs by");
    }

    @Test
    void aBoundaryThatWorksOnOneSideOnlyHasNoMirror() {
        Runner lopsided = Faulty.withScheme(scheme -> scheme.withBoundaries(scheme.innerBoundary(), Boundary.COPY));

        assertFails("burgers-ripples/mirror/standard-2", lopsided, "the mirrored run, mirrored back, differs by");
    }

    @Test
    void aSlowShockThatIsFollowedInOutflowsOnlyHasNoMirror() {
        Runner outflowsOnly = Faulty.changing(
                setup -> setup.problem().initialData().at(setup.mesh().centre(0))[1] > 0
                        ? setup
                        : setup.withScheme(setup.scheme().withBalanced(false)));

        assertFails("euler-slow-shock/mirror/balanced-2/drift=0.006", outflowsOnly, "mirrored back, differs by");
    }

    @Test
    void aSlowShockThatIsLeftToTheFluxRings() {
        assertFails(
                "euler-slow-shock/bounded/balanced-1/drift=-0.006",
                Faulty.withScheme(scheme -> scheme.withBalanced(false)),
                "left its initial range");
    }

    @ParameterizedTest
    @CsvSource({
        "flattening-totals/balanced-2, FLATTENED_CELLS",
        "first-order-totals/balanced-1, FIRST_ORDER_CELLS",
        "capping-totals/balanced-1, CAPPED_CELLS"
    })
    void aRepairThatLosesAMillionthOfTheTimeMissesTheTotals(String id, Repair repair) {
        assertFails("euler-repairs/" + id, losingTimeOn(repair, 1e-6), "misses what flowed through the ends");
    }

    @ParameterizedTest
    @CsvSource({
        "flattened/balanced-2, FLATTENED_CELLS, expected an order of at least 0.9",
        "first-order/balanced-3, FIRST_ORDER_CELLS, expected an order of at least 0.9",
        "halved/balanced-3, HALVED_STEPS, twice that of whole steps"
    })
    void aForcedRepairThatLosesTimeLosesItsOrder(String id, Repair repair, String words) {
        assertFails("euler-ripples/" + id, losingTimeOn(repair, 0.05), words);
    }

    @Test
    void aForcedRepairMustBeCounted() {
        Runner silent = (run, progress) -> {
            RunResult result = Runner.DEFAULT.run(run);
            return RunResult.of(result.initial(), result.last(), "");
        };

        assertFails("euler-ripples/halved/balanced-2", silent, "need halved-steps, but none were counted");
    }

    @Test
    void aShockInsideACellThatIsLeftToTheFluxDriftsAtFirstOrder() {
        assertFails(
                "euler-shifted-shock/near-the-face/balanced-1/radius=20,direction=1",
                Faulty.withScheme(scheme -> scheme.withFlux(EulerFluxes.ROE_PRINTED)),
                "expected an order of at least 1.9");
    }

    @Test
    void aGaussNodeThatIsWrongInTheTenthDigitIsNotExact() {
        Runner misplaced = inSeams(new Seams() {
            @Override
            public Grid grid(Grid grid) {
                return grid.withNodeOffset(0.2886751347);
            }
        });

        assertFails("euler-ripples/gauss-rule", misplaced, "misses the data's average");
    }

    @Test
    void totalsSayWhenAWaveHasReachedAnEnd() {
        CaseFile file = Faulty.withChecks("burgers-ripples", "kind = 'totals'");

        assertThat(Harness.outcomes(file, Runner.DEFAULT).get(0).finding().message())
                .endsWith("A wave has reached an end; end sooner");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "burgers-ripples | fallback | force = 'halved-steps' | needs the Euler model",
                "euler-ripples | fallback | force = 'capped-cells' | flattened-cells",
                "euler-lone-shock | fallback | force = 'halved-steps' | cannot be forced on this scheme",
                "euler-lone-shock | fallback | force = 'flattened-cells' | cannot be forced on this scheme",
                "euler-ripples | mirror | set = { end = 0 } | a time.end above 0",
                "euler-ripples | shock-in-cell | share = 0.5 | one steady shock on a face",
                "euler-shifted-shock | shock-in-cell | share = 1 | strictly between 0 and 1"
            })
    void aCheckThatDoesNotFitItsCaseIsRefused(String name, String kind, String key, String words) {
        CaseFile file = Faulty.withChecks(name, "kind = '" + kind + "'\n" + key);

        assertThatThrownBy(() -> Harness.plan(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
