package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.io.FilePatterns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are no plain table: logs, JSON, and fields with several zones. */
class LogsAndFieldsTest {
    private static final String ORDER = "order ./errors --size N --error L1 --expect 2";
    private static final String TABLE = "N L1\n16 1.6e-2\n32 4.0e-3\n64 1.0e-3\n";
    private static final String LOG = "N=16 L1=1.6e-2\nN=32 L1=4.0e-3\nN=64 L1=1.0e-3\n";
    private static final String JSON = "{\"t\": 1, \"x\": [0.5, 1.5, 2.5], \"state\": {\"h\": [1.25, 2.75, 1.75]}}";
    private static final String ELEMENTS = """
            VARIABLES = "X" "Y" "rho"
            ZONE N=4, E=2, F=FEBLOCK, ET=TRIANGLE, VARLOCATION=([3]=CELLCENTERED)
            0.0 3.0 3.0 0.0
            0.0 0.0 3.0 3.0
            1.25 2.75
            1 2 3
            1 3 4
            """;

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private void expect(String command, int status, String words) {
        Terminal.Reply reply = terminal.run(command);
        assertThat(reply.out() + reply.err()).contains(words);
        assertThat(reply.status()).as(reply.out() + reply.err()).isEqualTo(status);
    }

    private void copy(String name) throws IOException {
        try (InputStream bytes = getClass().getResourceAsStream("/arrays/" + name + ".gz")) {
            Files.copy(bytes, terminal.folder().resolve(name));
        }
    }

