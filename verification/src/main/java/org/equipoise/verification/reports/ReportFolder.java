package org.equipoise.verification.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;

/**
 * The folder that holds a report. A new report is written aside and then takes the previous one's place, whole or not
 * at all. Files that no report wrote are left alone.
 */
public final class ReportFolder {
    private static final String WORK_PREFIX = ".equipoise-";
    private static final List<String> USUAL_NAMES =
            List.of("index.html", "allure-results", "junit.xml", "summary.md", JsonSummary.FILE);

    /** Fills an empty folder. */
    @FunctionalInterface
    interface Content {
        void writeInto(Path folder) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final Object swapping = new Object();
    private boolean stopping;

    private ReportFolder(Path folder) {
        this.folder = folder;
    }

    /** Refuses now, before any work is done, a folder that could not take a report later. */
    public static ReportFolder open(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": this is a file; give --out a folder");
        }
        ReportFolder opened = new ReportFolder(folder);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            opened.requireFree(USUAL_NAMES);
            opened.removeLeftovers();
            Files.delete(opened.newWorkFolder());
        } catch (IOException e) {
            throw opened.failure(e);
        }
        return opened;
    }

    public Path path() {
        return folder;
    }

    void replace(Content content) {
        try {
            Path work = newWorkFolder();
            Thread onSignal = new Thread(() -> abandon(work));
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                Path fresh = Files.createDirectory(work.resolve("new"));
                content.writeInto(fresh);
                swap(fresh, Files.createDirectory(work.resolve("old")));
            } finally {
                synchronized (swapping) {
                    deleteQuietly(work);
                    if (!stopping) {
                        forget(onSignal);
                    }
                }
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(e.getCause());
        }
    }

    /** A signal waits for a swap that has begun, and forbids one that has not. */
    private void abandon(Path work) {
        synchronized (swapping) {
            stopping = true;
            deleteQuietly(work);
        }
    }

    private void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }

    /** Renames only. The summary goes first and comes last, so a folder that has one holds a whole report. */
    private void swap(Path fresh, Path old) throws IOException {
        Comparator<String> summaryLast = Comparator.comparing(JsonSummary.FILE::equals);
        List<String> incoming = names(fresh).stream().sorted(summaryLast).toList();
        requireFree(incoming);
        List<String> outgoing = owned().stream().sorted(summaryLast.reversed()).toList();
        List<Move> moves = Stream.concat(
                        outgoing.stream().map(name -> new Move(folder.resolve(name), old.resolve(name))),
                        incoming.stream().map(name -> new Move(fresh.resolve(name), folder.resolve(name))))
                .toList();
        synchronized (swapping) {
            if (stopping) {
                throw new IOException("interrupted");
            }
            Deque<Move> done = new ArrayDeque<>();
            try {
                for (Move move : moves) {
                    Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
                    done.push(move);
                }
            } catch (IOException e) {
                for (Move move : done) {
                    Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
                }
                throw e;
            }
        }
    }

    /** The entries that the previous report says it wrote. */
    private List<String> owned() throws IOException {
        List<String> listed = JsonSummary.filesIn(folder);
        return names(folder).stream().filter(listed::contains).toList();
    }

    private void requireFree(List<String> wanted) throws IOException {
        List<String> owned = owned();
        for (String name : wanted) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !owned.contains(name)) {
                throw new BadInputException(
                        folder.resolve(name)
                                + " is not part of an earlier report and would be overwritten; move it, or choose another --out");
            }
        }
    }

    private Path newWorkFolder() throws IOException {
        return Files.createTempDirectory(
                folder, WORK_PREFIX + ProcessHandle.current().pid() + "-");
    }

    /** A process that was killed outright could not tidy up. */
    private void removeLeftovers() throws IOException {
        for (String name : names(folder)) {
            if (name.matches("\\" + WORK_PREFIX + "[0-9]{1,18}-[0-9]+")
                    && ProcessHandle.of(Long.parseLong(name.split("-", -1)[1])).isEmpty()) {
                deleteQuietly(folder.resolve(name));
            }
        }
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        }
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

    private BadInputException failure(IOException cause) {
        return new BadInputException(
                folder + ": cannot write the report: " + AtomicFiles.reason(cause)
                        + "; any earlier report there is unchanged",
                cause);
    }
}
