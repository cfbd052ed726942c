package org.equipoise.verification.shards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.StoredJson;

/**
 * shard.json: which part of which work a folder holds. Write it last, so that it marks a finished shard.
 *
 * @param command the command that was split, such as "verify"
 * @param inputs a {@link Fingerprint} of all that the results depend on
 * @param all the names of the pieces of the whole work, in the order of an unsplit run
 * @param own the names of this shard's pieces
 */
public record ShardManifest(String command, Shard shard, String inputs, List<String> all, List<String> own) {
    public static final String FILE = "shard.json";
    private static final StoredJson<ShardManifest> JSON =
            new StoredJson<>(ShardManifest.class, 1, "run that shard again");

    public String json() {
        return JSON.text(this);
    }

    public void write(Path folder) {
        AtomicFiles.write(folder.resolve(FILE), json());
    }

    static ShardManifest read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            throw new BadInputException(folder + ": "
                    + (Files.isDirectory(folder) ? "no finished shard is here (no " + FILE + ")" : "no such folder")
                    + "; run that shard again, or give only the --out folders of runs with --shard");
        }
        return JSON.read(folder.resolve(FILE));
    }
}
