package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderCommandTest {
    private static final DoubleUnaryOperator STRETCHED = s -> s + 0.3 * s * (1 - s);
    private static final String PROFILES = "order --column u --profiles ./p90 ./p40 ./p64";

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private Reply order(String rows, String options) {
        terminal.write("t", rows.replace('/', '\n').replace('÷', '/'));
        return terminal.run("order ./t --size 1 " + options);
    }

    private void writeProfiles(String prefix, IntFunction<String> text) {
        IntStream.of(40, 64, 90).forEach(cells -> terminal.write(prefix + cells, text.apply(cells)));
    }

    /** sin 3x with an error of third order. */
    private static String thirdOrder(int cells) {
        return Terminal.profile(cells, STRETCHED, x -> StrictMath.sin(3 * x) + (1 + x) / cells / cells / cells);
    }

    private static void assertOrder(Reply reply, double order) {
        assertThat(reply.status()).as(reply.err()).isZero();
        assertThat(reply.json().get("order").asDouble()).isCloseTo(order, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "16 0/32 0/64 0,                   --error 2,            round-off, 0",
        "16 3e-16/32 1e-16/64 4e-16,       --error 2,            round-off, 0",
        "16 3e-16/32 1e-16/64 4e-16,       --error 2 --expect 2, round-off, 1",
        "16 1e-3/32 1e-3/64 1e-3,          --error 2,            unchanged, 1",
        "16 0.97/32 0.97/64 0.97,          --value 2,            unchanged, 1",
        "16 1e-3/32 nan/64 1e-5/128 2.5e-6, --error 2,           diverges,  1"
    })
    void someSeriesHaveNoOrder(String rows, String options, String verdict, int status) {
        Reply reply = order(rows, options + " --json");
        assertThat(reply.json().get("verdict").asText()).isEqualTo(verdict);
        assertThat(reply.json().get("order").isNull()).isTrue();
        assertThat(reply.status()).isEqualTo(status);
    }

    @Test
    void ordersOfThreeTwoOneAreNotOrderTwo() {
        Reply reply = order("16 64/32 8/64 2/128 1", "--error 2 --expect 2");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("order 1.000 on the finest meshes; expected order 2");
    }

    @Test
    void aStallShowsItsFloor() {
        Reply reply = order("16 1.6e-3/32 4e-4/64 1.02e-4/128 1.01e-4", "--error 2");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("stalls", "floor near 1.01e-4");
    }

    @Test
    void growingChangesDivergeAndAreNotOrderTwo() {
        Reply reply = order("h f/1 2.00/2 2.08/4 2.10", "--value f --expect 2 --json");
        JsonNode json = reply.json();
        assertThat(reply.status()).isEqualTo(1);
        assertThat(json.get("verdict").asText()).isEqualTo("diverges");
        assertThat(json.get("order").asDouble()).isCloseTo(-2, within(1e-9));
        assertThat(json.get("extrapolated").isNull() && json.get("gci").isNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "64 1/16 16/32 4,                      --error 2",
        "0.025 1/0.1 16/0.05 4,                --error 2",
        "h e/4 16/1 1/2 4,                     --error e",
        "4 16/1 1/2 4,                         --error 2 --size-is spacing",
        "N e/256 16/1024 4/4096 1,             --error E --dimensions 2",
        "mesh e/16x16 16/32x32 4/64x64 1,      --error e",
        "h e/1÷16 16/1÷32 4/1÷64 1,            --error e",
        "N e/10 9/30 1,                        --error e",
        "N e/16 16e-20/32 4e-20,               --error e --scale 1e-18",
        "N e s/16 4 a/16 2 b/32 1 a/32 1 b,    --error e --where s=a"
    })
    void sizesMayBeWrittenInManyWays(String rows, String options) {
        assertOrder(order(rows, options + " --expect 2 --json"), 2);
    }

    @ParameterizedTest
    @CsvSource({
        "1 1/2 4/4 16,        --error 2,           --size-is",
        "16 1/32 4/16 2,      --error 2,           --where",
        "N e/512 4/1.024 1,   --error 2,           not all are whole",
        "16 1/0 4,            --error 2,           t:2: the mesh size is 0",
        "16 1/32 4,           --value 2,           needs 3",
        "N err/16 1/32 4,     --error error,       did you mean 'err'?",
        "N e/16 1/32 -/64 2,  --error e,           t:3: e holds '-'",
        "16 1/32 4,           --error 2 --averages, --averages goes with --profiles"
    })
    void badTablesAreRefusedWithTheCure(String rows, String options, String message) {
        Reply reply = order(rows, options);
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(message);
    }

    @Test
    void unevenMeshesThatDoNotNestShowThirdOrderAgainstEveryKindOfReference() {
        writeProfiles("p", OrderCommandTest::thirdOrder);
        writeProfiles("r", cells -> Terminal.profile(cells, STRETCHED, x -> StrictMath.sin(3 * x)));
        terminal.write("fine", Terminal.profile(1000, s -> s, x -> StrictMath.sin(3 * x)));
        for (String reference :
                new String[] {"", " --exact sin(3*x)", " --against ./r90 ./r40 ./r64", " --against ./fine"}) {
            assertOrder(terminal.run(PROFILES + reference + " --json"), 3);
        }
        assertThat(terminal.run(PROFILES + " --against ./r40 ./r64 ./r90").err())
                .contains("meshes differ", "--interpolate");
    }

    @Test
    void cellAveragesAreSetAgainstCellAverages() {
        writeProfiles("p", n -> Terminal.profile(n, s -> s, x -> x * x + 1.0 / 12 / n / n + 0.01 / n / n / n));
        assertOrder(terminal.run(PROFILES + " --averages --json"), 3);
        assertOrder(terminal.run(PROFILES + " --averages --exact x^2 --json"), 3);
        Reply asPoints = terminal.run(PROFILES + " --expect 3");
        assertThat(asPoints.status()).isEqualTo(1);
        assertThat(asPoints.err()).contains("add --averages");
    }

    @Test
    void nodesCountOneMoreThanCells() {
        for (int cells : new int[] {8, 16, 32}) {
            terminal.write(
                    "n" + cells,
                    IntStream.rangeClosed(0, cells)
                            .mapToObj(i -> 2.0 * i / cells + 1.0 / cells / cells + "\n")
                            .collect(Collectors.joining()));
        }
        String command = "order --profiles ./n8 ./n16 ./n32 --column 1 --json";
        assertOrder(terminal.run(command), 2);
        assertOrder(terminal.run(command + " --exact x --domain 0,2"), 2);
    }

    @Test
    void aNanInOneCellFailsAndIsNamed() {
        writeProfiles(
                "p",
                cells ->
                        cells == 64 ? thirdOrder(64).replaceFirst("(?m)^(0\\.5\\d+),.*", "$1,NaN") : thirdOrder(cells));
        for (String reference : new String[] {"", " --against ./p90 ./p40 ./p64"}) {
            Reply reply = terminal.run(PROFILES + reference);
            assertThat(reply.status()).isEqualTo(1);
            assertThat(reply.out()).contains("u is NaN at", "p64:29 (row 28, x = 0.503");
        }
    }

    @Test
    void aNanInAnotherVariableFailsUnlessItIsSetAside() {
        writeProfiles(
                "p",
                cells -> thirdOrder(cells)
                        .replaceAll("(?m)(?<=.)$", ",1.5")
                        .replaceFirst(",1.5", ",p")
                        .replaceFirst("(?m)^(0\\.5\\d+,.*),1.5$", "$1,NaN"));

        Reply reply = terminal.run(PROFILES);

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("p is NaN at", "--ignore");
        assertThat(terminal.run(PROFILES + " --ignore p").status()).isZero();
        assertThat(terminal.run(PROFILES + " --fill p=nan").status()).isZero();
    }

    @Test
    void aProfileThatWasCutShortIsRefused() {
        writeProfiles("p", OrderCommandTest::thirdOrder);
        terminal.write("p90", thirdOrder(90).lines().limit(80).collect(Collectors.joining("\n")));
        assertThat(terminal.run(PROFILES).err()).contains("do not cover the same interval");
    }
}
