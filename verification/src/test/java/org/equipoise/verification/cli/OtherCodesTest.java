package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of our own making, laid out as well-known codes lay theirs out. */
class OtherCodesTest {
    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private JsonNode json(String command) {
        Terminal.Reply reply = terminal.run(command + " --json");
        assertThat(reply.status()).as(reply.out() + reply.err()).isZero();
        return reply.json();
    }

    private void assertOrder(String command, double order) {
        assertThat(json(command).get("order").asDouble()).isCloseTo(order, within(1e-6));
    }

    @Test
    void athenaProfilesOnAStretchedMeshShowTheirDrift() {
        for (int cells : new int[] {8, 16, 32}) {
            for (int time = 0; time <= 1; time++) {
                double drift = (double) time / cells / cells;
                terminal.write(
                        cells + "." + time,
                        format("# Athena++ data at time=%e  cycle=9  variables=prim \n", 1.0 * time)
                                + "# i       x1v         rho          vel1     \n"
                                + rows(cells, i -> {
                                    double r = 3 * StrictMath.pow(4, (i + 0.5) / cells);
                                    return format("%04d  %.16e  %.16e  %.16e", i + 2, r, 1 / r + drift, -0.5);
                                }));
            }
        }
        JsonNode study = json("order --profiles ./16.1 ./32.1 ./8.1 --against ./16.0 ./32.0 ./8.0 --column rho");
        assertThat(study.at("/errors/0").asDouble()).isCloseTo(1.0 / 64, within(1e-15));
        assertThat(study.get("order").asDouble()).isCloseTo(2, within(1e-9));
    }

    @Test
    void errorTablesWithHeadersInComments() {
        terminal.write(
                "wave",
                "# Nx1  Nx2  Steps  RMS-L1-Error  Max/L1 \n32  1  70  8.0e-08  2.5\n64  1  140  1.0e-08  4.5\n");
        assertOrder("order ./wave --size Nx1 --error RMS-L1-Error", 3);

        terminal.write("levels", """
                # a wave, two limiters
                # 2001-02-03
                #
                #       slope = 1       slope = 2
                # nx    abs    rel      abs    rel
                 16    0.08   0.04     0.09   0.3
                 32    0.02   0.02     0.03   0.1

                """);
        assertOrder("order ./levels --size 1 --error 2", 2);
        assertThat(terminal.run("order ./levels --size nx --error abs").err()).contains("could be column 2 or 4");

        terminal.write("prose", "# nx  distance from the known answer (2001-02-03)\n\n16  0.0004\n32 1e-04");
        assertOrder("order ./prose --size 1 --error 2", 2);
    }

    @Test
    void tecplotZonesOfATwoDimensionalStudyWithTheFinestMeshFirst() {
        terminal.write("zones", """
                # Drag at x=0.5
                variables="N","h=sqrt(1/N)","C_d,x=0.5"
                zone t="ONE"
                1600.  2.5e-2  0.101E-02
                 400.  5.0e-2  0.104E-02
                 100.  1.0e-1  0.116E-02
                zone t="TWO"
                1600.  2.5e-2  0.099E-02
                 400.  5.0e-2  0.098E-02
                 100.  1.0e-1  0.096E-02
                """);
        JsonNode first = json("order ./zones --size N --dimensions 2 --value 3 --zone one");
        assertThat(first.get("order").asDouble()).isCloseTo(2, within(1e-9));
        assertThat(first.get("extrapolated").asDouble()).isCloseTo(1e-3, within(1e-15));
        assertThat(first.get("gci").asDouble()).isCloseTo(1.25 / 101, within(1e-12));
        assertOrder("order ./zones --size 2 --value C_d,x=0.5 --zone 2", 1);
    }

    @Test
    void aPlutoFileWithNoHeaderIsInterpolatedToACoarserReference() {
        terminal.write(
                "pluto", rows(50, i -> format("%f 0.500000 %e 1.5e-210", (i + 0.5) / 50, 1.25 + (i + 0.5) / 50)));
        terminal.write(
                "exact",
                "# The answer at t = 0.2 s, from\n# a book (Ch. 4).\n#   x   rho   u\n"
                        + rows(16, i -> format("   %f   %f   0.000000", (i + 0.5) / 16, 1 + (i + 0.5) / 16)));
        JsonNode result = json("compare ./pluto ./exact --column 3 --reference-column rho --interpolate --abs 1");
        assertThat(result.at("/columns/0/cells").asInt()).isEqualTo(16);
        assertThat(result.at("/columns/0/mean").asDouble()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void theReportHasThePlotsAndKeepsNamesAsText() throws IOException {
        terminal.write("file", "x,<script>u</script>,=1+1\n1,2.5,1\n2,3.5,1\n");
        terminal.write("reference", "x,<script>u</script>,=1+1\n1,2.5,1\n2,3.9,1\n");
        assertThat(terminal.run("compare ./file ./reference --abs <script>u</script>=0.1 --out ./report")
                        .status())
                .isEqualTo(1);

        Path report = terminal.folder().resolve("report");
        assertThat(report.resolve("index.html")).isNotEmptyFile();
        assertThat(report.resolve("junit.xml"))
                .content()
                .contains("<failure", "row 2")
                .doesNotContain("<script");
        assertThat(report.resolve("summary.md"))
                .content()
                .contains("\n    equipoise compare", ": &lt;script&gt;u&lt;/script&gt; at ");
        try (Stream<Path> files = Files.list(report.resolve("allure-results"))) {
            assertThat(files.toList())
                    .noneSatisfy(file -> assertThat(file)
                            .hasExtension("json")
                            .content()
                            .containsPattern("\"(message|trace)\":\"[^\"]*<script"))
                    .anySatisfy(file ->
                            assertThat(file).hasExtension("svg").content().contains("Difference in &lt;script"))
                    .anySatisfy(file ->
                            assertThat(file).hasExtension("csv").content().contains("\n'=1+1,"));
        }
    }
}
