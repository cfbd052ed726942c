package org.equipoise.verification.checks.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipoise.solver.Problem;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.analysis.StudyResult;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Faulty;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergenceKindsTest {
    private static Outcome only(String name, String check) {
        return Harness.outcomes(Faulty.withChecks(name, check), Runner.DEFAULT).get(0);
    }

    @ParameterizedTest
    @CsvSource({"burgers-manufactured/convergence/balanced-2", "euler-manufactured/convergence/standard-3"})
    void aFirstOrderIntegratorLosesTheOrder(String id) {
        Outcome outcome =
                Faulty.outcome(id, Faulty.withScheme(scheme -> scheme.withIntegrator(RungeKutta.FORWARD_EULER)));

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.category()).isEqualTo(Category.LOST_ORDER);
        assertThat(outcome.finding().measured()).isLessThan(1.5);
    }

    @Test
    void anIntegratorBelowItsDeclaredOrderFails() {
        Outcome outcome = Faulty.outcome(
                "burgers-manufactured/time-order/tvd-rk3",
                Faulty.withScheme(scheme -> scheme.withIntegrator(RungeKutta.TVD_RK2)));

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().measured()).isCloseTo(2, within(0.1));
    }

    @Test
    void aShockInTheWrongPlaceStalls() {
        Outcome outcome = Faulty.outcome(
                "burgers-shock-order/convergence/balanced-1",
                Faulty.changing(setup -> setup.withEnd(1.2 * setup.end())));

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("stalls");
    }

    @Test
    void anOrderAboveTheExpectedOneFailsToo() {
        assertThat(only("burgers-front", "kind = 'convergence'\nreference = 'exact'\norder = 1")
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aCoarseReferenceFailsTheCheck() {
        Outcome outcome = only(
                "burgers-front", "kind = 'convergence'\ncells = [32, 64]\nfine_cells = 80\nschemes = { order = 3 }");

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).contains("too coarse to judge by");
    }

    @Test
    void theFineMeshKnowsItsOwnError() {
        Case setup = CaseLibrary.find("burgers-front")
                .with(List.of(Setting.parse("order=3")))
                .read(Parts.builtIn());
        Studies studies = new Studies();
        List<MeasuredStudy> results = StudyRunner.measure(
                List.of(
                        studies.ofMeshes(setup, ReferenceKind.FINE, List.of(32, 64), 256),
                        studies.ofMeshes(setup, ReferenceKind.EXACT, List.of(64, 256), 0)),
                Evaluator.using(Runner.DEFAULT));

        StudyResult.Variable fine = results.get(0).errors().variable("v");
        StudyResult.Variable exact = results.get(1).errors().variable("v");
        assertThat(results.get(0).ownError("v") / exact.finestError().mean()).isBetween(0.8, 1.25);
        assertThat(fine.finestError().mean() / exact.errors().get(0).mean()).isBetween(0.95, 1.05);
    }

    @Test
    void aWrongSoundSpeedMissesTheMiddleState() {
        Outcome outcome = Faulty.outcome(
                "euler-riemann/two-shocks/balanced-1",
                Faulty.changing(setup -> setup.withProblem(new Problem(
                        new Euler(1, 0.49), setup.mesh(), setup.problem().initialData()))));

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.finding().message()).startsWith("between the waves");
    }

    @Test
    void aFluxWithNoEntropyFixMissesTheTransonicFan() {
        Runner printed = Faulty.withScheme(scheme -> scheme.withFlux(EulerFluxes.ROE_PRINTED));

        assertThat(Faulty.outcome("euler-riemann/transonic/balanced-1", printed).status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aSchemeThatIsSaidToStallMustDoSo() {
        assertThat(only("euler-riemann", "kind = 'riemann'\nstalls = 'balanced-2'")
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void theRiemannCasesCoverEveryPattern() {
        assertThat(Harness.plan(CaseLibrary.find("euler-riemann")).checks())
                .extracting(check -> check.info().title())
                .contains(
                        "converges to a rarefaction and a shock",
                        "converges to a shock and a rarefaction",
                        "converges to a shock and a shock",
                        "converges to a rarefaction and a rarefaction",
                        "converges to a transonic rarefaction and a shock");
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aSmallWaveNeedsOneSchemeThatIsBalancedAndOneThatIsNot(boolean balanced) {
        Runner runner = Faulty.withScheme(scheme -> scheme.order() == 1 ? scheme.withBalanced(balanced) : scheme);
        String check = "kind = 'small-wave'\nschemes = { order = 1 }\ncells = [32, 128]\nfine_cells = 192";

        assertThat(Harness.outcomes(Faulty.withChecks("euler-small-wave", check), runner))
                .extracting(Outcome::status)
                .containsExactly(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            burgers-front | kind = 'convergence';cells = [64]          | two or more
            burgers-front | kind = 'convergence';at_least = 1          | needs a 'reason'
            burgers-front | kind = 'convergence';tolerance = 0.5       | needs a 'reason'
            burgers-front | kind = 'convergence';fine_cells = 100      | needs more cells
            burgers-front | kind = 'time-order';reference = 'exact'    | hides the time step
            burgers-front | kind = 'small-wave'                        | [[perturbation]]
            euler-bump    | kind = 'riemann'                           | two constant states
            euler-riemann | kind = 'riemann';set = { end = 50 }        | has left the mesh
            """)
    void refusesWhatMakesNoCheck(String name, String check, String cure) {
        assertThatThrownBy(() -> Harness.plan(Faulty.withChecks(name, check.replace(';', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("own.toml", cure);
    }
}
