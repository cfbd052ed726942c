package org.equipoise.verification.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Folders;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.io.WorkFolder;

/**
 * The folder that holds a report. A new report is written aside and then takes the previous one's place, whole or not
 * at all. Files that no report wrote are left alone.
 */
public final class ReportFolder {
    private static final List<String> USUAL_NAMES = List.of(
            "index.html",
            "allure-results",
            "junit.xml",
            "summary.md",
            AllureHistory.FOLDER,
            Review.FILE,
            JsonSummary.FILE);

    /** Fills an empty folder. */
    @FunctionalInterface
    interface Filling {
        void writeInto(Path folder) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Path folder;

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
            WorkFolder.in(folder).close();
            opened.requireFree(USUAL_NAMES);
        } catch (IOException e) {
            throw opened.failure(e);
        }
        return opened;
    }

    public Path path() {
        return folder;
    }

    /** The line that tells the user what to open. */
    public static String announcement(Path folder) {
        return "Report: " + Escape.line(folder.resolve("index.html").toString());
    }

    void replace(Filling content) {
        try (WorkFolder work = WorkFolder.in(folder)) {
            Path fresh = Files.createDirectory(work.path().resolve("new"));
            content.writeInto(fresh);
            List<Move> moves = swap(fresh, Files.createDirectory(work.path().resolve("old")));
            work.commit(() -> makeAllOrNone(moves));
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        } catch (RuntimeException e) {
            // Allure wraps a failure to write in exceptions of its own.
            if (e.getCause() instanceof IOException cause && !(e instanceof BadInputException)) {
                throw failure(cause);
            }
            throw e;
        }
    }

    /** The old summary leaves first and the new one arrives last, so a folder with a summary has a whole report. */
    private List<Move> swap(Path fresh, Path old) throws IOException {
        Comparator<String> summaryLast = Comparator.comparing(JsonSummary.FILE::equals);
        List<String> incoming =
                Folders.names(fresh).stream().sorted(summaryLast).toList();
        requireFree(incoming);
        List<String> outgoing = owned().stream().sorted(summaryLast.reversed()).toList();
        return Stream.concat(
                        outgoing.stream().map(name -> new Move(folder.resolve(name), old.resolve(name))),
                        incoming.stream().map(name -> new Move(fresh.resolve(name), folder.resolve(name))))
                .toList();
    }

    private static void makeAllOrNone(List<Move> moves) throws IOException {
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

    /** The entries that the previous report says it wrote, and a history that was put here for the next one. */
    private List<String> owned() throws IOException {
        List<String> listed = new ArrayList<>(JsonSummary.filesIn(folder));
        if (AllureHistory.isHistory(folder.resolve(AllureHistory.FOLDER))) {
            listed.add(AllureHistory.FOLDER);
        }
        return Folders.names(folder).stream().filter(listed::contains).toList();
    }

    private void requireFree(List<String> wanted) throws IOException {
        List<String> owned = owned();
        for (String name : wanted) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !owned.contains(name)) {
                throw new BadInputException(
                        folder.resolve(name)
                                + " is not part of an earlier report and would be overwritten; move it, or choose another --out");
            }
            OutputPaths.requireNotReadOnly(folder.resolve(name));
        }
    }

    private BadInputException failure(IOException cause) {
        return new BadInputException(
                folder + ": cannot write the report: " + AtomicFiles.reason(cause)
                        + "; any earlier report there is unchanged",
                cause);
    }
}
