package org.equipoise.verification.checks.files;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A table with the column that says where its rows are, if it has one. {@code ordered} says that the coordinate
 * rises; where it repeats, as in two dimensions, the rows keep the file's order.
 */
record Rows(DataTable table, @Nullable Column coordinate, boolean ordered) {
    static Rows of(DataTable table, Optional<Column> coordinate) {
        Optional<DataTable> sorted = coordinate.flatMap(column -> Coordinates.sortedBy(table, column));
        DataTable kept = sorted.orElse(table);
        return new Rows(
                kept,
                coordinate
                        .map(column -> kept.columns().get(column.number() - 1))
                        .orElse(null),
                sorted.isPresent());
    }

    int count() {
        return table.rows();
    }

    /** The coordinate if it rises, and otherwise the row numbers from 1. */
    double[] positions() {
        return ordered && coordinate != null
                ? coordinate.values()
                : IntStream.rangeClosed(1, count()).asDoubleStream().toArray();
    }

    String positionLabel() {
        return ordered && coordinate != null ? coordinate.label() : "row";
    }

    /** "out.csv:18 (row 17, x = 0.25)". */
    String describe(int row) {
        return table.place(row) + " (row " + (row + 1)
                + (coordinate == null ? "" : ", " + coordinate.label() + " = " + coordinate.text(row)) + ")";
    }

    /** "out.csv has 64 rows, from x = 0.01 to 0.99". */
    String extent() {
        String rows = table.file() + " has " + count() + (count() == 1 ? " row" : " rows");
        return !ordered || coordinate == null
                ? rows
                : rows + ", from " + coordinate.label() + " = "
                        + Numbers.brief(coordinate.values()[0], 6) + " to "
                        + Numbers.brief(coordinate.values()[count() - 1], 6);
    }

    /** The first row whose coordinate is not finite, in words. */
    Optional<String> misplaced() {
        if (coordinate == null || ordered) {
            return Optional.empty();
        }
        Norms all = Norms.of(table.numbers(coordinate));
        return all.isFinite()
                ? Optional.empty()
                : Optional.of("the coordinate is not finite at " + describe(all.worstCell()));
    }

    /** Refuses rows that cannot be interpolated. */
    void requireOrdered() {
        if (coordinate == null) {
            throw new BadInputException(
                    table.file() + ": no column is clearly the coordinate; name it with --coordinate");
        }
        if (!ordered || count() < 2) {
            throw new BadInputException(table.file() + ": " + coordinate.label()
                    + " must hold two or more finite values, none repeated, to interpolate by; if another column is the"
                    + " coordinate, name it with --coordinate");
        }
    }
}
