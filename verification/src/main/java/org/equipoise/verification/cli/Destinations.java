package org.equipoise.verification.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.OutputPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The files that a command is told to write. Standard output may be one of them. */
final class Destinations {
    private Destinations() {}

    /** Standard output is written through the open stream. Opening it again could overwrite what others wrote. */
    static void write(CommandLine command, Path file, AtomicFiles.Content<Writer> content) {
        if (!OutputPaths.isStandardOutput(file)) {
            AtomicFiles.write(file, content);
            return;
        }
        try {
            content.writeTo(command.getOut());
        } catch (IOException e) {
            throw AtomicFiles.unwritable(file, e);
        }
    }

    /** Where a command prints: on standard error if one of its files takes standard output, so the two never mix. */
    static PrintWriter printer(CommandLine command, @Nullable Path... files) {
        boolean taken = Arrays.stream(files).anyMatch(file -> file != null && OutputPaths.isStandardOutput(file));
        return taken ? command.getErr() : command.getOut();
    }
}
