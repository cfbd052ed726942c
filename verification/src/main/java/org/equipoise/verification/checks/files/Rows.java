package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/** A table with the columns that say where its rows are. */
record Rows(DataTable table, List<Column> axes) {
    int count() {
        return table.rows();
    }

    /** "out.csv:18 (row 17, x = 0.25)". */
    String describe(int row) {
        return table.place(row) + " (row " + (row + 1)
                + axes.stream()
                        .map(axis -> ", " + axis.label() + " = " + axis.text(row))
                        .collect(Collectors.joining()) + ")";
    }

    /** "out.csv has 64 rows, from x = 0.01 to 0.99". */
    String extent() {
        String rows = table.file() + " has " + count() + (count() == 1 ? " row" : " rows");
        if (axes.isEmpty()) {
            return rows;
        }
        DoubleSummaryStatistics x = Arrays.stream(axes.get(0).values()).summaryStatistics();
        return rows + ", from " + axes.get(0).label() + " = " + Numbers.brief(x.getMin(), 9) + " to "
                + Numbers.brief(x.getMax(), 9);
    }

    /** The first row whose coordinate is not finite, in words. */
    Optional<String> misplaced() {
        return axes.stream()
                .flatMap(axis -> firstNotFinite(table.numbers(axis)).stream())
                .map(row -> "the coordinate is not finite at " + describe(row))
                .findFirst();
    }

    private static Optional<Integer> firstNotFinite(double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** Refuses rows that cannot be interpolated. On a line, two rows in order may share the place of a jump. */
    void requireInterpolable() {
        if (axes.isEmpty()) {
            throw new BadInputException(
                    table.file() + ": no column is clearly the coordinate; name it with --coordinate");
        }
        double[] x = axes.get(0).values();
        int places = Places.count(axes.subList(0, 1));
        if (axes.size() == 1
                && (places < 2 || (places < x.length && (Pairing.direction(x) == 0 || 2 * places < x.length)))) {
            throw new BadInputException(table.file() + ": " + axes.get(0).label()
                    + " must hold two or more values, repeated only at a jump, to interpolate by; name the coordinate, or"
                    + " all of them, with --coordinate");
        }
    }
}
