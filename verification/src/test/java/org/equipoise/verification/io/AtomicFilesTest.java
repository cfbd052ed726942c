package org.equipoise.verification.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = folder.resolve("new/report.md");
        AtomicFiles.write(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write("half".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("report.md: cannot be written: No space");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("report.md");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);
        AtomicFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }

    @Test
    void writesThroughALinkThatLeadsToNoFileYet() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("other"));
        Files.createSymbolicLink(folder.resolve("other"), Path.of("later/target"));
        AtomicFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("later/target")).hasContent("new");
    }

    @Test
    void refusesLinksThatGoRound() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(() -> AtomicFiles.write(link, "new")).hasMessageContaining("circle");
        assertThat(link).isSymbolicLink();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileInSharedMemoryIsNoDevice() throws IOException {
        Path file = Files.createTempFile(Path.of("/dev/shm"), "equipoise", ".csv");
        try {
            AtomicFiles.write(file, "first");
            AtomicFiles.write(file, "second");
            assertThat(file).hasContent("second");
        } finally {
            Files.delete(file);
        }
    }
}
