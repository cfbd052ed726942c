package org.equipoise.verification.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;

/** What lies behind the name of an output: a file to replace, a stream to write to, or something to leave alone. */
public final class OutputPaths {
    private static final Pattern DESCRIPTOR = Pattern.compile("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final int MOST_LINKS = 40;

    private OutputPaths() {}

    /** Where the name leads through any links, whether or not a file is there yet. It stops at an open descriptor. */
    public static Path target(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = path.getParent();
            if (folder != null && Files.isDirectory(folder)) {
                path = folder.toRealPath().resolve(path.getFileName());
            }
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
    }

    /** Whether it is a pipe, a device or an open descriptor, which must be written to and not replaced. */
    public static boolean isStream(Path file) {
        try {
            return isDescriptor(target(file))
                    || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
        } catch (IOException leadsNowhere) {
            return false;
        }
    }

    /** Whether it is the process's standard output under another name. A device such as /dev/null is only itself. */
    public static boolean isStandardOutput(Path file) {
        try {
            Path target = target(file);
            return isDescriptor(target)
                    ? target.endsWith("1")
                    : Files.isRegularFile(target) && Files.isSameFile(target, STANDARD_OUTPUT);
        } catch (IOException noSuchStream) {
            return false;
        }
    }

    /** The system lets a rename, or the root user, replace a read-only file. We refuse, as it is meant to be kept. */
    public static void requireNotReadOnly(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        boolean marked = view != null
                && !PosixFilePermissions.toString(view.readAttributes().permissions())
                        .contains("w");
        if (marked || !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, file.getFileName() + " is read-only");
        }
    }

    /**
     * Refuses a bad output before the work that would fill it.
     *
     * @param taken the inputs and the other outputs of the same command
     */
    public static void requireWritable(Path file, List<Path> taken) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; name a file");
        }
        if (taken.stream().anyMatch(other -> isSame(file, other))) {
            throw new BadInputException(file + ": this command already reads or writes that file; choose another name");
        }
        try {
            if (!isStream(file)) {
                requireReplaceable(file, target(file));
            }
        } catch (IOException e) {
            throw AtomicFiles.unwritable(file, e);
        }
    }

    private static void requireReplaceable(Path file, Path target) throws IOException {
        requireNotReadOnly(target);
        Path folder = target.resolveSibling("");
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (!Files.isWritable(folder) || !Files.isDirectory(folder)) {
            throw new BadInputException(file + ": cannot be written, as " + folder + " is read-only or not a folder");
        }
    }

    private static boolean isSame(Path file, Path other) {
        try {
            if (Files.exists(file) && Files.exists(other)) {
                return Files.isSameFile(file, other);
            }
            return target(file).normalize().equals(target(other).normalize());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + AtomicFiles.reason(e), e);
        }
    }

    private static boolean isDescriptor(Path path) {
        return DESCRIPTOR.matcher(path.toString()).matches();
    }
}
