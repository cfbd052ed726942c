package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.equipoise.verification.cases.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsCasesWithTheirCountsOrTheIdsOfTheirChecks() {
        Terminal terminal = new Terminal(folder);
        terminal.write("a.toml", Samples.EULER + Samples.PRESERVATION + "tier = 'full'");
        terminal.write("._a.toml", "left by an archiver");
        assertThat(terminal.run("list --cases ./").out()).containsPattern("a +0 +1 +Steady shock");
        assertThat(terminal.run("list --cases ./ --checks").out().lines()).containsExactly("a/preservation");
        assertThat(terminal.run("list --cases ./ --tier quick").status()).isEqualTo(1);
        assertThat(terminal.run("list --cases ./none").status()).isEqualTo(2);
    }

    @Test
    void everyCellOfTheSteadyStateTablesIsInTheQuickTier() {
        assertThat(new Terminal(folder).run("list --checks --tier quick").out().lines())
                .filteredOn(id -> id.matches("[^/]+/table-[123567]/.*"))
                .hasSize(42);
    }
}
