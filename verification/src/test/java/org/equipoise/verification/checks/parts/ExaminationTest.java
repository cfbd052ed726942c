package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipoise.verification.checks.parts.Formulas.limiter;
import static org.equipoise.verification.checks.parts.Formulas.minmod;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.assertions.EquipoiseAssertions;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExaminationTest {
    static Stream<Arguments> textbook() {
        return rows(Textbook.all());
    }

    static Stream<Arguments> slips() {
        return rows(Slips.all());
    }

    private static Stream<Arguments> rows(Map<SchemePart, String> parts) {
        return parts.entrySet().stream()
                .map(entry -> arguments(entry.getKey().name(), entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("textbook")
    void aCorrectPartPassesAndItsChoicesAreShown(String name, SchemePart part, String lacking) {
        Examination examination = Examination.of(part);

        assertThat(examination.cause()).as(name).isEmpty();
        assertThat(examination.traits().stream()
                        .filter(trait -> !trait.holds())
                        .map(trait -> trait.property().toString())
                        .collect(joining(" ")))
                .isEqualTo(lacking);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("slips")
    void aSlipFailsWithOneLineThatNamesItsCause(String name, SchemePart part, String cause) {
        // An absolute epsilon is common in textbooks, so it is a slip only for someone who requires otherwise.
        List<Property> required = cause.equals("absolute epsilon") ? List.of(Property.SCALE_FREE) : List.of();
        Examination examination = Examination.of(part).demanding(required);

        assertThat(examination.status().failsTheBuild()).isTrue();
        assertThat(examination.cause().orElseThrow())
                .startsWith(name + " ")
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void anAbsoluteEpsilonIsAChoice() {
        Examination examination = Examination.of(Formulas.cweno("fixed-epsilon", 0.5, 0.5, smooth -> 1e-6));

        assertThat(examination.status()).isEqualTo(Status.PASSED);
        assertThat(examination.traits()).anyMatch(trait -> trait.property() == Property.SCALE_FREE && !trait.holds());
    }

    @Test
    void aChoiceFailsOnceItIsDemanded() {
        SchemePart weak = new Formulas.Scalar(
                "weak",
                Balance.SMOOTH,
                (l, r, grid) -> Formulas.viscous(l, r, 0.5 * Math.max(Math.abs(l), Math.abs(r))));
        Examination examination = Examination.of(weak);

        assertThat(examination.status()).isEqualTo(Status.PASSED);
        assertThat(examination.demanding(List.of(Property.MONOTONE)).cause().orElseThrow())
                .startsWith("weak is not monotone");
    }

    @ParameterizedTest
    @CsvSource({
        "heun, 1, 2",
        "ralston, 0.5, 2",
        "midpoint, 0, 2",
        "classical, 0, 2.7853",
        "four-three, 2, 5.1495",
        "five-four, 1.508, 5.3315"
    })
    void integratorsHaveTheirKnownStepLimits(String name, double ssp, double realExtent) {
        Stability stability = new Stability(((TimeIntegrator) Textbook.named(name)).tableau());

        assertThat(stability.sspCoefficient()).isCloseTo(ssp, within(5e-4));
        assertThat(stability.extent(0, Math.PI)).isCloseTo(realExtent, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ralston", "kutta", "classical", "five-four", "butcher"})
    void noIntegratorPassesForOneOrderMore(String name) {
        TimeIntegrator part = (TimeIntegrator) Textbook.named(name);

        assertThat(OrderConditions.firstMiss(part.tableau(), part.order() + 1)
                        .orElseThrow()
                        .order())
                .isEqualTo(part.order() + 1);
    }

    /** The loop ends when it is interrupted, so that it does not outlive the test. */
    private static double endless() {
        while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
        }
        throw new CancellationException();
    }

    @Test
    void aPartThatHangsIsBroken() {
        Examination examination =
                Examination.of(limiter("endless", (a, b) -> a > 0 && b < 0 ? endless() : minmod(a, b)));

        assertThat(examination.status()).isEqualTo(Status.BROKEN);
        assertThat(examination.cause().orElseThrow()).startsWith("endless is broken: slope(1, -1, 1) did not return");
    }

    @Test
    void aPartThatThrowsOrHangsOnlyInARunIsNamedToo() {
        Case setup = CaseLibrary.find("burgers-front").read(Parts.builtIn());
        Function<DoubleBinaryOperator, Run> using = slope ->
                Run.of(setup.withScheme(Schemes.of(setup.model(), 2).withReconstruction(limiter("late", slope))));
        Runner runner = new GuardedRunner(Runner.DEFAULT, 1);

        assertThatThrownBy(() -> runner.run(using.apply((a, b) -> {
                    throw new AssertionError("no");
                })))
                .hasMessageStartingWith("late is broken: in a run it threw java.lang.AssertionError: no");
        assertThatThrownBy(() -> runner.run(using.apply((a, b) -> endless())))
                .hasMessageStartingWith("late is broken: in a run it did not return");
    }

    @Test
    void assertionsExamineThePartBeforeAnyRun() {
        SchemePart part = limiter("flat-nan", (a, b) -> a * b < 0 ? 0 : 2 * a * b / (a + b));

        assertThatThrownBy(() -> EquipoiseAssertions.assertThatPart(part).convergesAtItsOrder())
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("flat-nan is not finite: slope(0, 0, 1) = NaN");
    }

    @Test
    void aFaultThatOnlyRunsShowFailsTooAndIsToldOnce() {
        SchemePart part =
                new Formulas.Scalar("doubled", Balance.SMOOTH, (l, r, grid) -> Formulas.viscous(l, r, 2 * grid));

        Tryout tryout = Tryout.after(Tryout.examine(part), Evaluator.using(Runner.DEFAULT));

        assertThat(tryout.examination().status()).isEqualTo(Status.PASSED);
        assertThat(tryout.status()).isEqualTo(Status.BROKEN);
        assertThat(tryout.headline())
                .startsWith("doubled makes a run break down")
                .hasLineCount(1);
        assertThat(tryout.properties()).containsEntry(Property.ORDER, false);
        assertThatThrownBy(() -> EquipoiseAssertions.assertThatPart(part).convergesAtItsOrder())
                .hasMessageContaining("convergence/standard-1-doubled");
    }

    @Test
    void aShockIsMeasuredAgainstItsExactJump() {
        ShockFront front = ShockFront.in(new double[] {3, 3, 3, 1, 1, 1});
        double[] values = {3, 3.2, 2.4, 1.6, 1, 1};

        assertThat(front.overshoot(values)).isCloseTo(0.1, within(1e-12));
        assertThat(front.width(values)).isCloseTo(2.5, within(1e-12));
    }
}
