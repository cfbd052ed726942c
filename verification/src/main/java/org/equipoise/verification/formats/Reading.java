package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * One command's reading of its files, under the user's flags. It remembers which flags found something to act on, so
 * that {@link #finish} can speak of the others.
 */
public final class Reading {
    /** What --ignore takes for the time that a file states. */
    public static final String TIME = "time";

    private final ReadFlags flags;
    private final Consumer<String> notes;
    private final FillValues fills;
    private final Set<String> used = new LinkedHashSet<>();
    private final Set<String> namesSeen = new LinkedHashSet<>();

    public Reading(ReadFlags flags, Consumer<String> notes) {
        this.flags = flags;
        this.notes = notes;
        this.fills = new FillValues(flags.fills());
    }

    public ReadFlags flags() {
        return flags;
    }

    public void note(String note) {
        notes.accept(note);
    }

    /**
     * The one table of a result. Of several zones, the only one that has these columns needs no flag. Text with numbers
     * beside its rows gets a note, and is refused if it tells of a breakdown.
     */
    public DataTable table(Path path, List<String> columns) {
        DataTable table =
                one(DataFile.read(path, flags.file().options()), flags.file().zone(), columns);
        requireJudged(table, columns);
        return table;
    }

    /** As {@link #table}, for a reference. */
    public DataTable referenceTable(Path path, List<String> columns) {
        DataFile file = DataFile.read(path, flags.reference().options());
        return one(file, referenceZone(file), columns);
    }

    /** A table with a row for each mesh. */
    public DataTable tableOfMeshes(Path path, List<String> columns) {
        DataTable table = one(
                        StudyLayouts.read(path, columns, flags), flags.file().zone(), columns)
                .unwrapped();
        requireJudged(table, columns);
        return table;
    }

    private void requireJudged(DataTable table, List<String> columns) {
        for (String name : columns) {
            if (table.every(name).size() == 1 && ignores(table, table.column(name))) {
                throw new BadInputException("--ignore leaves out " + name + ", which is what is to be judged");
            }
        }
    }

    /**
     * All the zones of a run's first or last state that have any of these columns. Of a file with several times, those
     * are the earliest or the latest.
     */
    public List<DataTable> state(Path path, boolean last, List<String> columns) {
        DataFile file = DataFile.read(path, (last ? flags.file() : flags.reference()).options());
        String zone = last ? flags.file().zone() : referenceZone(file);
        if (zone == null && file.hasSeveralTimes()) {
            note(path + ": of its several times, the " + (last ? "last" : "first") + " is taken");
            file = new DataFile(path, file.atOneTime(last), file.notes());
        }
        List<DataTable> all = tables(file, zone == null ? interior(file) : zone);
        List<DataTable> holding = all.stream()
                .filter(table ->
                        columns.stream().anyMatch(name -> !table.every(name).isEmpty()))
                .toList();
        if (all.isEmpty()) {
            throw new BadInputException(path + ": --ignore leaves nothing of it");
        }
        return (holding.isEmpty() ? all : holding)
                .stream()
                        .map(DataTable::requireRows)
                        .map(this::withoutRemarks)
                        .map(table -> zone == null && flags.file().coordinate() == null
                                ? SnapshotRows.one(table, last)
                                : table)
                        .toList();
    }

    /** The values on an OpenFOAM field's patches follow from those in its cells. Null for any other file. */
    private @Nullable String interior(DataFile file) {
        if (file.tables().size() < 2 || !file.tables().get(0).title().equals(FoamReader.INTERIOR)) {
            return null;
        }
        note(file.path() + ": its " + FoamReader.INTERIOR + " is judged; for a patch, give --zone");
        return FoamReader.INTERIOR;
    }

    private DataTable one(DataFile file, @Nullable String given, List<String> columns) {
        String zone = given == null ? interior(file) : given;
        List<DataTable> fitting = noted(file).holding(columns).stream()
                .filter(table -> !ignores(table.title()))
                .filter(zone == null ? table -> true : file.tables(zone)::contains)
                .toList();
        return withoutRemarks(kept(fitting.size() == 1 ? fitting.get(0).requireRows() : file.table(zone)));
    }

    /** The zone that is chosen in a result, or else all its tables. The caller answers for their remarks. */
    public List<DataTable> tables(DataFile file) {
        return tables(file, flags.file().zone());
    }

    /** As {@link #tables}, for a reference. */
    public List<DataTable> referenceTables(DataFile file) {
        return tables(file, referenceZone(file));
    }

    private List<DataTable> tables(DataFile file, @Nullable String zone) {
        noted(file);
        return (zone == null ? file.tables() : file.tables(zone))
                .stream()
                        .filter(table -> !ignores(table.title()))
                        .map(this::kept)
                        .toList();
    }

    private @Nullable String referenceZone(DataFile file) {
        String own = flags.reference().zone();
        boolean single = file.tables().size() == 1
                && (flags.file().zone() == null || !holdsSnapshots(file.tables().get(0)));
        return own != null || single ? own : flags.file().zone();
    }

    /** Whether the blocks of a table are the same profile at several times. */
    private static boolean holdsSnapshots(DataTable table) {
        List<DataTable> blocks = table.blocks();
        return blocks.size() > 1
                && Coordinates.all(table, null).size() < 2
                && Arrays.equals(
                        blocks.get(0).columns().get(0).values(),
                        blocks.get(1).columns().get(0).values());
    }

    private DataFile noted(DataFile file) {
        file.notes().forEach(notes);
        return file;
    }

    private DataTable kept(DataTable whole) {
        DataTable table = whole;
        namesSeen.addAll(table.names());
        table.columns().forEach(column -> ignores(whole, column));
        if (table.time().isPresent()) {
            ignoresTime();
        }
        for (String condition : table.rows() == 0 ? List.<String>of() : flags.where()) {
            int equals = condition.lastIndexOf('=');
            if (equals < 1) {
                throw new BadInputException("--where " + condition + ": write COLUMN=VALUE, such as scheme=minmod");
            }
            table = table.where(table.column(condition.substring(0, equals)), condition.substring(equals + 1));
        }
        table = withoutIgnoredRows(table);
        return flags.restarted() && table.rows() > 0 ? afterRestarts(table) : table;
    }

    /** In a table of names and values, the name of a row does for that of a column. */
    private DataTable withoutIgnoredRows(DataTable table) {
        if (flags.ignored().isEmpty()
                || table.rows() == 0
                || !table.columns().get(0).holdsLabels()) {
            return table;
        }
        Column labels = table.columns().get(0);
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !ignoresWords(Phrase.of(labels.text(row)).name()))
                .toArray();
        return rows.length == 0 || rows.length == table.rows() ? table : table.select(rows);
    }

    private DataTable afterRestarts(DataTable table) {
        DataTable kept = Restarts.latest(table, flags.file().coordinate());
        if (kept.rows() < table.rows()) {
            used.add("--restarted");
            note(table.file() + ": " + (table.rows() - kept.rows())
                    + " rows were written again after a restart; the later ones are kept");
        }
        return kept;
    }

    private DataTable withoutRemarks(DataTable table) {
        List<Remark> left = table.remarks().stream()
                .filter(remark -> remark.kind() != Remark.Kind.SETTING)
                .filter(remark -> !ignoresWords(remark.phrase().name()) && !ignoresLine(remark))
                .filter(remark -> remark.isAlarm() || !remark.phrase().numbers().isEmpty())
                .toList();
        for (Remark remark : left) {
            if (remark.isAlarm()
                    || (remark.kind() != Remark.Kind.SUMMARY && !remark.phrase().isFinite())) {
                throw FileLine.error(
                        table.file(),
                        remark.line(),
                        remark.quoted() + " suggests that the run broke down; if that does not matter, say --ignore '"
                                + remark.phrase().name() + "'");
            }
        }
        if (!left.isEmpty()) {
            note(table.file() + ":" + left.get(0).line() + ": " + left.get(0).quoted()
                    + " is taken as text, not as a row"
                    + (left.size() > 1 ? ", and so are " + (left.size() - 1) + " more lines" : ""));
        }
        return table;
    }

    /** Whether --ignore names this column. */
    public boolean ignores(DataTable table, Column column) {
        return isNamed("--ignore", flags.ignored(), name -> table.every(name).contains(column));
    }

    /** As {@link #ignores(DataTable, Column)}, but a name that only the other table has to the letter is that table's. */
    public boolean ignores(DataTable table, Column column, DataTable other) {
        return isNamed(
                "--ignore",
                flags.ignored(),
                name -> table.every(name).contains(column)
                        && (table.names().contains(name) || !other.names().contains(name)));
    }

    /** Whether --ignore names this zone or file, perhaps with * for any text. */
    public boolean ignores(String title) {
        namesSeen.add(title);
        return isNamed("--ignore", flags.ignored(), name -> ColumnNames.fits(name, title));
    }

    /** Whether --ignore gives the first of these words from a line of text. */
    public boolean ignoresWords(String words) {
        return isNamed("--ignore", flags.ignored(), name -> Phrase.opensWith(words, name));
    }

    /** Whether --ignore gives the whole line, which is the only way to name one that has no words. */
    public boolean ignoresLine(Remark remark) {
        return isNamed(
                "--ignore",
                flags.ignored(),
                name -> ColumnNames.fits(name, remark.text().strip()));
    }

    /** Whether the user said --ignore time. */
    public boolean ignoresTime() {
        return isNamed("--ignore", flags.ignored(), TIME::equalsIgnoreCase);
    }

    /** Whether this column is fixed only up to a constant. */
    public boolean hasFreeConstant(DataTable table, Column column) {
        return isNamed(
                "--free-constant",
                flags.freeConstants(),
                name -> table.every(name).contains(column));
    }

    private boolean isNamed(String flag, List<String> names, Predicate<String> fits) {
        List<String> found = names.stream().filter(fits).toList();
        found.forEach(name -> used.add(flag + " " + name));
        return !found.isEmpty();
    }

    /** Whether the column was computed in 32 bits, as the user or the file says. */
    public boolean isSinglePrecision(Column column) {
        used.add("--precision");
        return flags.singlePrecision() || column.notation() == Column.Notation.SINGLE;
    }

    /** The rows in which the column has no data: it holds a value of --fill, or the file's own fill value. */
    public IntPredicate filled(DataTable table, Column column) {
        return fills.in(table, column);
    }

    /** Whether a number in text is a value that --fill gives for all columns. */
    public boolean isFill(double value) {
        return fills.include(value);
    }

    /** A value that looks like a fill value, though neither the user nor the file calls it one. */
    public Optional<Double> likelyFill(DataTable table, Column column) {
        return fills.suspect(table, column);
    }

    /** The rows that lie in the --window; all, if there is none. A row whose place is NaN is kept, so that it fails. */
    public IntPredicate window(DataTable table, List<Column> coordinates) {
        List<Double> ends = flags.window();
        used.add("--window");
        if (ends.isEmpty()) {
            return row -> true;
        }
        if (ends.size() > 2 * coordinates.size()) {
            throw new BadInputException(table.file() + ": --window has ends for " + ends.size() / 2
                    + (ends.size() == 2 ? " coordinate" : " coordinates") + ", and the file shows "
                    + coordinates.size() + "; name each with --coordinate");
        }
        IntPredicate inside = row -> true;
        for (int axis = 0; 2 * axis < ends.size(); axis++) {
            double[] x = table.numbers(coordinates.get(axis));
            // A point that is meant to lie on an end may miss it by round-off.
            double low = ends.get(2 * axis) - 1e-14 * Math.abs(ends.get(2 * axis));
            double high = ends.get(2 * axis + 1) + 1e-14 * Math.abs(ends.get(2 * axis + 1));
            inside = inside.and(row -> !(x[row] < low || x[row] > high));
        }
        return inside;
    }

    /** The columns that say where the rows of a result are; none if there is no coordinate. */
    public List<Column> coordinates(DataTable table) {
        return Coordinates.all(table, flags.file().coordinate());
    }

    /** As {@link #coordinates}, for a reference. */
    public List<Column> referenceCoordinates(DataTable table) {
        String own = flags.reference().coordinate();
        return Coordinates.all(table, own == null ? flags.file().coordinate() : own);
    }

    /** Refuses a flag that named nothing or that the command had no use for, and notes one that changed nothing. */
    public void finish() {
        namesSeen.remove("");
        requireFound("--ignore", flags.ignored());
        requireFound("--free-constant", flags.freeConstants());
        if (!flags.window().isEmpty() && !used.contains("--window")) {
            throw new BadInputException("--window needs rows with a coordinate; leave it out here");
        }
        if (flags.singlePrecision() && !used.contains("--precision")) {
            note("--precision single changes nothing here");
        }
        if (flags.restarted() && !used.contains("--restarted")) {
            note(
                    "--restarted changes nothing here: no time goes back; if the column of times has another name, give it as --coordinate");
        }
        fills.unused()
                .forEach(fill -> note("--fill " + fill + " changes nothing here: no cell that is judged holds it"));
    }

    private void requireFound(String flag, List<String> names) {
        for (String name : names) {
            if (!used.contains(flag + " " + name)) {
                throw new BadInputException(flag + " " + name + ": nothing that is judged has this name"
                        + (namesSeen.isEmpty() ? "" : "; " + Suggestions.hint(name, namesSeen)));
            }
        }
    }
}
