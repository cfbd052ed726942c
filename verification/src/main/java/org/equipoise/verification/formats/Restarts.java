package org.equipoise.verification.formats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Mends a history to which a restarted run has added rows for times that it already had. */
final class Restarts {
    private Restarts() {}

    /** The rows that no restart replaced. A table that is no history, or that mostly runs backwards, stays whole. */
    static DataTable latest(DataTable table, @Nullable String coordinate) {
        Optional<Column> time = Coordinates.ofHistory(table, coordinate);
        double[] t = time.map(Column::values).orElse(new double[0]);
        long back =
                IntStream.range(1, t.length).filter(row -> t[row] < t[row - 1]).count();
        if (time.isEmpty() || 3 * back > t.length) {
            return table;
        }
        // Where each time has many rows, one for each probe or cell, a time that repeats is no restart.
        boolean oneRowEach = 3
                        * IntStream.range(1, t.length)
                                .filter(row -> t[row] == t[row - 1])
                                .count()
                <= t.length;
        int[] rows = new int[t.length];
        int count = 0;
        for (int row = 0; row < t.length; row++) {
            boolean restarts = row > 0 && (t[row] < t[row - 1] || (oneRowEach && t[row] == t[row - 1]));
            while (restarts && count > 0 && t[rows[count - 1]] >= t[row]) {
                count--;
            }
            rows[count++] = row;
        }
        return count == t.length ? table : table.select(Arrays.copyOf(rows, count));
    }
}
