package org.equipoise.verification.checks.files;

import java.util.stream.IntStream;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.io.NumberText;

/**
 * How far each number of a column may be from what was printed. Many programs drop trailing zeros, and among
 * sixteen-digit numbers "0.5" does not mean anything from 0.45 to 0.55: such a cell gets its column's precision.
 */
final class PrintedDigits {
    /** A number with this many digits was printed by a program, and not typed by a person. */
    private static final int PROGRAM_DIGITS = 10;

    /** The digits of C's %g. */
    private static final int GENERAL_DIGITS = 6;

    private static final int TOP_ROWS = 200;

    private final Column column;
    private final boolean looksRounded;
    private final boolean dropsZeros;
    private int mostDigits;
    private int finest = Integer.MAX_VALUE;

    PrintedDigits(DataTable table, Column column) {
        this.column = column;
        int general = 0;
        for (int row = 0; row < table.rows() && column.notation() != Notation.WHOLE_NUMBERS; row++) {
            int digits = column.digits(row);
            mostDigits = Math.max(mostDigits, digits);
            general += digits >= GENERAL_DIGITS ? 1 : 0;
            finest = digits > 0 ? Math.min(finest, column.lastDigit(row)) : finest;
        }
        boolean mayDrop = column.notation() == Notation.MAY_DROP_ZEROS;
        int tableDigits = mayDrop ? table.mostDigitsNearTop() : 0;
        looksRounded = column.notation() == Notation.KEEPS_ZEROS
                || mostDigits >= GENERAL_DIGITS
                || (mostDigits >= 3 && !isEven());
        boolean decimals =
                mayDrop && top(table).noneMatch(row -> column.text(row).matches(".*\\d[^.\\d].*"));
        if (tableDigits >= PROGRAM_DIGITS && mostDigits < GENERAL_DIGITS) {
            mostDigits = tableDigits;
            finest = NumberText.EXACT;
        } else if (decimals && finest >= -1 && !column.holdsOrders() && isRound(table)) {
            mostDigits = Math.max(mostDigits, Math.max(2, tableDigits));
            finest = -mostDigits;
        }
        dropsZeros =
                mayDrop && (decimals || mostDigits >= PROGRAM_DIGITS || (general >= 2 && 4L * general >= table.rows()));
    }

    private static IntStream top(DataTable table) {
        return IntStream.range(0, Math.min(table.rows(), TOP_ROWS));
    }

    /** Whether most cells are like 1.0, 0.1 and 0.0, which is how a program prints exact values in full. */
    private boolean isRound(DataTable table) {
        return 2
                        * top(table)
                                .filter(row -> column.text(row).matches("-?(0\\.\\d|\\d++(\\.0)?)"))
                                .count()
                > top(table).count();
    }

    /** Rounding would show in the steps of an even mesh. */
    private boolean isEven() {
        double[] x = Places.levels(column.values());
        return IntStream.range(2, x.length)
                .allMatch(i -> Math.abs(x[i] - x[i - 1] - (x[1] - x[0])) <= 1e-9 * (x[1] - x[0]));
    }

    /** Whether the column shows signs of rounding, and is not just as likely to be exact, as 0.1, 0.2, 0.3 is. */
    boolean looksRounded() {
        return looksRounded;
    }

    /** Zero in a column of whole numbers, which are counts. */
    double tolerance(int row) {
        if (column.notation() == Notation.WHOLE_NUMBERS || column.notation() == Notation.DOUBLE) {
            return 0;
        }
        if (column.notation() == Notation.SINGLE) {
            return PublishedNumber.UNITS_ALLOWED * Math.ulp((float) column.values()[row]);
        }
        int lastDigit = column.lastDigit(row);
        double value = column.values()[row];
        if (value == 0 && (dropsZeros || lastDigit == 0)) {
            lastDigit = Math.min(lastDigit, finest);
        } else if (dropsZeros) {
            lastDigit = Math.max(finest, lastDigit + column.digits(row) - mostDigits);
        }
        return PublishedNumber.UNITS_ALLOWED * PublishedNumber.powerOfTen(lastDigit);
    }
}