    private static String foam(String time, String values) {
        return "FoamFile\n{\n class volVectorField;\n location \"" + time + "\";\n object U;\n}\n/* a\n b */\n"
                + "internalField " + values
                + ";\nboundaryField\n{\n lid { type fixedValue; value uniform (1 0 0); }\n}\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOG,
                "N: 16\nsolving\nL1 ... 1.6e-2\nN: 32\nsolving\nL1 ... 4.0e-3\nN: 64\nsolving\nL1 ... 1.0e-3\n",
                "N = [16 32 64]\nL1 = [1.6e-2, 4.0e-3, 1.0e-3]\n",
                "N,16,32,64\nL1,1.6e-2,4.0e-3,1.0e-3\n",
                "N,L1\n16,1.6%\n32,0.40%\n64,0.10%\n",
                "N,L1\nC16,1.6e-2\nC32,4.0e-3\nC64,1.0e-3\n",
                "N L1\n250k 1.6(-2)\n500k 4.0(-3)\n1M \033[32m1.0(-3)\033[0m\n",
                "|N|L1|\n|-|-|\n|16²|$1.6\\times10^{-2}$|\n|32²|`4.0e-3`|\n|64²|**1.0e-3**|\n",
                "{\"N\": [16, 32, 64], \"L1\": [1.6e-2, 4.0e-3, 1.0e-3]}",
                "{\"N\": 16, \"e\": {\"L1\": 1.6e-2}}\n{\"N\": 32, \"e\": {\"L1\": 4.0e-3}}\n"
            })
    void errorsInAnyLayoutShowTheirOrder(String text) {
        terminal.write("errors", text);
        assertThat(terminal.run(ORDER + " --json").json().get("order").asDouble())
                .isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOG + "N=128\n",
                LOG + "N=128 L1=None\n",
                LOG + "N 128 L1 1.0e-3\n",
                LOG + "forrtl: severe (174): SIGSEGV\n",
                TABLE + "MPI_ABORT was invoked on rank 0\n",
                TABLE + "Running...128 1.0e-3\n"
            })
    void aFinestMeshThatCannotBeReadStopsThePass(String text) {
        terminal.write("errors", text);
        expect(ORDER, 2, "errors:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N L1\n16 x 16 1e-2\n32 x 32 2.5e-3\n64 x 64 6.25e-4\n",
                "N L1\n16 1e-2 (-)\n32 2.5e-3 (2.00)\n64 6.25e-4 (2.00)\n",
                "N h L1\n81 0.125 1e-2\n289 0.0625 2.5e-3\n1089 0.03125 6.25e-4\n"
            })
    void spacedMeshesBracketedRatesAndCountsOfNodesNeedNoFlag(String text) {
        terminal.write("errors", text);
        expect("order ./errors --size N --error L1 --expect 2", 0, "converges");
        expect("order ./errors --size N --error L1 --expect 1", 1, "converges");
    }

    @Test
    void whatIsJudgedCannotBeIgnored() {
        terminal.write("errors", TABLE);
        expect(ORDER + " --ignore L1", 2, "--ignore leaves out L1");
    }

    @Test
    void theExactSolutionMayStandBesideTheComputedOne() {
        for (int cells : new int[] {8, 16}) {
            terminal.write(
                    "p" + cells,
                    Sheets.of("x u exact", Sheets.FULL, Sheets.centres(cells), x -> x * x + x / cells, x -> x * x));
        }
        expect("order --profiles ./p8 ./p16 --column u --reference-column exact", 0, "order 1.000");
        expect("order --profiles ./p8 ./p16 --column u --reference-column u", 2, "against itself");
    }

    @Test
    void aUniformFieldStandsForEveryCell() {
        terminal.write("start", foam("0", "uniform (0 0 0)"));
        terminal.write("kept", foam("5", "nonuniform List<vector> 2((1e-17 0 0) (0 -1e-17 0))"));
        terminal.write("lost", foam("5", "nonuniform List<vector>\n2\n(\n(0 0 0)\n(0 1e-6 0)\n)\n"));
        terminal.write("short", foam("5", "nonuniform List<vector> 3((0 0 0) (0 0 0))"));
        expect("drift --start ./start --end ./kept", 0, "balanced");
        expect("drift --start ./start --end ./lost", 1, "U_y moves by 1e-6");
        expect("compare ./lost ./kept --abs U=1e-9", 1, "U_y at");
        expect("compare ./short ./kept", 2, "2 values where it promises 3");
    }

    @Test
    void valuesOnTecplotCellsLieAtTheirCentres() {
        terminal.write("elements", ELEMENTS);
        terminal.write("centres", "X,Y,rho\n1,2,2.75\n2,1,1.25\n");
        expect("compare ./elements ./centres --coordinate X,Y", 0, "all 2 cells agree");
        terminal.write("ordered", """
                VARIABLES = "X" "Y" "rho"
                ZONE I=3, J=2, DATAPACKING=BLOCK, VARLOCATION=([3]=CELLCENTERED)
                0.0 2.0 6.0 0.0 2.0 6.0  0.0 0.0 0.0 4.0 4.0 4.0  1.25 2.75
                """);
        terminal.write("centres", "X,Y,rho\n1,2,1.25\n4,2,2.75\n");
        expect("compare ./ordered ./centres --coordinate X,Y", 0, "all 2 cells agree");
    }

    @Test
    void athenaBlocksMakeOneMesh() throws IOException {
        copy("blocks.h5");
        terminal.write(
                "cells",
                IntStream.range(0, 12)
                        .mapToObj(i -> {
                            double x = List.of(0.5, 1.5, 3.0, 5.0).get(i % 4);
                            double y = 0.5 + (i >> 2);
                            return x + "," + y + "," + (x + 100 * y) + "," + -(x + 100 * y) + "\n";
                        })
                        .collect(Collectors.joining("", "x1v,x2v,rho,vel1\n", "")));
        expect("compare ./blocks.h5 ./cells --abs 0", 0, "all 24 cells agree");
    }

    @Test
    void aVariableKeepsItsUnitAndItsTimes() throws IOException {
        copy("lagging.nc");
        terminal.write(
                "metres",
                "h [m]\n" + IntStream.range(0, 9).mapToObj(i -> i + ".5\n").collect(Collectors.joining()));
        expect("compare ./lagging.nc ./metres --zone last", 2, "h is in cm, and in the reference in m");
        expect("drift --start ./lagging.nc --end ./lagging.nc", 0, "the time goes from 0 to 1");
    }

    @Test
    void everyZoneOfTheLastTimeIsJudged() {
        String zone = "ZONE T=\"%s\", SOLUTIONTIME=%d\n0.5 1.0000000000000000\n1.5 %.16f\n";
        for (double moved : new double[] {0, 1e-6}) {
            terminal.write(
                    moved == 0 ? "kept" : "lost",
                    "VARIABLES = x, h\n"
                            + String.format(
                                    Locale.ROOT,
                                    zone.repeat(4),
                                    "a",
                                    0,
                                    2.0,
                                    "b",
                                    0,
                                    3.0,
                                    "c",
                                    1,
                                    2 + moved,
                                    "d",
                                    1,
                                    3.0));
        }
        expect("drift --start ./kept --end ./kept", 0, "balanced");
        expect("drift --start ./lost --end ./lost", 1, "a: h moves by 1e-6");
        expect("compare ./lost ./kept --zone last", 1, "c: h at");
    }

    @Test
    void theSnapshotsOfOneTableAreItsStartAndItsEnd() {
        terminal.write("blocks", "# t = 0\n0.5 1.25\n1.5 2.75\n\n# t = 1\n0.5 1.25\n1.5 2.95\n");
        terminal.write("long", "t,x,h\n0,0.5,1.25\n0,1.5,2.75\n1,0.5,1.25\n1,1.5,2.95\n");
        expect("drift --start ./blocks --end ./blocks", 1, "moves by 0.2");
        expect("drift --start ./long --end ./long", 1, "h moves by 0.2");
    }

    @Test
    void theLastOfNumberedGroupsHasTheHighestNumber() {
        String steps = "{\"s100\": {\"h\": [1.5, %s]}, \"s50\": {\"h\": [1.5, 2.5]}}";
        terminal.write("kept", steps.replace("%s", "2.5"));
        terminal.write("lost", steps.replace("%s", "3.5"));
        expect("compare ./lost ./kept --zone last", 1, "3.5 against 2.5");
    }

    @Test
    void aVelocityIsMeasuredAgainstTheSpeedOfSound() {
        for (double speed : new double[] {0, 3e-10, 1e-2}) {
            DoubleUnaryOperator[] gas = {x -> 1e-24 * (1 + x), x -> speed * (x - 0.5), x -> 1e-12 * (1 + x)};
            terminal.write("v" + speed, Sheets.of("r rho vx1 prs", Sheets.FULL, Sheets.centres(20), gas));
        }
        expect("drift --start ./v0.0 --end ./v3.0E-10", 0, "the size of vx1 is 1e6");
        expect("drift --start ./v0.0 --end ./v0.01", 1, "drifts");
    }

    @Test
    void theDigitsOfJsonLimitWhatItCanShow() {
        terminal.write("start", JSON.replace("\"t\": 1", "\"t\": 0"));
        terminal.write("end", JSON);
        expect("drift --start ./start --end ./end", 1, "the printed digits of h");
    }

    @Test
    void eachChoiceOfAPatternMustMatch() {
        terminal.write("a1", "");
        assertThat(FilePatterns.matching(terminal.folder(), "{a,b}*")).isEmpty();
        terminal.write("b1", "");
        assertThat(FilePatterns.matching(terminal.folder(), "{b,a}*"))
                .hasSize(2)
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# "})
    void aLastTimeWithNoRowsIsACutOffFile(String mark) {
        String rows = "x h\n0.25 0.90000000000000002\n0.75 1.1000000000000001\n";
        String whole = mark + "time = 0\n" + rows + mark + "time = 1\n" + rows;
        terminal.write("run", whole + mark + "stopped at t = 1.5\n");
        expect("drift --start ./run --end ./run", 0, "balanced");
        terminal.write("run", whole + mark + "time = 2\nx h\n");
        expect("drift --start ./run --end ./run", 2, "run:9: no rows follow");
    }

    @Test
    void aPointerOfGitLfsIsNoData() {
        terminal.write("pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n");
        expect("compare ./pointer ./pointer", 2, "git lfs pull");
    }

    @Test
    void damageNeverCrashesAReader() {
        Random random = new Random(1);
        String marks = "(){};\" 09-\n";
        for (String whole : List.of(JSON, ELEMENTS, foam("5", "nonuniform List<vector> 2((1 0 0) (0 1 0))"))) {
            terminal.write("whole", whole);
            for (int trial = 0; trial < 100; trial++) {
                int at = random.nextInt(whole.length());
                int resumed = Math.min(whole.length(), at + random.nextInt(8));
                terminal.write(
                        "damaged",
                        whole.substring(0, at)
                                + marks.charAt(random.nextInt(marks.length()))
                                + whole.substring(resumed));
                assertThat(terminal.run("compare ./damaged ./whole").err()).doesNotContain("Exception");
            }
        }
    }
}
