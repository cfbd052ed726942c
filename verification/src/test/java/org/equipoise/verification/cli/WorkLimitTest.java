package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.cli.Terminal.Reply;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkLimitTest {
    private static final String CASE = """
            model = { name = "burgers" }
            mesh = { inner_radius = 3.0, outer_radius = 4.0, cells = 8 }
            initial = [{ v = "sqrt(1 - 0.25*(1 - 2/r))" }]
            check = [{ kind = "preservation" }, { kind = "convergence", reference = "fine" }]
            """;

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeCases() {
        terminal = new Terminal(folder);
        terminal.write("endless.toml", CASE + "time = { end = 1e300 }");
        terminal.write("short.toml", CASE + "time = { end = 0.1 }");
        terminal.write("solver.toml", "solver = { command = ['./unbuilt', '{output}', '{model}'] }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run burgers-front --set end=1e300",
                "run burgers-front --set cfl=1e-300",
                "run burgers-front --set cfl=1e-300 --set end=1e300",
                "run ./endless.toml --solver ./solver.toml",
                "converge burgers-front --set end=1e300",
                "converge ./endless.toml --reference fine",
                "converge burgers-front --cfl 0.4,0.2,1e-300",
                "sweep ./short.toml --over end=1,1e300 --measure v_outer --out ./out",
                "sweep ./short.toml --over end=1,1e300 --measure v_outer --out ./out --shard 2/2",
                "verify --cases ./endless.toml --out ./out",
                "verify --cases ./endless.toml --out ./out --shard 9/9",
                "baseline diff --cases ./endless.toml",
                "baseline accept --cases ./endless.toml --reason none",
                "mutate --cases ./endless.toml",
                "convergence-report --cases ./endless.toml --out ./out"
            })
    void anEndlessRunIsRefusedBeforeAnythingIsWritten(String command) {
        Reply reply = terminal.run(command);
        assertThat(reply.err()).contains("cell-steps", "--max-work");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run ./short.toml",
                "converge ./short.toml",
                "sweep ./short.toml --over end=0.1,0.2 --measure v_outer --out ./out",
                "verify --cases ./short.toml --only */preservation --out ./out",
                "baseline diff --cases ./short.toml --only */preservation",
                "mutate --cases ./short.toml --only */preservation",
                "convergence-report --cases ./short.toml --out ./out"
            })
    void theFlagOverrulesTheDefault(String command) {
        System.setProperty("equipoise.maxWork", "10");
        try {
            assertThat(terminal.run(command).err()).contains("the limit is 10");
            Reply raised = terminal.run(command + " --max-work 1e9");
            assertThat(raised.status()).as(raised.err()).isLessThan(2);
        } finally {
            System.clearProperty("equipoise.maxWork");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "lots"})
    void theLimitIsAPositiveNumber(String limit) {
        Reply reply = terminal.run("run ./short.toml --max-work=" + limit);
        assertThat(reply.err()).contains("give a positive number");
        assertThat(reply.status()).isEqualTo(2);
    }

    @Test
    void everyBuiltInRunIsFarBelowTheLimit() {
        Evaluator strict = Evaluator.using(Runner.DEFAULT)
                .withLimit(new WorkLimit(WorkLimit.byDefault().cellSteps() / 100));
        assertThatNoException()
                .isThrownBy(() ->
                        strict.requireWithinLimit(new Planner(Parts.builtIn(), List.of()).plan(CaseLibrary.builtIn())));
    }
}
