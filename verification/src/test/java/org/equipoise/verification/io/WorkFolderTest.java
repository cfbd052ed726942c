package org.equipoise.verification.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkFolderTest {
    @TempDir
    Path scratch;

    @Test
    void removesAFolderOfThisMachineOnlyOnceItsClaimIsLetGo() throws IOException {
        Path live = Files.createDirectory(scratch.resolve(".equipoise-wa-1"));
        Path dead = Files.createDirectory(scratch.resolve(".equipoise-wb-1"));
        Claim.on(dead).close();
        Claim held = Claim.on(live);
        WorkFolder.in(scratch).close();
        held.close();
        assertThat(scratch.toFile().list()).containsExactly(".equipoise-wa-1");
    }

    @RepeatedTest(3)
    void goesWholeWhileAnotherThreadStillWritesInIt() throws IOException, InterruptedException {
        WorkFolder work = WorkFolder.in(scratch);
        CountDownLatch underWay = new CountDownLatch(200);
        Thread writer = new Thread(() -> {
            for (int i = 0;
                    i < 1000 && work.path().resolve("part-" + i).toFile().mkdir();
                    i++) {
                underWay.countDown();
            }
        });
        writer.start();
        underWay.await();
        work.close();
        writer.join();
        assertThat(scratch).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        ".equipoise-wa-1, .claim, 29, true",
        ".equipoise-wa-1, .claim, 31, false",
        ".equipoise-999999999-1, initial.txt, 0, true",
        ".equipoise-999999999-1, initial.txt, 31, false",
        ".equipoise-notes, mine.txt, 31, true"
    })
    void keepsAnotherMachinesFolderUntilItIsLongIdle(String name, String file, int days, boolean kept)
            throws IOException {
        Path other = Files.createDirectory(scratch.resolve(name));
        Files.writeString(other.resolve(file), "another node");
        try (Stream<Path> entries = Files.walk(other)) {
            for (Path entry : entries.toList()) {
                Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
            }
        }
        WorkFolder.in(scratch).close();
        assertThat(Files.exists(other)).isEqualTo(kept);
    }
}
