package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** Chooses which tables of a file are judged. */
public final class TableChoice {
    private final Reading reading;
    private final ReadFlags flags;

    public TableChoice(Reading reading) {
        this.reading = reading;
        flags = reading.flags();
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
            if (table.every(name).size() == 1 && reading.ignores(table, table.column(name))) {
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
            reading.note(path + ": of its several times, the " + (last ? "last" : "first") + " is taken");
            file = new DataFile(path, file.atOneTime(last), file.notes());
        }
        List<DataTable> all = tables(file, zone == null ? interior(file) : zone);
        List<DataTable> holding = all.stream()
                .filter(table -> columns.stream().anyMatch(table::has))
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
        reading.note(file.path() + ": its " + FoamReader.INTERIOR + " is judged; for a patch, give --zone");
        return FoamReader.INTERIOR;
    }

    private DataTable one(DataFile file, @Nullable String given, List<String> columns) {
        String zone = given == null ? interior(file) : given;
        List<DataTable> fitting = noted(file).holding(columns).stream()
                .filter(table -> !reading.ignores(table.title()))
                .filter(zone == null ? table -> true : file.tables(zone)::contains)
                .toList();
        return withoutRemarks(reading.kept(fitting.size() == 1 ? fitting.get(0).requireRows() : file.table(zone)));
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
                        .filter(table -> !reading.ignores(table.title()))
                        .map(reading::kept)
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
        file.notes().forEach(reading::note);
        return file;
    }

    private DataTable withoutRemarks(DataTable table) {
        List<Remark> left = table.remarks().stream()
                .filter(remark -> remark.kind() != Remark.Kind.SETTING)
                .filter(remark -> !reading.ignores(remark))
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
            reading.note(
                    table.file() + ":" + left.get(0).line() + ": " + left.get(0).quoted()
                            + " is taken as text, not as a row"
                            + (left.size() > 1 ? ", and so are " + (left.size() - 1) + " more lines" : ""));
        }
        return table;
    }
}
