package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
    private static final String CLEAN = Terminal.profile(64, s -> s, x -> 1 + x / 3);

    private final List<String> lines = new ArrayList<>(CLEAN.lines().toList());
    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private Reply compare(String file, String reference, String options) {
        terminal.write("file", file.replace('/', '\n'));
        terminal.write("reference", reference.replace('/', '\n'));
        return terminal.run(("compare ./file ./reference " + options).strip());
    }

    private void set(int row, String value) {
        lines.set(row, lines.get(row).replaceFirst(",.*", "," + value));
    }

    private String edited() {
        return String.join("\n", lines);
    }

    private static void assertFails(Reply reply, String... parts) {
        assertThat(reply.status()).as(reply.err()).isEqualTo(1);
        assertThat(reply.out()).contains(parts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "inf", "-Infinity", "", "*******"})
    void oneCellThatIsNotFiniteFailsEvenInBothFiles(String value) {
        set(17, value);
        assertFails(compare(edited(), CLEAN, "--abs 1e9"), "file:18 (row 17, x = 0.2578125)");
        assertFails(compare(CLEAN, edited(), "--rel 1"), "row 17");
        assertFails(compare(edited(), edited(), ""), "row 17");
        assertFails(compare(edited(), Terminal.profile(4, s -> s, x -> 1), "--abs 9 --interpolate"), "row 17");
    }

    @Test
    void aCoordinateThatIsNotFiniteIsNamed() {
        lines.set(5, "NaN,1");
        assertFails(compare(edited(), edited(), ""), "not finite at", "file:6 (row 5");
    }

    @Test
    void theLastRowCounts() {
        set(64, "1.3307");
        assertFails(compare(edited(), CLEAN, "--rel 1e-6"), "row 64");
        assertThat(compare(edited(), CLEAN, "--rel 1e-4").status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 64})
    void aMissingRowFails(int row) {
        lines.remove(row);
        assertFails(compare(edited(), CLEAN, "--abs 1"), "lacks 1 of the reference's 64 rows", "(row " + row + ",");
    }

    @Test
    void twoSwappedCellsFail() {
        String tenth = lines.get(10).split(",", -1)[1];
        set(10, lines.get(40).split(",", -1)[1]);
        set(40, tenth);
        assertFails(compare(edited(), CLEAN, "--abs 1e-3"), "the worst of 2 cells");
    }

    @Test
    void rowsAreMatchedByTheirCoordinate() {
        Collections.reverse(lines.subList(1, lines.size()));
        assertThat(compare(edited(), CLEAN, "").out()).contains("all 64 cells agree");
    }

    @ParameterizedTest
    @CsvSource({
        "N e/64 1.014e-7,                 N e/64 1.01e-7,                 0",
        "N e/64 1.03e-7,                  N e/64 1.01e-7,                 1",
        "N e/64 1e-9,                     N e/64 1.01e-7,                 1",
        "e/0.0141/2240.7225,              e/0.01/2240.72,                 0",
        "e/0.52/0.3333333333333333,       e/0.5/0.3333333333333333,       1",
        "e/0.3/1.01e-7,                   e/0/1.01e-7,                    1",
        "steps/81.4,                      steps/81,                       1",
        "N e order/8 4. 9/16 1. 2.004,    N e order/8 4. -/16 1. 2.00,    0",
        "s e/minmod 1.0/weno 2.0,         s e/minmod 1.0/mc 2.0,          1",
        "x u/1 2/2 3,                     x u p/1 2 4/2 3 5,              1",
        "x p u/1 4 2/2 5 3,               X U P/1 2 4/2 3 5,              0",
        "x y u/1 1 5/1 2 6/2 1 7/2 2 8,   x y u/1 1 5/1 2 6/2 1 7/2 2 9,  1"
    })
    void withNoToleranceThePrintedDigitsDecide(String file, String reference, int status) {
        Reply reply = compare(file, reference, "");
        assertThat(reply.status()).as(reply.out() + reply.err()).isEqualTo(status);
    }

    @Test
    void eachColumnMayHaveItsOwnTolerance() {
        String file = "x u p/1 1.01 100.5/2 2 200";
        String reference = "x u p/1 1 100/2 2 200";
        assertFails(compare(file, reference, "--abs 0.02"), "failed: p at");
        assertThat(compare(file, reference, "--abs 0.02 --rel p=0.01").status()).isZero();
        assertThat(compare(file, reference, "--abs 0.02 --column u").status()).isZero();
        assertThat(compare(file, reference, "--abs NaN").status()).isEqualTo(2);
    }

    @Test
    void otherMeshesNeedInterpolation() {
        String fine = Terminal.profile(100, s -> s, x -> 1.001 + x / 3);
        Reply refused = compare(fine, CLEAN, "--abs 1");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--interpolate");
        for (Reply reply : List.of(
                compare(fine, CLEAN, "--interpolate --abs 2e-3 --json"),
                compare(CLEAN, fine, "--interpolate --abs 2e-3 --json"))) {
            assertThat(reply.status()).isZero();
            assertThat(reply.json().at("/columns/0/mean").asDouble()).isCloseTo(1e-3, within(1e-12));
        }
        assertFails(compare(String.join("\n", lines.subList(0, 50)), fine, "--interpolate --abs 1"), "the file lacks");
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        String file = "x,<script>alert(1)<\\script>,=1+1/16,4,4/32,1,1";
        assertThat(compare(file, file, "--format csv --plot ./plot.svg").out()).contains("\n'=1+1,");
        assertThat(Files.readString(terminal.folder().resolve("plot.svg")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(compare(file, file, "--format markdown").out()).doesNotContain("<script");
        assertThat(compare(file, file, "--format latex").out()).doesNotContain("<script", "\\script");
        assertThat(compare(file, file, "--json").json().at("/columns/1/name").asText())
                .isEqualTo("=1+1");
        assertThat(terminal.run("order ./file --size x --error =1+1 --format csv")
                        .out())
                .startsWith("cells,'=1+1,");
    }
}
