package org.equipoise.verification.checks.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TableChoice;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.InputFile;

/** Compares a file, or a whole folder, with its reference. One object makes one comparison. */
public final class FileComparison {
    private final List<String> columns;
    private final List<String> referenceColumns;
    private final Tolerances tolerances;
    private final Reading reading;
    private final Account account = new Account();
    private final Set<String> columnsFound = new HashSet<>();

    /** With no {@code columns}, everything is compared. {@code referenceColumns} is empty, or as long. */
    public FileComparison(List<String> columns, List<String> referenceColumns, Tolerances tolerances, Reading reading) {
        if (!referenceColumns.isEmpty() && referenceColumns.size() != columns.size()) {
            throw new BadInputException("give one --reference-column for each --column, in the same order");
        }
        this.columns = List.copyOf(columns);
        this.referenceColumns = List.copyOf(referenceColumns);
        this.tolerances = tolerances;
        this.reading = reading;
    }

    /** A file may be set against a folder, which must hold its namesake. */
    public FileFinding of(Path result, Path reference) {
        if (Files.isDirectory(result)) {
            compareFolders(result, reference);
        } else {
            compareFiles(
                    "", result, Files.isDirectory(reference) ? reference.resolve(result.getFileName()) : reference);
        }
        account.settle(reading::note);
        // What could not be compared may hold the names that the flags give.
        if (account.isComplete()) {
            for (String name : columns) {
                if (!columnsFound.contains(name)) {
                    throw new BadInputException("--column " + name + ": no table of " + result + " has this column");
                }
            }
            tolerances.finish(reading::note);
            reading.finish();
        }
        return account.finding(result + " against " + reference);
    }

    private void compareFolders(Path result, Path reference) {
        if (!Files.isDirectory(reference)) {
            throw new BadInputException(
                    reference + ": this is no folder, as " + result + " is; give two folders or two files");
        }
        Set<String> own = filesIn(result);
        Set<String> theirs = filesIn(reference);
        List<String> lacking =
                theirs.stream().filter(name -> !own.contains(name)).toList();
        if (!lacking.isEmpty()) {
            account.lack("files", lacking, result + " lacks " + listed(lacking));
        }
        for (String name : theirs) {
            try {
                if (own.remove(name)) {
                    compareFiles(name, result.resolve(name), reference.resolve(name));
                }
            } catch (BadInputException e) {
                account.doubt(e.getMessage() + "; or leave the file out with --ignore '" + name + "'");
            }
        }
        if (!own.isEmpty()) {
            account.doubt(reference + " has no file for " + listed(List.copyOf(own))
                    + "; leave out what is not to be compared, as in --ignore '*.log'");
        }
    }

    /** The paths from the folder to its files at any depth, but for those that are hidden or ignored. */
    private Set<String> filesIn(Path folder) {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !Files.isDirectory(path))
                    .map(folder::relativize)
                    .filter(path -> StreamSupport.stream(path.spliterator(), false)
                            .map(Path::toString)
                            .noneMatch(name -> name.startsWith(".") || reading.ignores(name)))
                    .map(Path::toString)
                    .filter(path -> !reading.ignores(path))
                    .collect(Collectors.toCollection(TreeSet::new));
        } catch (IOException e) {
            throw InputFile.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(folder, new IOException(e.getMessage(), e));
        }
    }

    /** {@code name} is empty unless the file is one of many. */
    private void compareFiles(String name, Path file, Path reference) {
        if (file.normalize().equals(reference.normalize())
                && referenceColumns.isEmpty()
                && reading.flags().reference().zone() == null) {
            reading.note(file + " is set against itself");
        }
        List<DataFile> both = readTogether(file, reference);
        TableChoice choice = new TableChoice(reading);
        List<DataTable> own = choice.tables(both.get(0));
        List<DataTable> theirs = choice.referenceTables(both.get(1));
        account.enter(name);
        boolean logs =
                Zones.areWorded(own) && Zones.areWorded(theirs) && (Zones.areRagged(own) || Zones.areRagged(theirs));
        if (logs && columns.isEmpty()) {
            account.infer("lines of text matched by their words");
            new RemarkComparison(file, reference, reading, tolerances, account)
                    .compare(Zones.asLines(own), Zones.asLines(theirs), true);
            return;
        }
        Zones zones = new Zones(own, theirs);
        boolean alone = name.isEmpty() && own.size() + theirs.size() == 2;
        List<String> lacking = zones.lacking;
        if (!lacking.isEmpty()) {
            account.lack(
                    "zones",
                    lacking,
                    file + " has " + own.size() + " of the reference's " + theirs.size() + " tables, and lacks "
                            + listed(lacking) + "; to compare just one, choose it with --zone");
        }
        if (!zones.extra.isEmpty()) {
            account.doubt(file + " has " + own.size() + " tables, and the reference none for " + listed(zones.extra)
                    + "; choose with --zone, or leave one out with --ignore");
        }
        for (Zones.Match match : zones.matches) {
            account.enter(Stream.of(name, match.name())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", ")));
            try {
                compareTables(match.own(), match.reference(), alone);
            } catch (BadInputException e) {
                if (alone || !name.isEmpty()) {
                    throw e;
                }
                account.doubt(match.name() + ": " + e.getMessage());
            }
        }
    }

    private List<DataFile> readTogether(Path file, Path reference) {
        CompletableFuture<DataFile> theirs = CompletableFuture.supplyAsync(
                () -> DataFile.read(reference, reading.flags().reference().options()), work -> {
                    Thread thread = new Thread(work, "reference reader");
                    thread.setDaemon(true);
                    thread.start();
                });
        DataFile own = DataFile.read(file, reading.flags().file().options());
        try {
            return List.of(own, theirs.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Among several tables, one that has none of the chosen columns in either file is set aside with them. */
    private void compareTables(DataTable file, DataTable reference, boolean alone) {
        List<String> theirNames = referenceColumns.isEmpty() ? columns : referenceColumns;
        List<Integer> present = IntStream.range(0, columns.size())
                .filter(i -> alone || file.has(columns.get(i)) || reference.has(theirNames.get(i)))
                .boxed()
                .toList();
        if (!columns.isEmpty() && present.isEmpty()) {
            return;
        }
        tolerances.see(file.requireRows());
        tolerances.see(reference.requireRows());
        List<String> wanted = present.stream().map(columns::get).toList();
        columnsFound.addAll(wanted);
        List<String> renamed = referenceColumns.isEmpty()
                ? List.of()
                : present.stream().map(referenceColumns::get).toList();
        List<ColumnPair> chosen = wanted.isEmpty() ? List.of() : ColumnPair.named(file, reference, wanted, renamed);
        new TableComparison(file, reference, reading, tolerances, account).compare(chosen, !referenceColumns.isEmpty());
    }

    private static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(5, names.size())))
                + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "");
    }
}
