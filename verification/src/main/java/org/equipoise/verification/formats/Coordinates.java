package org.equipoise.verification.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** Finds the column that says where each row is. */
public final class Coordinates {
    /** What a user gives in place of a column to say that there is no coordinate. */
    public static final String NONE = "none";

    private static final Set<String> POSITIONS =
            Set.of("x", "r", "x1", "x1v", "xc", "rc", "radius", "position", "coordinate", "coordinatex", "points:0");
    private static final Set<String> KEYS = Set.of("y", "z", "t", "time", "n", "nx", "nx1", "cells", "h", "dx", "dt");
    private static final Set<String> INDICES = Set.of("", "i", "j", "k", "idx", "index", "cell", "id", "unnamed:0");

    private Coordinates() {}

    /**
     * The column that is {@code given}; or else one named like a position; or else the first, row numbers aside, if it
     * is named like a mesh size or a time, or has no name and rises or falls throughout.
     */
    public static Optional<Column> find(DataTable table, @Nullable String given) {
        if (given != null) {
            return given.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(table.column(given));
        }
        List<Column> columns = table.columns().stream()
                .filter(column -> !isIndex(table, column))
                .toList();
        if (columns.size() < 2) {
            return Optional.empty();
        }
        Optional<Column> position = columns.stream()
                .filter(column -> POSITIONS.contains(Column.simplified(column.name())) && !column.holdsLabels())
                .findFirst();
        Column first = columns.get(0);
        boolean likely = first.name().isEmpty()
                ? isMonotone(first.values())
                : KEYS.contains(Column.simplified(first.name())) && !first.holdsLabels();
        return position.or(() -> likely ? Optional.of(first) : Optional.empty());
    }

    /** As {@link #find}, but asks the user if the first column might be one. Use it where a guess could mislead. */
    public static Optional<Column> findOrAsk(DataTable table, @Nullable String given, Column measured) {
        Optional<Column> found = find(table, given).filter(column -> given != null || !column.equals(measured));
        Column first = table.columns().get(0);
        if (given == null && found.isEmpty() && !first.equals(measured) && isMonotone(first.values())) {
            if (!isIndex(table, first)) {
                throw new BadInputException(table.file() + ": is " + first.label()
                        + " the coordinate? Say --coordinate 1, another column, or --coordinate none");
            }
        }
        return found;
    }

    /** Whether the column only numbers the rows. */
    public static boolean isIndex(DataTable table, Column column) {
        return column.number() == 1
                && table.columns().size() > 1
                && INDICES.contains(Column.simplified(column.name()))
                && column.counts();
    }

    public static boolean rises(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    private static boolean isMonotone(double[] values) {
        return rises(values) || IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]);
    }

    /** The table with its rows in rising order of {@code coordinate}; empty if a value repeats or is not finite. */
    public static Optional<DataTable> sortedBy(DataTable table, Column coordinate) {
        double[] values = coordinate.values();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        if (rises(values)) {
            return Optional.of(table);
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        if (!rises(sorted)) {
            return Optional.empty();
        }
        int[] rows = new int[values.length];
        for (int row = 0; row < rows.length; row++) {
            rows[Arrays.binarySearch(sorted, values[row])] = row;
        }
        return Optional.of(table.select(rows));
    }
}
