package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.BadInputException;

/**
 * Lays a table over its reference. Each column is a coordinate, a row number, set aside by a flag, in one of the
 * {@link #pairs}, {@link #lacking} or {@link #extra}.
 */
final class Alignment {
    final Rows file;
    final Rows reference;
    final List<ColumnPair> coordinates;
    final List<ColumnPair> pairs = new ArrayList<>();
    /** The columns of the reference that the file does not have. */
    final List<Column> lacking = new ArrayList<>();
    /** The columns of the file that the reference does not have. */
    final List<Column> extra = new ArrayList<>();

    final Pairing pairing;
    /** Whether the columns are paired by their order, for want of names in common. */
    boolean byPosition;

    private final Reading reading;

    /** {@code chosen} holds the columns that the user named, if any. */
    Alignment(DataTable own, DataTable theirs, Reading reading, List<ColumnPair> chosen, Tolerances tolerances) {
        this.reading = reading;
        List<List<Column>> axes = axes(own, theirs);
        int shared = Math.min(axes.get(0).size(), axes.get(1).size());
        coordinates = ColumnPair.byPosition(axes.get(0).subList(0, shared), axes.get(1)).stream()
                .filter(pair -> !isIgnored(own, theirs, pair))
                .toList();
        file = new Rows(own, shared == 0 ? kept(own, axes.get(0)) : each(coordinates, ColumnPair::own));
        reference =
                new Rows(theirs, shared == 0 ? kept(theirs, axes.get(1)) : each(coordinates, ColumnPair::reference));
        if (chosen.isEmpty()) {
            pairAll(others(own, axes.get(0), shared), others(theirs, axes.get(1), shared));
        } else {
            chosen.stream().filter(pair -> !isIgnored(own, theirs, pair)).forEach(pairs::add);
        }
        List<SharedCoordinate> matched = coordinates.stream()
                .map(pair -> new SharedCoordinate(
                        own,
                        theirs,
                        pair,
                        tolerances.of(own, theirs, pair),
                        reading.flags().singlePrecision()))
                .toList();
        pairing = Pairing.of(own.rows(), theirs.rows(), matched, pairs);
    }

    /** The coordinates of the file and of the reference. Where one shows more of them, the other has the same. */
    private List<List<Column>> axes(DataTable own, DataTable theirs) {
        boolean sameWidth = own.columns().size() == theirs.columns().size();
        boolean given = reading.flags().file().coordinate() != null;
        boolean givenApart = reading.flags().reference().coordinate() != null;
        boolean borrows = given && !givenApart && sameWidth && own.hasNames() != theirs.hasNames();
        List<Column> ownAxes = borrows && !own.hasNames() ? List.of() : reading.coordinates(own);
        List<Column> theirAxes = borrows && own.hasNames() ? List.of() : reading.referenceCoordinates(theirs);
        if (given && !borrows) {
            return List.of(ownAxes, theirAxes);
        }
        boolean fileLeads = ownAxes.size() > theirAxes.size() && !givenApart;
        List<Column> leading = fileLeads ? ownAxes : theirAxes;
        DataTable other = fileLeads ? theirs : own;
        List<Column> found = fileLeads ? theirAxes : ownAxes;
        List<ColumnPair> namesakes = Namesakes.among(other.columns(), (fileLeads ? own : theirs).columns());
        List<Column> same = leading.stream()
                .flatMap(axis -> namesakes.stream().filter(pair -> pair.reference() == axis))
                .map(ColumnPair::own)
                .toList();
        if (same.size() < leading.size() && sameWidth && found.size() < leading.size()) {
            same = each(leading, axis -> other.columns().get(axis.number() - 1));
            // A column that has a namesake among the values is no coordinate.
            Set<Column> taken = new HashSet<>(same);
            boolean clash = namesakes.stream()
                    .anyMatch(pair -> taken.contains(pair.own()) && !leading.contains(pair.reference()));
            same = clash ? List.of() : same;
        }
        if (leading.isEmpty() || same.size() < leading.size() || same.stream().anyMatch(Column::holdsLabels)) {
            return List.of(ownAxes, theirAxes);
        }
        return fileLeads ? List.of(leading, same) : List.of(same, leading);
    }

