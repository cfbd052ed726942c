package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's commands on the files that the release wrote for two small cases, and on those cases. */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/release");

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void copyTheFiles() throws IOException {
        terminal = new Terminal(folder);
        try (Stream<Path> tree = Files.walk(RELEASED)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                terminal.write(RELEASED.relativize(file).toString(), Files.readString(file));
            }
        }
    }

    private static JsonNode json(Path root, String name) throws IOException {
        return new ObjectMapper().readTree(root.resolve(name).toFile());
    }

    @Test
    void casesGiveTheSameChecksAndVerdicts() throws IOException {
        assertThat(terminal.run("verify --cases ./cases --out ./new").status()).isEqualTo(1);
        JsonNode checks = json(folder, "new/summary.json").get("checks");
        JsonNode released = json(RELEASED, "report/summary.json").get("checks");
        assertThat(checks.findValuesAsText("id")).isEqualTo(released.findValuesAsText("id"));
        assertThat(checks.findValuesAsText("status")).isEqualTo(released.findValuesAsText("status"));
    }

    @Test
    void baselinesHoldAndStillNoticeAChange() throws IOException {
        String diff = "baseline diff --cases ./cases --only flow --only shock/preservation";
        Reply same = terminal.run(diff);
        assertThat(same.status()).as(same.out() + same.err()).isZero();
        terminal.write(
                "cases/flow.toml",
                Files.readString(folder.resolve("cases/flow.toml")).replace("3/4", "0.7"));
        terminal.write(
                "cases/shock.toml",
                Files.readString(folder.resolve("cases/shock.toml")).replace("rho = 4.0", "rho = 5.0"));
        Reply moved = terminal.run(diff);
        assertThat(moved.status()).isEqualTo(1);
        assertThat(moved.out()).contains("3 moved");
    }

    @Test
    void aReportIsKnownByItsSummaryAndItsHistoryGoesOn() throws IOException {
        terminal.write("report/index.html", "listed in the summary");
        assertThat(terminal.run("verify --cases ./cases --out ./report").status())
                .isEqualTo(1);
        assertThat(folder.resolve("report/index.html")).content().startsWith("<!DOCTYPE html>");
        for (String name : new String[] {"history", "categories", "duration", "retry"}) {
            String file = "report/history/" + name + "-trend.json";
            assertThat(json(folder, file)).hasSize(3).containsAll(json(RELEASED, file));
        }
        JsonNode history = json(folder, "report/history/history.json");
        assertThat(json(RELEASED, "report/history/history.json").properties())
                .hasSize(5)
                .allSatisfy(check -> assertThat(history.path(check.getKey()).path("items"))
                        .hasSize(3)
                        .containsAll(check.getValue().get("items")));
    }

    @Test
    void shardsOfVerifyMergeIntoWhatTheUnsplitRunGave() throws IOException {
        assertThat(terminal.run("merge ./verify-1 ./verify-2 --out ./merged").status())
                .isEqualTo(1);
        JsonNode checks = json(folder, "merged/summary.json").get("checks");
        JsonNode released = json(RELEASED, "report/summary.json").get("checks");
        for (String field : new String[] {"id", "status", "measured", "expected", "message", "baseline"}) {
            assertThat(checks.findValues(field)).hasSize(5).isEqualTo(released.findValues(field));
        }
    }

    @Test
    void shardsOfASweepMergeIntoWhatTheUnsplitSweepGave() throws IOException {
        assertThat(terminal.run("merge ./sweep-1 ./sweep-2 --out ./merged").status())
                .isZero();
        assertThat(folder.resolve("merged/sweep.csv")).hasSameTextualContentAs(RELEASED.resolve("sweep/sweep.csv"));
        assertThat(json(folder, "merged/sweep.json").properties())
                .containsAll(json(RELEASED, "sweep/sweep.json").properties());
    }

    /** The stored runs are of another build, so they are done again, with no complaint. */
    @Test
    void aSweepGoesOnInItsFolder() throws IOException {
        Reply reply = terminal.run(
                "sweep ./cases/flow.toml --over alpha=0,0.01,0.02,0.03 --measure perturbation,distance --out ./sweep");
        assertThat(reply.status()).isZero();
        assertThat(reply.err()).doesNotContain(".json");
        assertThat(json(folder, "sweep/sweep.json").findValuesAsText("name"))
                .hasSize(4)
                .containsAll(json(RELEASED, "sweep/sweep.json").findValuesAsText("name"));
    }
}
