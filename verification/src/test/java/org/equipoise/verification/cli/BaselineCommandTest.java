package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equipoise.verification.baselines.BaselinePlaces;
import org.equipoise.verification.cli.Project.Ending;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineCommandTest {
    private static final String ACCEPT = "baseline accept --cases @cases --reason ";
    private static final String DIFF = "baseline diff --cases @cases";

    @TempDir
    Path root;

    private Project project;

    @BeforeEach
    void recordTwoCases() {
        project = new Project(root);
        project.writeSteadyCase("one", 0.25);
        project.writeSteadyCase("two", 0.5);
        expect(0, "Accepted 4, left 0", ACCEPT + "first");
    }

    @Test
    void aMoveFailsUntilItIsAcceptedFromTheReport() throws IOException {
        String untouched = project.read("baselines/two.json");
        project.writeSteadyCase("one", 0.26);

        expect(1, "2 identical to the bit, 2 moved", "verify --cases @cases --out @report");
        assertThat(project.read("report/summary.json")).contains("\"baseline\": \"moved\"");
        assertThat(project.read("report/summary.md")).contains("(baseline moved)");
        expect(1, "v changed most near r = 3.9", DIFF + " --from @report");
        expect(0, "Accepted 2, left 2", ACCEPT + "second --from @report");
        assertThat(project.read("baselines/one.json")).contains("\"reason\": \"second\"");
        assertThat(project.read("baselines/two.json")).isEqualTo(untouched);
        expect(0, "4 identical to the bit", DIFF);

        project.writeSteadyCase("one", 0.27);
        expect(2, "another build, or other cases", ACCEPT + "stale --from @report");
    }

    @Test
    void acceptsOnlyTheSelectedChecks() throws IOException {
        project.writeSteadyCase("one", 0.26);

        expect(0, "Accepted 1, left 0", ACCEPT + "second --only one/*-2");
        assertThat(project.read("baselines/one.json")).containsOnlyOnce("first").containsOnlyOnce("second");
    }

    @Test
    void acceptsNothingWithoutAReasonOrIfACheckFails() throws IOException {
        String before = project.read("baselines/one.json");
        project.writeSteadyCase("one", 0.26);

        expect(2, "--reason", "baseline accept --cases @cases");
        expect(2, "--reason is empty", ACCEPT + "\t");
        project.writeCase("two", "0.5");
        expect(1, "fails its own check", ACCEPT + "second");
        assertThat(project.read("baselines/one.json")).isEqualTo(before);
    }

    @Test
    void aMissingBaselineFailsOnlyWhereBaselinesAreRequired() throws IOException {
        Files.delete(root.resolve("baselines/one.json"));

        expect(0, "2 without a baseline", DIFF);
        expect(1, "2 without a baseline", DIFF + " --require-baselines");
        expect(1, "no baseline is recorded", "verify --cases @cases --out @report --require-baselines");
    }

    @Test
    void aBaselineWithoutACheckStaysUntilItIsPruned() throws IOException {
        expect(0, "2 identical", "baseline diff --cases @cases/two.toml --require-baselines");
        Files.delete(root.resolve("cases/one.toml"));

        expect(1, "has a baseline but no check", DIFF + " --require-baselines");
        expect(0, "--prune drops it", ACCEPT + "second");
        assertThat(root.resolve("baselines/one.json")).exists();
        expect(0, "dropped", ACCEPT + "second --prune");
        assertThat(root.resolve("baselines").toFile().list()).containsExactly("two.json");
    }

    @Test
    void readsAFileAsAnEditorSavedItAndRefusesADamagedOne() throws IOException {
        Path file = root.resolve("baselines/one.json");
        String text = Files.readString(file);

        Files.writeString(file, text.replace("\n", "\r\n"), UTF_16);
        expect(0, "4 identical", DIFF);
        Files.writeString(file, text.replace("\"format\": 1", "\"format\": 2"));
        expect(2, "use a newer version", DIFF);
        Files.writeString(file, text.replaceFirst("\n", "\n<<<<<<< HEAD\n"));
        expect(2, "one.json:2: it has a merge conflict", DIFF);
        for (String damaged : new String[] {
            text.substring(0, 300),
            text.replaceFirst("\"measured\": [^,]*", "\"measured\": \"NaN\""),
            text.replaceFirst("\\[2", "[1, 2"),
            text.replace("checksum", "sum")
        }) {
            Files.writeString(file, damaged);
            expect(2, "damaged", DIFF);
        }
    }

    @Test
    void eachFolderOfCasesHasItsOwnBaselines() throws IOException {
        Path mine = Files.createDirectory(root.resolve("mine")).toRealPath();

        assertThat(BaselinePlaces.beside(mine.resolve("."))).isEqualTo(mine.resolveSibling("mine-baselines"));
        assertThat(BaselinePlaces.beside(Files.createFile(mine.resolve("flow.toml"))))
                .isEqualTo(mine.resolve("flow-baselines"));
    }

    private void expect(int status, String text, String command) {
        Ending ending = project.run(command);
        assertThat(ending.text()).contains(text);
        assertThat(ending.status()).as(ending.text()).isEqualTo(status);
    }
}
