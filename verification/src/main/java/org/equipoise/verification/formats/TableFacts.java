package org.equipoise.verification.formats;

import java.util.List;

/**
 * What a file says about a table besides its cells. Each part is empty where the file says nothing.
 *
 * @param shape the number of points in each direction
 * @param axes the names of the columns that the format itself gives as coordinates
 * @param cellSizes the length, area or volume of each row's cell
 * @param trouble why the header could not be put over the columns, or why there are no columns
 */
record TableFacts(
        List<TimeStamp> times,
        List<Integer> shape,
        List<String> axes,
        List<Column> cellSizes,
        List<Remark> remarks,
        String trouble) {
    static final TableFacts NONE = new TableFacts(List.of(), List.of(), List.of(), List.of(), List.of(), "");

    TableFacts withTimes(List<TimeStamp> given) {
        return new TableFacts(List.copyOf(given), shape, axes, cellSizes, remarks, trouble);
    }

    TableFacts withShape(List<Integer> given) {
        return new TableFacts(times, List.copyOf(given), axes, cellSizes, remarks, trouble);
    }

    TableFacts withAxes(List<String> given) {
        return new TableFacts(times, shape, List.copyOf(given), cellSizes, remarks, trouble);
    }

    TableFacts withCellSizes(double[] given) {
        List<Column> sizes = List.of(Column.stored(0, "cell size", given, Column.Notation.DOUBLE));
        return new TableFacts(times, shape, axes, sizes, remarks, trouble);
    }

    TableFacts withRemarks(List<Remark> given) {
        return new TableFacts(times, shape, axes, cellSizes, List.copyOf(given), trouble);
    }

    TableFacts withTrouble(String given) {
        return new TableFacts(times, shape, axes, cellSizes, remarks, given);
    }

    /** The facts of some of the rows, which no longer make up the shape. */
    TableFacts select(int[] rows) {
        List<Column> sizes = cellSizes.stream().map(all -> all.select(rows)).toList();
        return new TableFacts(times, List.of(), axes, sizes, remarks, trouble);
    }
}
