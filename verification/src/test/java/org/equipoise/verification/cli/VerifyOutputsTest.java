package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.equipoise.verification.cases.Samples.BURGERS;
import static org.equipoise.verification.cases.Samples.EULER;
import static org.equipoise.verification.cases.Samples.PRESERVATION;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.equipoise.verification.cli.Terminal.Reply;
import org.equipoise.verification.io.Escape;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** One run with a check of each status, and markup wherever a user's text can go. */
class VerifyOutputsTest {
    private static final String MARKUP = "<script>x()</script>|*";

    @TempDir
    static Path folder;

    private static Terminal terminal;
    private static Reply reply;

    @BeforeAll
    static void verify() {
        terminal = new Terminal(folder);
        terminal.write("cases/t.csv", "# " + MARKUP + "\nscheme,error\nours,0.5\n");
        terminal.write(
                "cases/good.toml", "title = '" + MARKUP + "'\n" + BURGERS + PRESERVATION + """
                [[check]]
                kind = "table"
                table = "t.csv"
                cell = { row = "ours", column = "error", ours = "0.000", differs = "%s" }
                """.formatted(MARKUP));
        terminal.write("cases/bad.toml", EULER + PRESERVATION + "set = { balanced = false }\n" + PRESERVATION + """
                name = "<b>"
                set = { alpha = 0.2, cfl = 5, fallback = false, end = 99 }
                """);
        terminal.write("out/notes.txt", "mine");
        reply = terminal.run("verify --cases ./cases --out ./out");
    }

    private static String read(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    @Test
    void aFailureExitsWithOneAndIsExplained() {
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out())
                .contains("4 checks: 1 passed, 1 failed, 1 broken, 1 known to differ")
                .contains("FAILED bad/preservation (lost balance)", "expected at most", "--only 'bad/<b>'");
    }

