package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.Resampling;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TimeStamp;
import org.equipoise.verification.io.Numbers;

/** The rows of a profile with their places. They are sorted by place, so their order in the file changes no bit. */
final class ProfileGrid {
    private static final Pattern PLACE_NAME =
            Pattern.compile("[xyzijk]c?|x[123]v?|id|idx|index|cell|level|d[xyz]|t|time|step|cycle");

    /** Gaps that differ by less than this share are even ones that were rounded, or taken to a cell's centre of mass. */
    private static final double UNEVENNESS = 0.02;

    final Reading reading;
    final DataTable table;
    /** Empty if the file has no coordinate. */
    final List<Column> axes;
    /** For each axis, the different places along it. A file with no coordinate has one axis of row numbers. */
    final List<double[]> levels = new ArrayList<>();

    private final List<int[]> ranks = new ArrayList<>();

    ProfileGrid(DataTable unsorted, List<Column> coordinates, Reading reading) {
        this.reading = reading;
        List<int[]> keys = new ArrayList<>();
        for (Column axis : coordinates) {
            double[] x = unsorted.numbers(axis);
            levels.add(levelsOf(x, coordinates.size() > 1));
            keys.add(ranksIn(levels.get(levels.size() - 1), x));
        }
        if (coordinates.isEmpty()) {
            levels.add(IntStream.range(0, unsorted.rows()).asDoubleStream().toArray());
            keys.add(IntStream.range(0, unsorted.rows()).toArray());
        }
        int[] rows = Places.sorted(keys);
        keys.forEach(key -> ranks.add(Arrays.stream(rows).map(row -> key[row]).toArray()));
        table = IntStream.range(0, rows.length).allMatch(row -> rows[row] == row) ? unsorted : unsorted.select(rows);
        axes = coordinates.stream().map(this::sorted).toList();
    }

    /** In two dimensions the cells of one column may have centres that differ by round-off. */
    private static double[] levelsOf(double[] x, boolean merge) {
        double[] all = Places.levels(x);
        double near = merge ? 1e-12 * Norms.size(all) : 0;
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || !(all[i] - all[i - 1] <= near))
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private static int[] ranksIn(double[] levels, double[] x) {
        return Arrays.stream(Places.ranks(x, levels))
                .map(rank -> rank < 0 ? -rank - 2 : rank)
                .toArray();
    }

    /** The column in the order of this grid. */
    Column sorted(Column column) {
        return table.columns().get(column.number() - 1);
    }

    int rows() {
        return table.rows();
    }

    double place(int axis, int row) {
        return levels.get(axis)[ranks.get(axis)[row]];
    }

    double[] places(int axis) {
        return IntStream.range(0, rows()).mapToDouble(row -> place(axis, row)).toArray();
    }

    /** Every column but the coordinates, the row numbers and those that are ignored. */
    List<Column> variables() {
        return table.columns().stream()
                .filter(column -> !axes.contains(column) && !Coordinates.isIndex(table, column))
                .filter(column -> !reading.ignores(table, column) && !column.equals(clock().orElse(null)))
                .toList();
    }

    /** Whether a column is named like one that says where or when a row is, and not what is there. */
    static boolean locates(Column column) {
        return !column.name().equals("T")
                && PLACE_NAME.matcher(Column.simplified(column.name())).matches();
    }

    /** The time in the file's header, or in a column that repeats it on every row. */
    Optional<TimeStamp> time() {
        return table.time().or(() -> clock().map(column -> TimeStamp.exactly(column.values()[0])));
    }

    private Optional<Column> clock() {
        return table.columns().stream()
                .filter(column -> column.name().matches("t|(?i:time)") && rows() > 1)
                .filter(column -> Arrays.stream(column.values()).allMatch(time -> time == column.values()[0]))
                .findFirst();
    }

    /** Whether the rows hold every combination of the levels once. */
    boolean isRegular() {
        return MeshSizes.cells(shape()) == rows()
                && IntStream.range(1, rows())
                        .allMatch(row -> ranks.stream().anyMatch(rank -> rank[row] != rank[row - 1]));
    }

    double[] shape() {
        return levels.stream().mapToDouble(along -> along.length).toArray();
    }

