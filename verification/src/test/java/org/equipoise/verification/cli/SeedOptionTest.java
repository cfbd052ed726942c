package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.equipoise.verification.cli.Project.Ending;
import org.equipoise.verification.io.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedOptionTest {
    private Project project;

    @BeforeEach
    void writeCases(@TempDir Path root) {
        project = new Project(root);
        AtomicFiles.write(root.resolve("cases/a.toml"), """
                model = { name = "burgers" }
                mesh = { outer_radius = 4.0, cells = 20 }
                time = { end = 0.1 }
                initial = [{ v = 1.0 }]
                [[check]]
                kind = "random-preservation"
                count = 1
                schemes = { balanced = [true, false] }
                [[check]]
                kind = "preservation"
                """);
    }

    @Test
    void aSeedReachesTheRandomChecksAndTheirRerunButNotTheirBaselines() throws IOException {
        project.run("baseline accept --cases @cases --only *balanced* --only a/preservation --reason first");
        String recorded = project.read("baselines/a.json");

        Ending ending = project.run("verify --cases @cases --seed 9876543210 --require-baselines --out @out");
        project.run("baseline accept --cases @cases --from @out --reason second");

        assertThat(ending.text())
                .contains("of seed 9876543210", "2 passed, 1 failed", "2 drawn from another seed")
                .contains("--seed 9876543210 --only a/random-preservation/standard-2");
        assertThat(project.read("baselines/a.json")).isEqualTo(recorded);
    }

    @Test
    void aNewSeedIsAnnouncedAndUsed() {
        assertThat(project.run("verify --cases @cases --seed random --out @out").text())
                .containsPattern("(?s)drew --seed (\\d+)\\s.*--seed \\1 --only");
    }

    @Test
    void shardsOfDifferentSeedsAreNotJoined() {
        project.run("verify --cases @cases --seed 1 --shard 1/2 --out @1");
        project.run("verify --cases @cases --seed 2 --shard 2/2 --out @2");

        assertThat(project.run("merge @1 @2 --out @merged").text()).doesNotContain("3 checks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "1.5", "new", "random --shard 1/2"})
    void aSeedThatCannotBeUsedIsRefused(String seed) {
        Ending ending = project.run("verify --cases @cases --out @out --seed " + seed);

        assertThat(ending.status()).isEqualTo(2);
        assertThat(ending.text()).contains("--seed");
    }
}