    @Test
    void theCommandThatAFailureGivesRerunsJustThatCheck() {
        String command = reply.out()
                .lines()
                .filter(line -> line.endsWith("--only bad/preservation"))
                .findFirst()
                .orElseThrow();
        Reply again = terminal.run(command.replaceFirst(".*Rerun: equipoise ", "") + " --out ./again");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.out()).contains("1 check: 0 passed, 1 failed");
    }

    @Test
    void aNumberThatDiffersNeitherFailsTheBuildNorCountsAsReproduced() throws IOException {
        assertThat(terminal.run("verify --cases ./cases --only good --out ./good")
                        .status())
                .isZero();
        assertThat(read("paper.md")).contains("0 are matched", "1 are known to differ");
    }

    @ParameterizedTest
    @CsvSource({"--cases ./cases --only nothing", "--cases ./cases --only good --only nothing", "--cases ./out"})
    void noChecksSelectedFails(String selection) {
        Reply empty = terminal.run("verify --out ./none " + selection);
        assertThat(empty.status()).isEqualTo(1);
        assertThat(empty.err()).contains("no checks selected");
    }

    @Test
    void aWrongCaseExitsWithTwoAndLeavesTheReport() throws IOException {
        String before = read("summary.json");
        terminal.write("wrong/a.toml", BURGERS.replace("-sqrt", "0/(r-2.1875)-sqrt") + PRESERVATION);
        Reply wrong = terminal.run("verify --cases ./wrong --out ./out");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("a.toml:9", "NaN at r = 2.1875");
        assertThat(read("summary.json")).isEqualTo(before);
    }

    @Test
    void filesThatNoReportWroteAreNeverReplaced() throws IOException {
        assertThat(read("notes.txt")).isEqualTo("mine");
        terminal.write("site/index.html", "mine");
        assertThat(terminal.run("verify --cases ./cases --out ./site").status()).isEqualTo(2);
        assertThat(folder.resolve("site/index.html")).hasContent("mine");
    }

    @Test
    void theJsonSummaryHasTheFieldsThatProgramsRead() throws IOException {
        JsonNode summary = new ObjectMapper().readTree(read("summary.json"));
        assertThat(summary.get("format").asInt()).isEqualTo(1);
        assertThat(summary.get("checks"))
                .allMatch(check -> check.has("measured")
                        && check.has("expected")
                        && check.get("seconds").isNumber())
                .extracting(
                        check -> check.get("id").asText(),
                        check -> check.get("status").asText())
                .containsExactly(
                        tuple("bad/preservation", "failed"),
                        tuple("bad/<b>", "broken"),
                        tuple("good/preservation", "passed"),
                        tuple("good/table/ours/error", "differs"));
    }

    @Test
    void junitXmlIsWellFormedAndHasEachStatus() throws Exception {
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile());
        assertThat(List.of("testcase", "failure", "error", "skipped", "script", "property"))
                .map(tag -> xml.getElementsByTagName(tag).getLength())
                .containsExactly(4, 1, 1, 1, 0, 0);
    }

    @Test
    void junitXmlCountsSkippedChecksOnlyWhereJenkinsAllowsIt() throws IOException {
        assertThat(read("junit.xml"))
                .containsPattern("<testsuites( (name|tests|failures|errors|time)=\"[^\"]*\")+>")
                .containsPattern("<testsuite name=\"good\" [^>]*skipped=\"1\"");
    }

    @Test
    void aCategoryPatternMeansTheSameInJavaAndJavaScript() throws IOException {
        List<String> patterns = new ObjectMapper()
                .readTree(read("allure-results/categories.json"))
                .findValuesAsText("messageRegex");
        assertThat(patterns).hasSize(9).noneMatch(pattern -> pattern.contains("(?"));
        String message = "lost balance: first line\nbroke down: second line";
        assertThat(patterns)
                .filteredOn(pattern -> Pattern.compile(pattern).matcher(message).find())
                .singleElement()
                .matches(message::matches);
    }

    private static ReportPage page() throws IOException {
        return ReportPage.in(folder.resolve("out"));
    }

    @Test
    void thePageHasItsCategoriesHeadlineAndSuites() throws IOException {
        assertThat(page().files("widgets/categories.json").toString())
                .contains("Lost balance", "Broke down", "Known to differ");
        assertThat(page().files("widgets/environment.json").toString()).contains("Checks", "1 passed, 1 failed");
        assertThat(page().files("widgets/suites.json").get(0).findValuesAsText("name"))
                .containsExactlyInAnyOrder("Balance", "Published numbers");
    }

    @Test
    void everyLinkOnTheFirstScreenLeadsToItsCheck() throws IOException {
        List<String> pages = page().checks().stream()
                .map(check -> "#testresult/" + check.get("uid").asText() + "\" title=\""
                        + Escape.xml(check.get("fullName").asText()))
                .toList();
        assertThat(Pattern.compile("href=\"([^\"]*\" title=\"[^\"]*)")
                        .matcher(page().screen("first-screen"))
                        .results()
                        .map(link -> link.group(1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(pages);
    }

    @Test
    void thePageAndTheSummaryHaveTheSamePartsInOrder() throws IOException {
        assertThat(read("summary.md").lines().filter(line -> line.startsWith("## ")))
                .containsExactly("## What failed", "## Balance", "## Published tables");
        assertThat(Pattern.compile("<h2>([^<]*)")
                        .matcher(page().screen("first-screen"))
                        .results()
                        .map(heading -> heading.group(1)))
                .containsExactly("What failed", "Balance", "Published tables");
    }

    @Test
    void markupStaysTextInMarkdown() throws IOException {
        for (String name : List.of("summary.md", "paper.md")) {
            assertThat(read(name))
                    .contains("script")
                    .doesNotContainPattern("(?<!\\\\)<script")
                    .doesNotContain("|*");
        }
    }

    @Test
    void thePageShowsSettingsToleranceAndPlotWithMarkupAsText() throws IOException {
        assertThat(page().attachments().values())
                .anySatisfy(svg -> assertThat(svg).startsWith("<svg").contains("balanced-2", "standard-2"));
        assertThat(page().screen("first-screen"))
                .contains("&lt;script", "&lt;b&gt;")
                .doesNotContain("<script");
        assertThat(page().checks())
                .map(check -> check.get("descriptionHtml").asText())
                .hasSize(4)
                .noneMatch(html -> html.contains("<script"))
                .anySatisfy(
                        html -> assertThat(html).contains("&lt;script", "Measured", "Expected", "Tolerance", "cells"));
    }

    @Test
    void thePageRefersToNothingOnTheNetwork() throws IOException {
        assertThat(read("index.html"))
                .contains("Content-Security-Policy")
                .doesNotContain("http://", "https://", "googletagmanager", "dataLayer")
                .doesNotContainPattern("(src|href)=\"(?!data:|#)");
    }
}
