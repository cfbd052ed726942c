package org.equipoise.verification.shards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardSetTest {
    private static final List<String> ALL = List.of("a", "b", "c");

    @TempDir
    Path folder;

    @Test
    void gathersInTheOrderOfOneRun() {
        Path first = shard("first", "1/2", "same", "b");
        Path second = shard("second", "2/2", "same", "a", "c");
        Map<Path, List<String>> results = Map.of(first, List.of("b"), second, List.of("c", "a"));

        assertThat(ShardSet.read(List.of(second, first)).gather(results::get, name -> name))
                .isEqualTo(ALL);
    }

    @Test
    void refusesMissingRepeatedAndForeignShards() {
        Path first = shard("first", "1/3", "same", "a");

        assertRefused("missing shard 2/3, 3/3", first);
        assertRefused("shard 1/3 is repeated", first, shard("copy", "1/3", "same", "a"));
        assertRefused("merge the shards of one run", first, shard("halved", "2/2", "same", "b"));
        assertRefused("different builds", first, shard("rebuilt", "2/3", "other", "b"));
        assertRefused("no finished shard", first, folder);
        assertRefused("no such folder", first, folder.resolve("absent"));
    }

    @Test
    void refusesAPieceThatIsLostOrDoneTwice() {
        Path first = shard("first", "1/2", "same", "a", "b");
        Path second = shard("second", "2/2", "same", "b", "c");
        ShardSet shards = ShardSet.read(List.of(first, second));

        assertThatThrownBy(() -> shards.gather(shard -> List.of("a"), name -> name))
                .hasMessageContaining("run shard 1/2 again");
        assertThatThrownBy(() ->
                        shards.gather(Map.of(first, List.of("a", "b"), second, List.of("b", "c"))::get, name -> name))
                .hasMessageContaining("'b' is in 2 shards");
    }

    @Test
    void aFingerprintFollowsContentsAndNotPlaces() {
        AtomicFiles.write(folder.resolve("one/table.csv"), "1");
        AtomicFiles.write(folder.resolve("copy/table.csv"), "1");
        AtomicFiles.write(folder.resolve("edited/table.csv"), "2");

        assertThat(fingerprint("one", "word"))
                .isEqualTo(fingerprint("copy", "word"))
                .isNotIn(fingerprint("edited", "word"), fingerprint("one", "other"));
    }

    private String fingerprint(String name, String word) {
        return Fingerprint.of(List.of(folder.resolve(name)), List.of(word));
    }

    private static void assertRefused(String message, Path... folders) {
        assertThatThrownBy(() -> ShardSet.read(List.of(folders))).hasMessageContaining(message);
    }

    private Path shard(String name, String shard, String inputs, String... own) {
        AtomicFiles.write(
                folder.resolve(name).resolve(ShardManifest.FILE),
                new ShardManifest("verify", Shard.parse(shard), inputs, ALL, List.of(own)).json());
        return folder.resolve(name);
    }
}
