package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergeCommandTest {
    private static final String FRONT = "converge burgers-front --set order=3 --cells 150,60,100";

    private final Path folder;
    private final Terminal terminal;

    ConvergeCommandTest(@TempDir Path folder) {
        this.folder = folder;
        this.terminal = new Terminal(folder);
    }

    @ParameterizedTest
    @CsvSource({"exact, characteristics", "fine, 600 cells", "manufactured, manufactured"})
    void findsTheOrderAgainstEachReferenceAtAnyRatios(String kind, String words) {
        Terminal.Reply reply = terminal.run(FRONT + " --expect 3 --json --reference " + kind);

        assertThat(reply.status()).isZero();
        assertThat(reply.json().fieldNames())
                .toIterable()
                .startsWith("verdict", "order", "orders", "errors", "extrapolated", "gci");
        assertThat(reply.json().get("order").asDouble()).isCloseTo(3, within(0.2));
        assertThat(reply.json().get("reference").asText()).contains(words);
        assertThat(reply.json().get("cells")).hasToString("[60,100,150]");
    }

    @Test
    void extrapolatesTowardsTheLimit() {
        JsonNode first = terminal.run("converge burgers-front --set order=1 --cells 64,128,256 --json")
                .json();
        double limit =
                terminal.run(FRONT + " --json").json().get("extrapolated").asDouble();

        assertThat(first.get("extrapolated").asDouble())
                .isCloseTo(limit, within(first.get("gci").asDouble() / 10));
    }

    @Test
    void failsOnAnotherOrder() {
        Terminal.Reply reply = terminal.run(FRONT + " --expect 2");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("FAILED", "expected order 2");
    }

    @Test
    void putsSeveralSchemesInOneTablePlotAndReport() throws IOException {
        Terminal.Reply reply = terminal.run(
                "converge burgers-front --cells 60,100,150 --over order=1,3 --expect 2,3 --format latex --plot ./all.svg --out ./report");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("cells & balanced-1 & order & balanced-3 & order");
        assertThat(reply.err()).contains("FAILED: balanced-1: ").doesNotContain("FAILED: balanced-3");
        assertThat(folder.resolve("all.svg"))
                .content()
                .contains(">balanced-1<", ">balanced-3<", ">order 2<", ">order 3<")
                .doesNotContain(">order 1<");
        assertThat(Files.readString(folder.resolve("report/summary.md")))
                .contains("2 checks: 1 passed, 1 failed", "\n    equipoise converge burgers-front --cells", "## Orders")
                .containsPattern("balanced-1 has order [01]\\.\\d\\d, where 2 ± 0.2 is expected");
    }

    @Test
    void namesStudiesByTheirSettingsWhereTheSchemeIsTheSame() {
        JsonNode json = terminal.run(FRONT + " --over cfl=0.2,0.4 --json").json();

        assertThat(json.get("held").asBoolean()).isTrue();
        assertThat(json.get("studies").findValuesAsText("name")).containsExactly("cfl=0.2", "cfl=0.4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--over order=1,1 | the same study",
                "--over cells=20,40 | the same study",
                "--over order=1,2 --expect 1,2,3 | or one for each",
                "--expect 2,0 | give one",
                "--over ordr=1,2 | --over ordr=1"
            })
    void refusesStudiesThatCannotStandSideBySide(String options, String words) {
        Terminal.Reply reply = terminal.run("converge burgers-front --cells 20,40 " + options);

        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(words);
    }

    @Test
    void aSteadyStateIsAtRoundOff() {
        assertThat(terminal.run("converge euler-rest --set end=1 --cells 16,32 --json")
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("round-off");
    }

    @Test
    void warnsOfACoarseReference() {
        assertThat(terminal.run(FRONT + " --fine-cells 200").err()).contains("too coarse", "--fine-cells");
    }

    @ParameterizedTest
    @CsvSource({"csv, 'cells,v_mean,v_mean_order,'", "markdown, | cells | v mean |", "latex, \\begin{tabular}"})
    void printsATableThatStandsAlone(String format, String start) {
        Terminal.Reply reply = terminal.run(FRONT + " --format " + format);

        assertThat(reply.out()).startsWith(start).doesNotContain("Richardson");
        assertThat(reply.err()).contains("Richardson");
    }

    @Test
    void plotsSlopeGuidesAndCost() {
        terminal.run(FRONT + " --plot ./errors.svg");

        assertThat(folder.resolve("errors.svg")).content().contains("order 3", "against cost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            burgers-front --cells 64,64              | two or more
            burgers-front --cfl 0.4,0.2 --cells 8,16 | keeps the mesh
            burgers-front --set end=0                | no error to measure
            burgers-front --json --format csv        | one of them
            euler-bump --reference exact             | no exact solution is known
            burgers-bump --set end=30 --set perturbation.v=0.1*exp(-90*(r-3)^2) --reference exact | a shock forms
            """)
    void refusesBadInput(String arguments, String cure) {
        Terminal.Reply reply = terminal.run("converge " + arguments);

        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(cure);
    }

    @Test
    void theReportIsStaleOnceANumberOrAFigureDiffers() throws IOException {
        String command = "convergence-report --only burgers-shock-order/convergence/balanced-1 --out ./reports";
        assertThat(terminal.run(command + " --check").status()).isEqualTo(1);
        assertThat(terminal.run(command).status()).isZero();
        assertThat(terminal.run(command + " --check").status()).isZero();

        Path page = folder.resolve("reports/convergence.md");
        Files.writeString(page, Files.readString(page).replace("e-4", "e-5"));
        Files.delete(folder.resolve("reports/convergence/burgers-shock-order-convergence.svg"));
        Terminal.Reply reply = terminal.run(command + " --check");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("stale: " + page, "convergence.svg");
    }

    @Test
    void theReportPlotsTheDepthWhereABedIsDry() {
        Terminal.Reply reply =
                terminal.run("convergence-report --only shallow-water-ritter/convergence/balanced-1 --out ./reports");

        assertThat(reply.status()).isZero();
        assertThat(folder.resolve("reports/convergence/shallow-water-ritter-convergence.svg"))
                .content()
                .contains("Mean error of h");
    }

    @Test
    void theReportShowsWhichOrderIsCheapest() throws IOException {
        terminal.write("cases/a.toml", """
                title = "A ramp"
                model = { name = "burgers" }
                mesh = { inner_radius = 4.0, outer_radius = 7.0, cells = 32 }
                time = { end = 1.5 }
                initial = [{ v = "0.5 + 0.1*(r - 4)" }]
                [[check]]
                kind = "convergence"
                reference = "manufactured"
                cells = [32, 64]
                schemes = { order = [1, 2, 3, 5] }
                """);

        terminal.run("convergence-report --cases ./cases --out ./reports");

        assertThat(folder.resolve("reports/convergence.md"))
                .content()
                .containsPattern("\\| 0.01 \\|.* order 1 \\|\n")
                .containsPattern("\\| 1e-6 \\| over .* order 5 \\|\n");
        assertThat(folder.resolve("reports/convergence/a-cost.svg")).content().contains("order 1", "order 5");
    }
}
