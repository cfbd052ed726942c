package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WideTableTest {
    private static final int COLUMNS = 20_000;

    private static String row(String first, IntFunction<String> cell) {
        return IntStream.range(0, COLUMNS).mapToObj(cell).collect(Collectors.joining(",", first + ",", "\n"));
    }

    @Test
    void findsTheOneWrongCellAmongReorderedColumnsThatAreSpeltOtherwise(@TempDir Path folder) {
        Terminal terminal = new Terminal(folder);
        String backwards = row("", i -> (COLUMNS - 1 - i) + ".125");
        terminal.write(
                "reference.csv",
                row("x", i -> "C_" + (COLUMNS - 1 - i) + " [m]") + "0.5" + backwards + "1.5" + backwards);
        terminal.write(
                "file.csv",
                row("x", i -> "c" + i)
                        + row("0.5", i -> i + ".125")
                        + row("1.5", i -> i + (i == 12_345 ? ".25" : ".125")));
        Reply reply = terminal.run("compare ./file.csv ./reference.csv");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out().lines().filter(line -> line.startsWith("failed:")))
                .singleElement()
                .asString()
                .contains("c12345", "12345.25 against 12345.125");
    }
}
