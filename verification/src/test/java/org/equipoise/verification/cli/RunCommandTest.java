package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.cases.Samples.EULER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cli.Terminal.Reply;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeCase() {
        terminal = new Terminal(folder);
        terminal.write("a.toml", EULER);
    }

    private static List<String> data(String csv) {
        return csv.lines().filter(line -> !line.startsWith("#")).toList();
    }

    @Test
    void writesTheSettingsAndDigitsThatReadBack() {
        Reply reply = terminal.run("run ./a.toml --set alpha=0.1");
        assertThat(reply.status()).isZero();
        assertThat(reply.out()).contains("# parameters.alpha = 0.1\n", "# scheme.flux = roe\n");
        assertThat(data(reply.out()).get(0)).isEqualTo("r,rho,v");
        assertThat(data(reply.out()).stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",")[2]))
                        .toArray())
                .containsExactly(Runner.DEFAULT
                        .run(Run.of(Samples.read(EULER, "alpha=0.1")))
                        .last()
                        .values("v"));
    }

    @Test
    void runsABuiltInCaseByName() {
        assertThat(data(terminal.run("run burgers-positive --set cells=8 --set end=1")
                        .out()))
                .hasSize(9)
                .startsWith("r,v");
    }

    @Test
    void aSnapshotIsWhatARunToThatTimeGives() throws IOException {
        Reply reply = terminal.run("run ./a.toml --set alpha=0.1 --snapshots 0.5,0.25 --out ./p.csv --plot ./p.svg");
        assertThat(reply.status()).isZero();
        assertThat(data(Files.readString(folder.resolve("p-t0.25.csv"))))
                .isEqualTo(data(terminal.run("run ./a.toml --set alpha=0.1 --set end=0.25")
                        .out()));
        assertThat(folder.resolve("p-t0.5.csv")).content().contains("# time = 0.5\n");
        assertThat(folder.resolve("p.svg")).content().contains("t = 0.25", "t = 0.5", "t = 1");
    }

    @Test
    void countsFallbacks() {
        assertThat(terminal.run("run ./a.toml --out ./p.csv").out()).contains("no fallbacks");
        Reply reply = terminal.run("run ./a.toml --out ./p.csv --set order=3"
                + " --set initial=[{until=6,rho=1,v=-0.999},{rho=1e-8,v=0.999}]");
        assertThat(reply.out()).containsPattern("fallbacks: \\d+ flattened cells");
        assertThat(folder.resolve("p.csv")).content().containsPattern("# fallbacks\\.\\w+ = [1-9]");
    }

    @Test
    void aBreakdownExitsWithOneAndLeavesTheOldFile() {
        terminal.write("p.csv", "earlier");
        Reply reply = terminal.run(
                "run ./a.toml --out ./p.csv --set alpha=0.2 --set cfl=5 --set fallback=false --set end=99");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err()).hasLineCount(1).containsPattern("t = [\\d.]+ in cell \\d+ \\(r = [\\d.]+\\)");
        assertThat(folder.resolve("p.csv")).hasContent("earlier");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run burgers-positiv                                         | did you mean 'burgers-positive'?
            run ./none.toml                                             | no such case file
            run ./a.toml --set alpha=0.5                                | the speed of light
            run ./a.toml --set perturbation.rho=1/(r-3.5)^2 --set cells=8 | rho is Infinity at r = 3.5
            run ./a.toml --out ./a.toml                                 | already reads or writes
            run ./a.toml --snapshots 1 --out ./p.csv --plot ./p-t1.csv  | already reads or writes
            run ./a.toml --snapshots 2 --out ./p.csv                    | not between 0 and the end time
            run ./a.toml --snapshots 1                                  | needs --out
            run ./a.toml --plto x                                       | did you mean '--plot'?
            rnu ./a.toml                                                | did you mean 'run'?
            """)
    void badInputExitsWithTwoAndWritesNothing(String command, String message) {
        Reply reply = terminal.run(command);
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(message).doesNotContain("\tat ");
        assertThat(reply.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("a.toml");
    }

    @Test
    void aSlipInACheckIsRefusedToo() {
        terminal.write("a.toml", EULER + Samples.PRESERVATION + "shemes = 'balanced'");
        assertThat(terminal.run("run ./a.toml").err()).contains("a.toml:23", "did you mean 'schemes'?");
    }

    @Test
    void aTitleStaysText() {
        terminal.write("a.toml", EULER.replace("Steady shock", "<script>\\n9,=1+1"));
        terminal.run("run ./a.toml --out ./p.csv --plot ./p.svg");
        assertThat(folder.resolve("p.svg")).content().doesNotContain("<script");
        assertThat(folder.resolve("p.csv")).content().contains(",'=1+1").doesNotContain("\n9,");
    }
}
