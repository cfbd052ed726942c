package org.equipoise.verification.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;

/** Refuses an output file before the work that would fill it. */
final class Destinations {
    private Destinations() {}

    /** @param taken the inputs and the other outputs of the same command */
    static void requireWritable(Path file, List<Path> taken) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; name a file");
        }
        if (taken.stream().anyMatch(other -> isSame(file, other))) {
            throw new BadInputException(file + ": this command already reads or writes that file; choose another name");
        }
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isWritable(existing) || !(Files.isDirectory(existing) || Files.exists(file))) {
            throw new BadInputException(file + ": cannot be written, as " + existing + " is read-only or not a folder");
        }
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return (Files.exists(file) && Files.exists(other))
                    ? Files.isSameFile(file, other)
                    : file.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + AtomicFiles.reason(e), e);
        }
    }
}
