package org.equipoise.verification.formats;

import java.util.ArrayList;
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

    /** The likeliest first, so that the order of the columns does not matter. */
    private static final List<String> POSITIONS = List.of(
            "x",
            "x1",
            "x1v",
            "xc",
            "points:0",
            "points0",
            "coordinatex",
            "xcoordinate",
            "coordinate",
            "position",
            "r",
            "rc",
            "radius",
            "lon",
            "longitude");

    private static final List<String> FURTHER_AXES = List.of(
            "y",
            "x2",
            "x2v",
            "yc",
            "points:1",
            "points1",
            "coordinatey",
            "ycoordinate",
            "lat",
            "latitude",
            "theta",
            "z",
            "x3",
            "x3v",
            "zc",
            "points:2",
            "points2",
            "coordinatez",
            "zcoordinate",
            "phi",
            "time",
            "t");
    private static final List<String> TIMES = List.of("time", "t", "step", "iteration", "iter", "cycle");
    private static final Set<String> KEYS = Set.of(
            "y",
            "z",
            "t",
            "time",
            "n",
            "nx",
            "nx1",
            "cells",
            "h",
            "dx",
            "dt",
            "step",
            "iteration",
            "iter",
            "cycle",
            "distance",
            "arclength");
    private static final Set<String> BESIDE_A_DEPTH = Set.of("hu", "hv", "u", "q", "b", "eta");
    private static final Set<String> INDICES =
            Set.of("", "i", "j", "k", "idx", "index", "cell", "id", "unnamed:0", "cellnumber", "nodenumber");

    private Coordinates() {}

    /**
     * The columns that say where each row is: those that are {@code given}, with commas between them; or those that the
     * format states; or else the one that {@link #find} takes, and as many more as it needs to tell the rows apart.
     */
    public static List<Column> all(DataTable table, @Nullable String given) {
        if (given != null && !given.equalsIgnoreCase(NONE)) {
            List<String> names = table.has(given) ? List.of(given) : List.of(given.split(",", -1));
            List<Column> named =
                    names.stream().map(name -> table.column(name.strip())).toList();
            if (named.stream().distinct().count() < named.size()) {
                throw new BadInputException("--coordinate " + given + " names a column twice");
            }
            return named;
        }
        if (given == null && !table.facts().axes().isEmpty()) {
            return table.facts().axes().stream().map(table::column).toList();
        }
        Optional<Column> first = find(table, given);
        if (first.isEmpty()) {
            return given != null || table.hasNames() ? List.of() : leadingGrid(table);
        }
        List<Column> axes = new ArrayList<>(List.of(first.get()));
        for (String name : FURTHER_AXES) {
            Optional<Column> next = called(table, name).filter(column -> !axes.contains(column));
            if (next.isPresent() && axes.size() + 1 < table.columns().size()) {
                int places = Places.count(axes);
                if (places == table.rows()) {
                    break;
                }
                axes.add(next.get());
                // A value such as phi can tell the two sides of a jump apart, but an axis multiplies the places.
                if (Places.count(axes) < 1.2 * places) {
                    axes.remove(axes.size() - 1);
                }
            }
        }
        return List.copyOf(axes);
    }

    /** Columns with no names are coordinates if they hold every combination of their values once. */
    private static List<Column> leadingGrid(DataTable table) {
        long points = 1;
        for (int axis = 0; axis < Math.min(3, table.columns().size() - 1) && points < table.rows(); axis++) {
            List<Column> axes = table.columns().subList(0, axis + 1);
            points *= axes.get(axis).holdsLabels() ? 0 : Places.count(axes.subList(axis, axis + 1));
            if (axis > 0
                    && points == table.rows()
                    && Places.count(axes.subList(0, 1)) > 1
                    && Places.count(axes) == points) {
                return axes;
            }
        }
        return List.of();
    }

    /**
     * The column that is {@code given}; or else one named like a position; or else the first, row numbers aside, if it
     * is named like a mesh size or a time, or has no name and rises or falls throughout.
     */
    public static Optional<Column> find(DataTable table, @Nullable String given) {
        if (given != null) {
            return given.equalsIgnoreCase(NONE)
                    ? Optional.empty()
                    : all(table, given).stream().findFirst();
        }
        if (!table.facts().axes().isEmpty()) {
            return all(table, null).stream().findFirst();
        }
        List<Column> columns = table.columns().stream()
                .filter(column -> !isIndex(table, column))
                .toList();
        if (columns.size() < 2) {
            return Optional.empty();
        }
        Column first = columns.get(0);
        String name = Column.simplified(first.name());
        boolean isDepth = name.equals("h")
                && columns.stream().anyMatch(column -> BESIDE_A_DEPTH.contains(Column.simplified(column.name())));
        boolean likely = first.name().isEmpty()
                ? isMonotone(first.values())
                : KEYS.contains(name) && !isDepth && !first.holdsLabels();
        // In the history of a particle, x is a value.
        Optional<Column> clock = called(table, "time").or(() -> called(table, "t"));
        return clock.filter(column -> column.equals(first) && table.rows() > 1 && rises(column.values()))
                .or(() -> firstCalled(table, POSITIONS))
                .or(() -> likely && !TIMES.contains(name) ? Optional.of(first) : clock)
                .or(() -> likely ? Optional.of(first) : Optional.empty());
    }

    /** The column that runs forward in a history; empty if the table is a profile. */
    static Optional<Column> ofHistory(DataTable table, @Nullable String given) {
        return (given == null
                        ? Optional.<Column>empty()
                        : table.every(given).stream().findFirst())
                .or(() -> firstCalled(table, TIMES))
                .or(() -> Optional.of(table.columns().get(0))
                        .filter(first ->
                                first.name().isEmpty() && all(table, null).size() < 2));
    }

    /** Whether this is a name that the first column of a table often has. */
    static boolean isFamiliar(String name) {
        String simple = Column.simplified(name);
        return POSITIONS.contains(simple) || KEYS.contains(simple) || (INDICES.contains(simple) && !simple.isEmpty());
    }

    /** Whether the column is named like one that runs forward in a history. */
    public static boolean isTime(Column column) {
        return TIMES.contains(Column.simplified(column.name()));
    }

    private static Optional<Column> firstCalled(DataTable table, List<String> names) {
        return names.stream().flatMap(name -> called(table, name).stream()).findFirst();
    }

    /** A capital T is a temperature. */
    private static Optional<Column> called(DataTable table, String name) {
        return table.allNamed(name).stream()
                .filter(column -> !column.holdsLabels()
                        && !(name.equals("t") && column.name().startsWith("T")))
                .findFirst();
    }

    /** Asks the user if the first column might be a coordinate, though {@link #find} does not take it for one. */
    public static void askIfUnsure(DataTable table, Column measured) {
        Column first = table.columns().get(0);
        boolean none =
                find(table, null).filter(column -> !column.equals(measured)).isEmpty();
        if (none && !first.equals(measured) && isMonotone(first.values()) && !isIndex(table, first)) {
            throw new BadInputException(table.file() + ": is " + first.label()
                    + " the coordinate? Say --coordinate 1, another column, or --coordinate none");
        }
    }

    /** Whether the column only numbers the rows. */
    public static boolean isIndex(DataTable table, Column column) {
        return column.number() == 1
                && table.columns().size() > 1
                && INDICES.contains(Column.simplified(column.name()))
                && column.counts();
    }

    /** Whether the name is one for row numbers; only the first column may have none. */
    public static boolean isNamedLikeIndex(Column column) {
        return column.name().isEmpty() ? column.number() == 1 : INDICES.contains(Column.simplified(column.name()));
    }

    /** Whether the column only numbers the rows, in whatever order they stand. */
    public static boolean numbersRows(Column column) {
        if (!isNamedLikeIndex(column) || column.notation() != Column.Notation.WHOLE_NUMBERS) {
            return false;
        }
        double[] numbers = Places.levels(column.values());
        int rows = column.values().length;
        return rows > 1 && numbers.length == rows && numbers[rows - 1] - numbers[0] == rows - 1;
    }

    public static boolean rises(double[] values) {
        int row = 1;
        while (row < values.length && values[row] > values[row - 1]) {
            row++;
        }
        return row >= values.length;
    }

    public static boolean isMonotone(double[] values) {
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
        double[] levels = Places.levels(values);
        return levels.length < values.length
                ? Optional.empty()
                : Optional.of(table.select(Places.sorted(List.of(Places.ranks(values, levels)))));
    }
}
