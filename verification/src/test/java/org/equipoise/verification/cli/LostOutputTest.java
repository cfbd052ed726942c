package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output arrives whole and alone, or the command says that it did not; and no protected file is lost to it. */
@DisabledOnOs(OS.WINDOWS)
class LostOutputTest {
    private static final String ONE = " --only burgers-positive/preservation/balanced-1";

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeAProfile() {
        terminal = new Terminal(folder);
        terminal.write("a.csv", Terminal.profile(4, s -> s, x -> x * x));
    }

    @ParameterizedTest
    @CsvSource({
        "run burgers-front, No space left on device, 2",
        "--version, Disk quota exceeded, 2",
        "completion, File too large, 2",
        "mutate --list, Bad file descriptor, 2",
        "run burgers-front, Broken pipe, 0"
    })
    void aFailedWriteIsAnErrorUnlessTheReaderLeft(String command, String reason, int status) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Equipoise.execute(new StandardOutput(failing), new PrintWriter(err), command.split(" ")))
                .isEqualTo(status);
        assertThat(err.toString().strip())
                .isEqualTo(status == 0 ? "" : "equipoise: standard output cannot be written: " + reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run burgers-front --out ./b.csv",
                "converge burgers-front --cells 16,32,64",
                "compare ./a.csv ./a.csv"
            })
    void aPlotHasStandardOutputToItself(String command) {
        Reply plain = terminal.run(command + " --plot ./plot.svg");
        Reply piped = terminal.run(command + " --plot /dev/stdout");
        assertThat(folder.resolve("plot.svg")).hasContent(piped.out());
        assertThat(piped.err()).contains(plain.out());
    }

    @ParameterizedTest
    @CsvSource({"--plot /dev/stdout, would mix", "--out /dev/stdout --snapshots 0.5, beside --out"})
    void aStreamIsNotAskedToHoldTwoFiles(String options, String message) {
        Reply reply = terminal.run("run burgers-front " + options);
        assertThat(reply.err()).contains(message);
        assertThat(reply.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "run burgers-front --out ./b.csv ~ b.csv",
                "run burgers-front --plot ./b.svg ~ b.svg",
                "converge burgers-front --cells 16,32,64 --plot ./b.svg ~ b.svg",
                "compare ./a.csv ./a.csv --plot ./b.svg ~ b.svg",
                "compare ./a.csv ./a.csv --out ./report ~ report/summary.md",
                "sweep burgers-front --over cells=8 --measure v_outer --out ./table ~ table/sweep.tex"
            })
    void aReadOnlyFileIsKept(String command, String name) throws IOException {
        terminal.run(command);
        Path file = Files.writeString(folder.resolve(name), "kept");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        Reply reply = terminal.run(command);
        assertThat(reply.err()).contains("read-only");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(file).hasContent("kept");
    }

    @Test
    void baselinesFollowALinkAndRespectAReadOnlyFile() throws IOException {
        Path link = Files.createDirectory(folder.resolve("kept")).resolve("burgers-positive.json");
        Path file = folder.resolve("elsewhere.json");
        Files.createSymbolicLink(link, file);
        String accept = "baseline accept --baselines ./kept --reason test" + ONE;
        assertThat(terminal.run(accept).status()).isZero();
        assertThat(link).isSymbolicLink();
        Files.move(file, link, StandardCopyOption.REPLACE_EXISTING);
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("r--r--r--"));
        assertThat(terminal.run(accept.replace("balanced-1", "balanced-2")).err())
                .contains("read-only");
        assertThat(link).content().contains("balanced-1").doesNotContain("balanced-2");
    }
}
