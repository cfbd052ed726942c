package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.cli.Project.Ending;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
    private static Project project;
    private static Ending whole;

    /** Of the four checks, two have moved and two have lost their balance. */
    @BeforeAll
    static void verifyWholeAndInShards(@TempDir Path root) {
        project = new Project(root);
        project.writeSteadyCase("moved", 0.25);
        project.run("baseline accept --cases @cases --reason first");
        project.writeSteadyCase("moved", 0.3);
        project.writeCase("unsteady", "0.5");
        whole = project.run("verify --cases @cases --out @whole");
        project.run("verify --cases @cases --shard 1/2 --out @1");
        project.run("verify --cases @cases --shard 2/2 --out @2");
    }

    @Test
    void givesTheReportOfOneRun() throws IOException {
        Ending merged = project.run("merge @2 @1 --out @merged");

        assertThat(merged.status()).isEqualTo(whole.status()).isEqualTo(1);
        assertThat(merged.text().replace("merged", "whole")).isEqualTo(whole.text());
        for (String file : List.of("summary.md", "summary.json", "junit.xml", "measured.json")) {
            assertThat(withoutTimes("merged/" + file)).isEqualTo(withoutTimes("whole/" + file));
        }
        assertThat(attachments("merged")).isNotEmpty().isEqualTo(attachments("whole"));
        ReportPage page = ReportPage.in(project.root().resolve("merged"));
        assertThat(page.screen("first-screen"))
                .isEqualTo(ReportPage.in(project.root().resolve("whole")).screen("first-screen"));
        assertThat(page.attachments())
                .containsOnlyKeys(attachments("merged").stream()
                        .map(name -> "data/attachments/" + name)
                        .toList());
    }

    @Test
    void sortsFailuresIntoCategoriesAndContinuesARestoredHistory() throws IOException {
        Path history = Files.createDirectories(project.root().resolve("next/history"));
        for (String file : List.of("history-trend.json", "history.json")) {
            Files.copy(project.root().resolve("whole/history").resolve(file), history.resolve(file));
        }
        Files.writeString(history.resolve("duration-trend.json"), "[{\"cut");

        project.run("merge @1 @2 --out @next");

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(project.read("next/history/history-trend.json"))
                        .findValuesAsText("buildOrder"))
                .containsExactly("2", "1");
        assertThat(json.readTree(project.read("next/history/history.json")))
                .hasSize(4)
                .allSatisfy(check -> assertThat(check.get("items")).hasSize(2));
        assertThat(json.readTree(project.read("next/history/categories-trend.json"))
                        .at("/0/data"))
                .isEqualTo(json.readTree("{\"Baseline moved\": 2, \"Lost balance\": 2}"));
    }

    @Test
    void tellsWhatMovedLargestFirst() throws IOException {
        List<Double> weights = new ArrayList<>();
        JsonNode checks =
                new ObjectMapper().readTree(project.read("whole/measured.json")).get("checks");
        String moved = project.read("whole/summary.md")
                .split("## What moved\n\n", 2)[1]
                .split("\n\n", 2)[0];
        moved.lines()
                .forEach(line -> checks.forEach(check -> {
                    if (line.startsWith("- **" + check.at("/snapshot/id").asText() + "**: ")) {
                        weights.add(check.get("weight").asDouble());
                    }
                }));

        assertThat(weights).hasSize(2).allMatch(weight -> weight > 0).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(whole.text())
                .contains("FAILED moved (baseline moved), 2 checks", "FAILED unsteady (lost balance), 2 checks");
    }

    @Test
    void writesNothingFromAWrongSetOfShards() {
        for (String shards : List.of("@1", "@1 @2 @1", "@1 @2 @whole")) {
            assertThat(project.run("merge " + shards + " --out @none").status()).isEqualTo(2);
        }
        assertThat(project.root().resolve("none")).doesNotExist();
        assertThat(project.run("merge @1 @2 --out @1").text()).contains("holds a shard");
    }

    @Test
    void aShardWithNothingToDoHolds() {
        Ending idle = project.run("verify --cases @cases --shard 9/9 --out @idle");

        assertThat(idle.status()).as(idle.text()).isZero();
        assertThat(idle.text()).contains("0 of 4 checks");
    }

    private static String withoutTimes(String file) throws IOException {
        return project.read(file).replaceAll("(\"seconds\": |time=\")[0-9.]+", "");
    }

    private static List<String> attachments(String report) throws IOException {
        try (Stream<Path> files = Files.list(project.root().resolve(report).resolve("allure-results"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.contains("attachment"))
                    .sorted()
                    .toList();
        }
    }
}
