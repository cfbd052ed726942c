package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.equipoise.verification.cases.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCasesTest {
    @TempDir
    private Path folder;

    private Terminal terminal() {
        Terminal terminal = new Terminal(folder);
        terminal.write("river.toml", Samples.RIVER);
        return terminal;
    }

    @Test
    void runWritesTheModelsColumns() {
        assertThat(terminal().run("run ./river.toml").out()).contains("# model.g = 9.81\n", "\nx,h,u\n0.625,");
    }

    @Test
    void aConstantCanBeSwept() {
        Terminal.Reply reply = terminal()
                .run("sweep ./river.toml --over g=9,10 --set balanced=false --measure distance --out ./sweep");

        assertThat(reply.status()).as(reply.err()).isZero();
        assertThat(reply.out()).containsPattern("(?s)distance.*\\n *9 .*\\n *10 ");
    }

    @Test
    void convergeFindsTheExactSolutionAndJudgesOnlyTheDepthOfADryBed() {
        Terminal.Reply reply = terminal().run("converge shallow-water-ritter --cells 25,50,100");

        assertThat(reply.out()).contains("the exact dam break", "h mean").doesNotContain("u mean");
    }

    @Test
    void manufactureNeedsAKnownLanguageAndAnEndTime() {
        assertThat(terminal().run("manufacture ./river.toml --language python").out())
                .contains("def exact(x, t):", "def forcing(x, t):");
        assertThat(terminal().run("manufacture ./river.toml --language rust").status())
                .isEqualTo(2);
        assertThat(terminal()
                        .run("manufacture ./river.toml --language c --set end=0")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aProgramIsOfferedOnlyWhatItIsToldOf() {
        Terminal terminal = terminal();
        String list =
                "list --checks --solver ./solver.toml --only shallow-water-stoker --only shallow-water-manufactured";
        String solver =
                "[solver]\ncommand = ['./solver', '{model}', '{output}', '{inner_boundary}', '{outer_boundary}'%s]\n";

        terminal.write("solver.toml", solver.formatted(""));
        assertThat(terminal.run(list).err()).contains("model = shallow-water");
        terminal.write("solver.toml", solver.formatted(", '{g}'") + "forcing = 'c'");
        assertThat(terminal.run("list --solver ./solver.toml --only shallow-water-*")
                        .err())
                .contains("another b");
        terminal.write("solver.toml", solver.formatted(", '{fields}'") + "forcing = 'c'");
        assertThat(terminal.run(list).out().lines())
                .containsExactly(
                        "shallow-water-manufactured/convergence/balanced-2", "shallow-water-stoker/riemann/balanced-2");
    }

    @Test
    void aSteadyStateReachesTheGhostsOfACoarseLogarithmicMesh() {
        Terminal terminal = terminal();
        terminal.write("air.toml", """
                model = { name = "gravity-gas", phi = "0.2*x" }
                mesh = { from = 1.0, to = 11.0, cells = 12, spacing = "logarithmic" }
                scheme = { inner_boundary = "steady", outer_boundary = "fixed" }
                time = { end = 20.0 }
                initial = [{ steady = { x = 11.0, rho = 1.0, u = 0.0, p = 1.0 } }]
                check = [{ kind = "preservation", schemes = { order = [3, 5] } }]
                """);

        assertThat(terminal.run("verify --cases ./air.toml --out ./report").out())
                .contains("2 passed, 0 failed");
    }
}
