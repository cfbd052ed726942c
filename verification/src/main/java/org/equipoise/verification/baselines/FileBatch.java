package org.equipoise.verification.baselines;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.io.WorkFolder;

/** Replaces several files of a folder together. All are on the disk before the first takes its place. */
final class FileBatch {
    private FileBatch() {}

    /** @param texts by file name; an empty one deletes the file */
    static void write(Path folder, Map<String, Optional<String>> texts) throws IOException {
        try (WorkFolder work = WorkFolder.in(folder)) {
            for (Map.Entry<String, Optional<String>> file : texts.entrySet()) {
                OutputPaths.requireNotReadOnly(folder.resolve(file.getKey()));
                if (file.getValue().isPresent()) {
                    Files.writeString(
                            work.path().resolve(file.getKey()), file.getValue().get(), CREATE_NEW, WRITE, DSYNC);
                }
            }
            work.commit(() -> {
                for (Map.Entry<String, Optional<String>> file : texts.entrySet()) {
                    Path target = folder.resolve(file.getKey());
                    if (file.getValue().isPresent() && Files.isSymbolicLink(target)) {
                        // The link may lead to another file system, which no rename from here can reach.
                        AtomicFiles.write(target, file.getValue().get());
                    } else if (file.getValue().isPresent()) {
                        Files.move(work.path().resolve(file.getKey()), target, StandardCopyOption.ATOMIC_MOVE);
                    } else {
                        Files.deleteIfExists(target);
                    }
                }
            });
        }
    }
}
