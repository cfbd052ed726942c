package org.equipoise.verification.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.OutputPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The files that a command is told to write. A bad one is refused before the work that would fill it. */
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
        try {
            if (!OutputPaths.isStream(file)) {
                requireReplaceable(file, OutputPaths.target(file));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void requireReplaceable(Path file, Path target) throws IOException {
        OutputPaths.requireNotReadOnly(target);
        Path folder = target.resolveSibling("");
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (!Files.isWritable(folder) || !Files.isDirectory(folder)) {
            throw new BadInputException(file + ": cannot be written, as " + folder + " is read-only or not a folder");
        }
    }

    /** Standard output is written through the open stream. Opening it again could overwrite what others wrote. */
    static void write(CommandLine command, Path file, AtomicFiles.Content<Writer> content) {
        if (!OutputPaths.isStandardOutput(file)) {
            AtomicFiles.write(file, content);
            return;
        }
        try {
            content.writeTo(command.getOut());
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Where a command prints: on standard error if one of its files takes standard output, so the two never mix. */
    static PrintWriter printer(CommandLine command, @Nullable Path... files) {
        boolean taken = Arrays.stream(files).anyMatch(file -> file != null && OutputPaths.isStandardOutput(file));
        return taken ? command.getErr() : command.getOut();
    }

    private static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(file + ": cannot be written: " + AtomicFiles.reason(cause), cause);
    }

    private static boolean isSame(Path file, Path other) {
        try {
            if (Files.exists(file) && Files.exists(other)) {
                return Files.isSameFile(file, other);
            }
            return OutputPaths.target(file)
                    .normalize()
                    .equals(OutputPaths.target(other).normalize());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + AtomicFiles.reason(e), e);
        }
    }
}
