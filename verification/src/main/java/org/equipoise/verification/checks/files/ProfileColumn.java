package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.formats.Column;

/** One column of a profile, with the rows of it that are judged. */
final class ProfileColumn {
    /** The digits of C's %g, the fewest with which a program drops zeros. */
    private static final int GENERAL_DIGITS = 6;

    /** A column with more digits than this was not cut short by a format of its own. */
    private static final int SHORT_DIGITS = 10;

    private static final int ALL_DIGITS = 17;

    final ProfileGrid grid;
    final Column column;
    final IntPredicate inWindow;
    final IntPredicate filled;

    ProfileColumn(ProfileGrid grid, Column column) {
        this.grid = grid;
        this.column = grid.sorted(column);
        inWindow = grid.reading.window(grid.table, grid.axes);
        filled = grid.reading.fills().in(grid.table, this.column);
    }

    double[] values() {
        return grid.table.numbers(column);
    }

    /** The rows in the window that hold data. */
    int[] rows() {
        return IntStream.range(0, grid.rows())
                .filter(inWindow.and(filled.negate()))
                .toArray();
    }

    /** The values that say how large the solution is. One that only looks like a fill value must not loosen a bound. */
    double[] data() {
        double suspect = likelyFill().orElse(Double.NaN);
        return Arrays.stream(rows())
                .mapToDouble(row -> column.values()[row])
                .filter(value -> value != suspect)
                .toArray();
    }

    Optional<Double> likelyFill() {
        return grid.reading.fills().suspect(grid.table, column);
    }

    boolean isSinglePrecision() {
        return grid.reading.isSinglePrecision(column);
    }

    /** The first value that is not finite, in words. */
    Optional<String> fault() {
        double[] values = values();
        return grid.misplaced()
                .or(() -> Arrays.stream(rows())
                        .filter(row -> !Double.isFinite(values[row]))
                        .mapToObj(this::describe)
                        .findFirst());
    }

    /** The first NaN or infinity in another variable of the file, which shows that the run broke down. */
    Optional<String> faultBeside() {
        return grid.variables().stream()
                .filter(other -> other.number() != column.number() && !other.holdsLabels())
                .map(other -> new ProfileColumn(grid, other))
                .flatMap(other -> Arrays.stream(other.rows())
                        .filter(row -> other.column.isNumber(row)
                                && !Double.isFinite(other.column.values()[row]))
                        .mapToObj(row ->
                                other.describe(row) + "; if that does not matter, leave the column out with --ignore"))
                .findFirst();
    }

    /** The first row that holds data here and none in a field on the same mesh, or the reverse, in words. */
    Optional<String> gapAgainst(ProfileColumn other) {
        return IntStream.range(0, grid.rows())
                .filter(row -> inWindow.test(row) && filled.test(row) != other.filled.test(row))
                .mapToObj(row -> describe(row) + ", and " + other.column.text(row) + " in " + other.grid.table.file())
                .findFirst();
    }

    private String describe(int row) {
        return column.label() + " is " + (column.isNumber(row) ? column.text(row) : "empty") + " at "
                + grid.describe(row);
    }

    /**
     * For each row, how far the value may be from what is printed. A value such as 2 does not show its format, so the
     * other columns are asked, and the same column of {@code twin}, which the same program wrote.
     */
    double[] margins(ProfileColumn twin) {
        double[] values = column.values();
        double suspect = likelyFill().orElse(Double.NaN);
        boolean keepsZeros = column.notation() == Column.Notation.KEEPS_ZEROS;
        boolean stored = column.notation() != Column.Notation.MAY_DROP_ZEROS && grid.table.line(0) == 0;
        int digits = keepsZeros
                ? 0
                : Math.max(
                        digitsShown(), twin.column.notation() == Column.Notation.KEEPS_ZEROS ? 0 : twin.digitsShown());
        return IntStream.range(0, values.length)
                .mapToDouble(row -> {
                    if (values[row] == suspect) {
                        return 0;
                    }
                    if (keepsZeros) {
                        return PublishedNumber.powerOfTen(column.lastDigit(row)) / 2;
                    }
                    boolean exact = digits >= ALL_DIGITS || values[row] == 0 || stored;
                    return exact
                            ? 0
                            : PublishedNumber.powerOfTen(column.lastDigit(row) + column.digits(row) - digits) / 2;
                })
                .toArray();
    }

    private int digitsShown() {
        int[] digits = IntStream.range(0, grid.rows()).map(column::digits).toArray();
        int own = Arrays.stream(digits).max().orElse(0);
        boolean cutShort = own >= GENERAL_DIGITS
                && own <= SHORT_DIGITS
                && 4 * Arrays.stream(digits).filter(each -> each == own).count() >= digits.length;
        if (cutShort) {
            return own;
        }
        int most = Math.max(own, grid.table.mostDigitsNearTop());
        return most < GENERAL_DIGITS && isPrintedInFull() ? ALL_DIGITS : Math.max(GENERAL_DIGITS, most);
    }

    /** Python, Julia and Java print as few digits as read back exactly, and 1.0 is their mark. */
    private boolean isPrintedInFull() {
        List<Column> loose = grid.table.columns().stream()
                .filter(other -> other.notation() == Column.Notation.MAY_DROP_ZEROS)
                .toList();
        return loose.stream()
                        .anyMatch(other -> IntStream.range(0, grid.rows())
                                .anyMatch(row -> other.lastDigit(row) == -1 && other.values()[row] % 1 == 0))
                && loose.stream()
                        .anyMatch(other -> IntStream.range(0, grid.rows()).anyMatch(row -> other.lastDigit(row) < -1));
    }
}
