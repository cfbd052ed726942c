package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SolverOptionTest {
    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
        terminal.write("mine.sh", "sed 1d initial.txt > output.txt");
        terminal.write("mine.toml", """
                [solver]
                command = ["sh", "{folder}/mine.sh", "{output}"]
                supports = { model = "burgers" }
                """);
        terminal.write("cases/still.toml", """
                model = { name = "burgers" }
                mesh = { outer_radius = 4.0, cells = 8 }
                time = { end = 1.0 }
                initial = [{ v = "1" }]
                check = [{ kind = "preservation", epsilons = 1e15, reason = "So that only the baseline can object." }]
                """);
    }

    @Test
    void aProgramIsHeldToBaselinesOfItsOwn() {
        String options = " --cases ./cases --solver ./mine.toml";
        assertThat(terminal.run("baseline accept --reason First." + options).status())
                .isZero();
        assertThat(terminal.folder().resolve("mine-cases-baselines")).isNotEmptyDirectory();
        assertThat(terminal.folder().resolve("baselines")).doesNotExist();
        assertThat(terminal.run("baseline diff" + options).status()).isZero();

        terminal.write("mine.sh", "sed '1d;s/ 1$/ 0.99/' initial.txt > output.txt");
        Reply moved = terminal.run("baseline diff" + options);
        assertThat(moved.status()).isEqualTo(1);
        assertThat(moved.out()).contains("still/preservation");
    }

    @Test
    void runTakesABuiltInCaseAndEndsWithOneLineIfTheProgramFails() {
        String command = "run burgers-positive --set cells=4 --solver ./mine.toml";
        assertThat(terminal.run(command).out())
                .contains("# solver = sh ", "\nr,v\n2.25,")
                .doesNotContain("steps");

        terminal.write("mine.sh", "exit 7");
        Reply reply = terminal.run(command);
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err().strip()).isEqualTo("equipoise: on 4 cells, the solver exited with status 7");
    }

    @Test
    void aSelectionThatTheProgramCannotTakeFails() {
        terminal.write("mine.toml", "solver = { command = ['true', '{output}'], supports = { model = 'euler' } }");
        Reply reply = terminal.run("verify --cases ./cases --solver ./mine.toml --out ./report");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err()).contains("model = burgers (1)", "no checks selected", "'supports'");
    }
}
