package org.equipoise.verification.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;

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

    /** The rows that --where, --ignore and --restarted leave. */
    DataTable kept(DataTable whole) {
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

    /** Whether --ignore gives the line's first words, or all of it, which is the only way to name one with no words. */
    public boolean ignores(Remark remark) {
        return ignoresWords(remark.phrase().name())
                || isNamed(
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

    public FillValues fills() {
        return fills;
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
