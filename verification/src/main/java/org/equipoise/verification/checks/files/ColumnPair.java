package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;

/** A column of a file, and the column of the reference that it answers to. */
record ColumnPair(Column own, Column reference) {
    String label() {
        return own.name().isEmpty() && !reference.name().isEmpty() ? reference.name() : own.label();
    }

    /** The columns that the user named; {@code inReference} is empty unless the reference calls them otherwise. */
    static List<ColumnPair> named(DataTable file, DataTable reference, List<String> wanted, List<String> inReference) {
        if (!inReference.isEmpty() && inReference.size() != wanted.size()) {
            throw new BadInputException("give one --reference-column for each --column, in the same order");
        }
        if (!inReference.isEmpty()) {
            return IntStream.range(0, wanted.size())
                    .mapToObj(i -> new ColumnPair(file.column(wanted.get(i)), reference.column(inReference.get(i))))
                    .toList();
        }
        boolean sameWidth = file.columns().size() == reference.columns().size();
        if (sameWidth && !file.hasNames() && reference.hasNames()) {
            return wanted.stream()
                    .map(reference::column)
                    .map(theirs -> new ColumnPair(file.columns().get(theirs.number() - 1), theirs))
                    .toList();
        }
        boolean sameOrder =
                sameWidth && (!reference.hasNames() || reference.names().equals(file.names()));
        return wanted.stream()
                .map(file::column)
                .map(own -> sameOrder
                        ? new ColumnPair(own, reference.columns().get(own.number() - 1))
                        : byName(file, reference, own))
                .toList();
    }

    private static ColumnPair byName(DataTable file, DataTable reference, Column own) {
        Column theirs = reference
                .named(own.name())
                .orElseThrow(() -> new BadInputException(reference.file() + ": no column is clearly " + own.label()
                        + " of " + file.file() + "; name it with --reference-column"));
        return new ColumnPair(own, theirs);
    }

    /** Every column of the reference but its coordinate. The names of those that the file lacks go to {@code lacking}. */
    static List<ColumnPair> all(Rows file, Rows reference, List<String> lacking, Consumer<String> notes) {
        List<Column> own = measured(file);
        List<Column> theirs = measured(reference);
        DataTable table = file.table();
        List<String> ownNames = own.stream().map(Column::name).toList();
        boolean sameNames = ownNames.equals(theirs.stream().map(Column::name).toList());
        if (sameNames
                || theirs.stream()
                        .allMatch(column -> table.allNamed(column.name()).isEmpty())) {
            if (own.size() != theirs.size()) {
                throw new BadInputException(
                        table.file() + " has " + table.columns().size() + " columns and "
                                + reference.table().file() + " has "
                                + reference.table().columns().size()
                                + ", with no names in common; say which to compare with --column and --reference-column");
            }
            if (!sameNames && table.hasNames() && reference.table().hasNames()) {
                notes.accept("the files have no column names in common, so columns are paired by position");
            }
            return IntStream.range(0, own.size())
                    .mapToObj(i -> new ColumnPair(own.get(i), theirs.get(i)))
                    .toList();
        }
        List<ColumnPair> pairs = new ArrayList<>();
        for (Column column : theirs) {
            Optional<Column> match = table.named(column.name());
            match.ifPresentOrElse(found -> pairs.add(new ColumnPair(found, column)), () -> lacking.add(column.label()));
        }
        Set<Column> paired = pairs.stream().map(ColumnPair::own).collect(Collectors.toSet());
        List<String> unused = own.stream()
                .filter(column -> !paired.contains(column))
                .map(Column::label)
                .toList();
        if (!unused.isEmpty()) {
            notes.accept("not in the reference, and so not compared: " + String.join(", ", unused));
        }
        return pairs;
    }

    private static List<Column> measured(Rows rows) {
        return rows.table().columns().stream()
                .filter(column -> !column.equals(rows.coordinate()) && !Coordinates.isIndex(rows.table(), column))
                .toList();
    }
}
