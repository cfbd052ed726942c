package org.equipoise.verification.checks.files;

import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.DataTable;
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

    private final Column column;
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
        if (tableDigits >= PROGRAM_DIGITS && mostDigits < GENERAL_DIGITS) {
            mostDigits = tableDigits;
            finest = NumberText.EXACT;
        }
        dropsZeros = mayDrop && (mostDigits >= PROGRAM_DIGITS || (general >= 2 && 4L * general >= table.rows()));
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
