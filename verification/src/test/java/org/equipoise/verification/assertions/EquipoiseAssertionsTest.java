package org.equipoise.verification.assertions;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatCase;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatErrors;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatPart;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatRun;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatValue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.cases.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquipoiseAssertionsTest {
    private static final int[] CELLS = {10, 20, 40};

    /** Rusanov's flux, which smears a steady shock, plus an error. Of first order, to keep its checks few. */
    private record Rusanov(Balance balance, double error) implements BurgersFlux {
        @Override
        public String name() {
            return "rusanov";
        }

        @Override
        public int order() {
            return 1;
        }

        @Override
        public double evaluate(double left, double right, double gridSpeed) {
            double speed = Math.max(Math.abs(left), Math.abs(right));
            return 0.25 * (left * left + right * right - 2) - 0.5 * speed * (right - left) + error;
        }
    }

    private static void assertFails(ThrowingCallable assertion, String... phrases) {
        assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(phrases);
    }

    @Test
    void aPartIsHeldToTheBalanceThatItDeclares() {
        assertThatPart(new Rusanov(Balance.SMOOTH, 0)).preservesSteadyStates();
        assertFails(
                () -> assertThatPart(new Rusanov(Balance.SMOOTH_AND_SHOCKS, 0)).preservesSteadyStates(),
                "it moves a steady shock");
        assertFails(() -> assertThatPart(new Rusanov(Balance.NONE, 0)).preservesSteadyStates(), "Balance.NONE");
    }

    @Test
    void aPartIsHeldToItsOrder() {
        assertThatPart(new Rusanov(Balance.NONE, 0)).convergesAtItsOrder();
        assertFails(
                () -> assertThatPart(new Rusanov(Balance.NONE, 0.1)).passesEveryCheck(),
                "rusanov is not consistent",
                "F(v, v) is not F(v)");
    }

    @Test
    void aRunKeepsItsSteadyStateOnlyIfBalanced() {
        Burgers model = new Burgers(1);
        Problem problem = new Problem(model, new Mesh(2, 4, 16), r -> new double[] {-Math.sqrt(0.75 + 0.5 / r)});
        Scheme scheme = Schemes.of(model, 2);
        assertThatRun(problem, scheme, 1).using(RungeKutta.TVD_RK3).preservesItsInitialData();
        assertFails(
                () -> assertThatRun(problem, scheme.withBalanced(false), 1)
                        .as("100%% mine")
                        .using(Reconstructions.CONSTANT)
                        .preservesItsInitialData(),
                "mine]",
                "standard, godunov, constant",
                "v moved by");
        assertFails(
                () -> assertThatRun(problem, scheme, 1)
                        .using(new Rusanov(Balance.SMOOTH, Double.NaN))
                        .preservesItsInitialData(),
                "broke down");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> assertThatRun(problem, scheme, 0).preservesItsInitialData());
    }

    @Test
    void aRunShowsItsOrder(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("inflow.toml"), Samples.BURGERS);
        RunAssert run = assertThatCase(file, "order=1", "balanced=false").convergesAtOrder(1, 0.1, 32, 64, 128);
        assertFails(() -> run.convergesAtOrder(2, 0.1, 32, 64, 128), "inflow", "expected order 2");
    }

    @Test
    void errorsAreJudgedOnTheFinestMeshes() {
        assertThatErrors(CELLS, new double[] {1, 0.5, 0.125})
                .convergeAtOrder(2, 0.01)
                .convergeAtLeastAtOrder(1.9);
        assertFails(
                () -> assertThatErrors(CELLS, new double[] {1, 0.125, 0.0625}).convergeAtOrder(2, 0.1), "order 1.0");
        assertFails(
                () -> assertThatErrors(CELLS, new double[] {1, 0.25, Double.NaN})
                        .convergeAtLeastAtOrder(1),
                "NaN");
        double[] tiny = {16e-20, 4e-20, 1e-20};
        assertFails(() -> assertThatErrors(CELLS, tiny).convergeAtOrder(2, 0.1), "round-off");
        assertThatErrors(CELLS, tiny).ofSolutionSize(1e-15).convergeAtOrder(2, 0.1);
    }

    @Test
    void aValueAgreesToThePrintedDigits() {
        assertThatValue(1.8856).agreesWith("1.89").isAtOrBelow("2.0");
        assertFails(() -> assertThatValue(0.0189).agreesWith("1.89"), "0.0189", "1.89 ± 0.0051");
        assertFails(() -> assertThatValue(Double.NaN).isAtOrBelow("1.89"), "NaN");
    }

    @Test
    void aDriftAgreesWithATable(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "scheme,first,second\nstandard,1.89,n/a\nother,1.61,1");
        ValueAssert drift = assertThatCase("burgers-positive", "order=1", "balanced=false", "outer_boundary=copy")
                .meanDrift("v")
                .agreesWithTable(table, "standard", "first");
        assertFails(() -> drift.agreesWithTable(table, "other", "first"), "mean drift of v", "1.61", "t.csv");
        assertFails(() -> drift.agreesWithTable(table, "standard", "second"), "'n/a' is not a number");
        assertFails(() -> drift.agreesWithTable(table, "balanced", "first"), "no row 'balanced'");
    }
}