    /** Whether the places are only numbers of rows or cells, which say nothing of the domain. */
    boolean isNumbered() {
        return axes.stream().allMatch(axis -> axis.notation() == Column.Notation.WHOLE_NUMBERS)
                && levels.stream().allMatch(x -> x[0] <= 1 && x[0] >= 0 && x[x.length - 1] - x[0] == x.length - 1);
    }

    /** Lays the levels of one axis evenly on an interval, at nodes or at cell centres. */
    void spread(int axis, double from, double to, boolean nodes) {
        double[] x = levels.get(axis);
        double width = (to - from) / (nodes ? x.length - 1 : x.length);
        Arrays.setAll(x, i -> from + (i + (nodes ? 0 : 0.5)) * width);
    }

    static boolean isEven(double[] x) {
        double gap = meanGap(x);
        return IntStream.range(1, x.length).allMatch(i -> Math.abs(x[i] - x[i - 1] - gap) <= UNEVENNESS * gap);
    }

    static double meanGap(double[] x) {
        return (x[x.length - 1] - x[0]) / Math.max(1, x.length - 1);
    }

    /** The size of each row's cell, where the format states it or the places show it. Equal cells weigh exactly 1. */
    Optional<double[]> cellSizes() {
        if (table.cellSizes().isPresent()
                || (!isRegular() && levels.size() > 1)
                || misplaced().isPresent()) {
            return table.cellSizes();
        }
        double[] sizes = new double[rows()];
        Arrays.fill(sizes, 1);
        for (int axis = 0; axis < levels.size(); axis++) {
            if (!isEven(levels.get(axis))) {
                double[] faces = Resampling.facesAround(levels.get(axis));
                int[] rank = ranks.get(axis);
                Arrays.setAll(sizes, row -> sizes[row] * (faces[rank[row] + 1] - faces[rank[row]]));
            }
        }
        return Optional.of(sizes);
    }

    /** The first row at which another file's rows stand elsewhere, given how far they may, as a share of a cell. */
    OptionalInt firstRowApartFrom(ProfileGrid other, double share) {
        int common = Math.min(rows(), other.rows());
        int first = common;
        for (int axis = 0; axis < Math.min(axes.size(), other.axes.size()); axis++) {
            double[] x = levels.get(axis);
            PrintedDigits own = new PrintedDigits(table, axes.get(axis));
            PrintedDigits theirs = new PrintedDigits(other.table, other.axes.get(axis));
            for (int row = 0; row < first; row++) {
                int rank = Math.max(1, ranks.get(axis)[row]);
                double gap = x.length < 2 ? Math.abs(x[0]) : axes.size() > 1 ? meanGap(x) : x[rank] - x[rank - 1];
                double allowed = Math.min(share * gap, own.tolerance(row) + theirs.tolerance(row) + 1e-4 * gap);
                first = Math.abs(place(axis, row) - other.place(axis, row)) > allowed ? row : first;
            }
        }
        return first == common && rows() == other.rows()
                ? OptionalInt.empty()
                : OptionalInt.of(Math.min(first, common - 1));
    }

    /** The first row whose coordinate is not finite, in words. */
    Optional<String> misplaced() {
        return new Rows(table, axes).misplaced();
    }

    /** "out.csv:18 (row 17, x = 0.25)". */
    String describe(int row) {
        return new Rows(table, axes).describe(row);
    }

    /** "out.csv has 64 rows, from x = 0.01 to 0.99". */
    String extent() {
        return table.file() + " has " + rows() + (rows() == 1 ? " row" : " rows")
                + IntStream.range(0, axes.size())
                        .mapToObj(axis ->
                                ", from " + axes.get(axis).label() + " = " + Numbers.brief(levels.get(axis)[0], 6)
                                        + " to " + Numbers.brief(levels.get(axis)[levels.get(axis).length - 1], 6))
                        .collect(Collectors.joining());
    }

    /** The coordinates, in words. */
    String placement() {
        return axes.isEmpty()
                ? "there is no coordinate"
                : (axes.size() == 1 ? "the coordinate is " : "the coordinates are ")
                        + axes.stream().map(Column::label).collect(Collectors.joining(", "));
    }
}
