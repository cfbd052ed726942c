package org.equipoise.verification.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hidden folder in which files are made before they are renamed into place. It goes when closed or on a signal. */
public final class WorkFolder implements AutoCloseable {
    private static final String PREFIX = ".equipoise-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "([0-9]{1,18})-[0-9]+");

    /** The renames that put the files in place. */
    @FunctionalInterface
    public interface Renames {
        void run() throws IOException;
    }

    private final Path path;
    private final Thread onSignal = new Thread(this::discard);
    private boolean discarded;

    private WorkFolder(Path path) {
        this.path = path;
    }

    /** Creates the parent if need be, and removes what processes that were killed outright left in it. */
    public static WorkFolder in(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        try (Stream<Path> entries = Files.list(parent)) {
            entries.filter(WorkFolder::isAbandoned).toList().forEach(WorkFolder::deleteQuietly);
        }
        WorkFolder work = new WorkFolder(Files.createTempDirectory(
                parent, PREFIX + ProcessHandle.current().pid() + "-"));
        try {
            Runtime.getRuntime().addShutdownHook(work.onSignal);
        } catch (IllegalStateException alreadyStopping) {
            work.discard();
        }
        return work;
    }

    public Path path() {
        return path;
    }

    /** A signal waits for renames that have begun, and forbids those that have not. */
    public synchronized void commit(Renames renames) throws IOException {
        if (discarded) {
            throw new IOException("interrupted");
        }
        renames.run();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException ignored) {
            // The process is stopping, and the hook has nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        deleteQuietly(path);
    }

    private static boolean isAbandoned(Path entry) {
        Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    private static void deleteQuietly(Path tree) {
        try (Stream<Path> entries = Files.walk(tree)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(entry);
            }
        } catch (IOException | UncheckedIOException ignored) {
            // What is left is hidden and harmless, and the next run tries again.
        }
    }
}
