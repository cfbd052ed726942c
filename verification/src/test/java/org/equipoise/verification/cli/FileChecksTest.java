package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several checks on files in one report: from a case file with no model, or from commands with the same --out. */
class FileChecksTest {
    private static final String CHECKS = """
            [[check]]
            kind = "order"
            name = "wave"
            table = "out/errors.csv"
            size = "cells"
            error = 2
            meshes = [8, 16]
            at_least = 1.9

            [[check]]
            kind = "drift"
            start = "out/lake-*.start"
            end = "out/lake-*.end"
            abs = { h = 1e-12 }

            [[check]]
            kind = "compare"
            file = "out/lake-*.end"
            reference = "out/lake-*.start"
            abs = 1e-3
            """;

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
        terminal.write("checks.toml", CHECKS);
        terminal.write("out/errors.csv", "cells,L1\n8,4\n16,1\n32,1\n");
        for (int cells : new int[] {8, 16}) {
            writeLake(cells + ".start", cells, 1);
            writeLake(cells + ".end", cells, 1);
        }
    }

    private void writeLake(String name, int cells, double depth) {
        terminal.write("out/lake-" + name, Sheets.of("x h", Sheets.FULL, Sheets.centres(cells), x -> depth));
    }

    private List<String> statuses(String report) throws IOException {
        List<String> statuses = new ArrayList<>();
        new ObjectMapper()
                .readTree(terminal.folder()
                        .resolve(report)
                        .resolve("summary.json")
                        .toFile())
                .get("checks")
                .forEach(check -> statuses.add(check.get("status").asText()));
        return statuses;
    }

    @Test
    void shardsMergeIntoOneReportInWhichEachFaultIsItsOwnChecks() throws IOException {
        assertThat(terminal.run("list --checks --cases ./checks.toml").out().lines())
                .containsExactly("checks/wave", "checks/drift", "checks/compare");
        writeLake("16.end", 16, 1.01);
        Files.delete(terminal.folder().resolve("out/errors.csv"));
        terminal.run("verify --cases ./checks.toml --shard 1/2 --out ./one");
        terminal.run("verify --cases ./checks.toml --shard 2/2 --out ./two");
        assertThat(terminal.run("merge ./one ./two --out ./report").status()).isEqualTo(1);
        assertThat(statuses("report")).containsExactly("broken", "failed", "failed");
    }

    @Test
    void anErrorThatMovesIsCaughtByItsBaseline() {
        Terminal.Reply accepted = terminal.run("baseline accept --cases ./checks.toml --reason first");
        assertThat(accepted.status()).as(accepted.out() + accepted.err()).isZero();
        assertThat(terminal.run("baseline diff --cases ./checks.toml").status()).isZero();
        terminal.write("out/errors.csv", "cells,L1\n8,8\n16,2\n");
        assertThat(terminal.run("baseline diff --cases ./checks.toml").out()).contains("error, 16 cells");
    }

    @ParameterizedTest
    @CsvSource({
        "at_least = 1.9, at_lest = 1.9,      did you mean 'at_least'?",
        "at_least = 1.9, at_least = 'high',  checks.toml:8: check.1.at_least",
        "at_least = 1.9, json = true,        unknown key 'json'",
        "'end = \"out/lake-*.end\"', '',     check.2.end: this key is missing"
    })
    void badKeysAreRefusedBeforeAnythingRuns(String line, String replacement, String message) {
        terminal.write("checks.toml", CHECKS.replace(line, replacement));
        Terminal.Reply reply = terminal.run("list --cases ./checks.toml");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(message);
    }

    @Test
    void aLaterCommandWithTheSameFolderCannotHideAFailure() throws IOException {
        String order = "order ./out/errors.csv --size 1 --error 2 --out ./report";
        assertThat(terminal.run(order).status()).isEqualTo(1);
        assertThat(terminal.run(order + " --meshes 8,16").err()).contains("of which 1 failed");
        assertThat(statuses("report")).containsExactly("failed", "passed");
        assertThat(terminal.run("verify --cases ./checks.toml --out ./report").err())
                .contains("would hide the failure");

        terminal.write("out/errors.csv", "cells,L1\n8,16\n16,4\n32,1\n");
        terminal.run(order);
        assertThat(statuses("report")).containsExactly("passed", "passed");
    }
}