    /**
     * All columns but the coordinates. If the rows are matched by x alone, a y that varies and that only this file has
     * counts as a value.
     */
    private static List<Column> others(DataTable table, List<Column> axes, int shared) {
        return table.columns().stream()
                .filter(column -> !axes.contains(column)
                        || (shared > 0 && axes.indexOf(column) >= shared && Places.count(List.of(column)) > 1))
                .toList();
    }

    private void pairAll(List<Column> ownAll, List<Column> theirsAll) {
        List<ColumnPair> found = new ArrayList<>(Namesakes.among(ownAll, theirsAll));
        List<Column> own = new ArrayList<>(ownAll);
        List<Column> theirs = new ArrayList<>(theirsAll);
        own.removeAll(new HashSet<>(each(found, ColumnPair::own)));
        theirs.removeAll(new HashSet<>(each(found, ColumnPair::reference)));
        // A first column with no name can only be the other file's first.
        if (!own.isEmpty()
                && !theirs.isEmpty()
                && isUnnamedFirst(own.get(0))
                && isUnnamedFirst(theirs.get(0))
                && (own.size() == theirs.size() || !found.isEmpty())) {
            found.add(0, new ColumnPair(own.remove(0), theirs.remove(0)));
        }
        if (own.size() != theirs.size() || found.stream().anyMatch(pair -> !Coordinates.isNamedLikeIndex(pair.own()))) {
            own.removeIf(column ->
                    Coordinates.numbersRows(column) || reading.ignores(file.table(), column, reference.table()));
            theirs.removeIf(column ->
                    Coordinates.numbersRows(column) || reading.ignores(reference.table(), column, file.table()));
        }
        boolean unnamed = own.stream().allMatch(column -> column.name().isEmpty())
                && theirs.stream().allMatch(column -> column.name().isEmpty());
        boolean noneInCommon = found.stream()
                .allMatch(pair -> pair.own().name().isEmpty() || Coordinates.isNamedLikeIndex(pair.own()));
        if (own.size() == theirs.size() && (unnamed || noneInCommon)) {
            found.addAll(ColumnPair.byPosition(own, theirs));
            byPosition = !own.isEmpty();
        } else if (noneInCommon && !own.isEmpty() && !theirs.isEmpty()) {
            throw new BadInputException(
                    file.table().file() + " has " + file.table().columns().size() + " columns and "
                            + reference.table().file() + " has "
                            + reference.table().columns().size()
                            + ", with no names in common; say which to compare with --column and --reference-column");
        } else {
            extra.addAll(own);
            lacking.addAll(theirs);
        }
        found.stream()
                .filter(pair -> !isIgnored(file.table(), reference.table(), pair) && !areRowNumbers(pair))
                .forEach(pairs::add);
    }

    private static boolean isUnnamedFirst(Column column) {
        return column.number() == 1 && column.name().isEmpty();
    }

    /** Programs count from 0, from 1, or beside a coordinate from their first cell after the ghosts. */
    private boolean areRowNumbers(ColumnPair pair) {
        if (!pair.own().counts()
                || !pair.reference().counts()
                || file.table().columns().size() == 1) {
            return false;
        }
        double[] starts = {pair.own().values()[0], pair.reference().values()[0]};
        boolean anyStart = !coordinates.isEmpty()
                && file.table().hasNames()
                && pair.own().name().length() <= 1;
        return Coordinates.isNamedLikeIndex(pair.own())
                && Coordinates.isNamedLikeIndex(pair.reference())
                && (anyStart
                        || starts[0] == starts[1]
                        || Arrays.stream(starts).allMatch(start -> start == 0 || start == 1));
    }

    /** A number after --ignore counts the columns of the file, wherever their namesakes stand in the reference. */
    private boolean isIgnored(DataTable own, DataTable theirs, ColumnPair pair) {
        return reading.ignores(own, pair.own(), theirs)
                || (!pair.own().name().equals(pair.reference().name())
                        && reading.ignores(theirs, pair.reference(), own));
    }

    private List<Column> kept(DataTable table, List<Column> columns) {
        return columns.stream()
                .filter(column -> !reading.ignores(table, column))
                .toList();
    }

    private static <T> List<Column> each(List<T> items, Function<T, Column> column) {
        return items.stream().map(column).toList();
    }
}
