package org.equipoise.verification.formats;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes one time out of a table that holds a profile at several. */
final class SnapshotRows {
    private SnapshotRows() {}

    /** The last or the first profile, as lines above the rows or a column of times mark it; otherwise the table. */
    static DataTable one(DataTable table, boolean last) {
        List<TimeStamp> times = table.times();
        if (times.size() > 1
                && Coordinates.rises(
                        times.stream().mapToDouble(TimeStamp::value).toArray())) {
            TimeStamp time = times.get(last ? times.size() - 1 : 0);
            int end = last ? Integer.MAX_VALUE : times.get(1).line();
            return at(table, time, row -> table.line(row) > time.line() && table.line(row) < end);
        }
        for (Column column : Coordinates.all(table, null)) {
            double[] levels = column.name().matches("t|(?i:time)") ? Places.levels(column.values()) : new double[0];
            // Times that do not repeat are those of a history, and NaN is no time.
            if (levels.length > 1 && 2 * levels.length <= table.rows() && !Double.isNaN(levels[levels.length - 1])) {
                double time = levels[last ? levels.length - 1 : 0];
                return at(table, TimeStamp.exactly(time), row -> column.values()[row] == time);
            }
        }
        return table;
    }

    private static DataTable at(DataTable table, TimeStamp time, IntPredicate kept) {
        DataTable part =
                table.select(IntStream.range(0, table.rows()).filter(kept).toArray());
        return part.with(part.facts().withTimes(List.of(time)));
    }
}
