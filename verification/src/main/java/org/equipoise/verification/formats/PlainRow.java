package org.equipoise.verification.formats;

import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;

/**
 * Reads a line of nothing but plain numbers in one sweep, with no object for a cell. It gives up on anything else, which
 * the general reader then takes, so it changes only the speed.
 */
final class PlainRow {
    /** A long without its sign holds this many digits. */
    private static final int MOST_DIGITS = 19;

    private static final int LONGEST_NUMBER = 60;

    final double[] values;
    final short[] lastDigits;
    final Column.Notation[] notations;

    private final char delimiter;
    private final Decimals decimal = new Decimals();

    PlainRow(Delimiter delimiter, int width) {
        this.delimiter = delimiter.symbol;
        values = new double[width];
        lastDigits = new short[width];
        notations = new Column.Notation[width];
    }

    /** Reads the line that starts here and ends in \n. Returns the start of the next, or -1 if this is no such row. */
    int read(char[] text, int start) {
        int at = afterSpaces(text, start);
        for (int cell = 0; cell < values.length; cell++) {
            int after = number(text, at, cell);
            if (after < 0) {
                return -1;
            }
            at = afterSpaces(text, after);
            if (delimiter != ' ' && text[at] == delimiter) {
                at = afterSpaces(text, at + 1);
            } else if (text[at] != '\n' && (delimiter != ' ' || at == after)) {
                return -1;
            }
        }
        return text[at] == '\n' ? at + 1 : -1;
    }

    private int afterSpaces(char[] text, int from) {
        int at = from;
        while (text[at] == ' ' || (text[at] == '\t' && delimiter != '\t')) {
            at++;
        }
        return at;
    }

    /** Stores the number that starts here, and returns the position after it, or -1. */
    private int number(char[] text, int start, int cell) {
        int first = text[start] == '-' || text[start] == '+' ? start + 1 : start;
        int at = first;
        long mantissa = 0;
        for (; isDigit(text[at]); at++) {
            mantissa = 10 * mantissa + (text[at] - '0');
        }
        int digits = at - first;
        int decimals = 0;
        if (text[at] == '.') {
            int fraction = ++at;
            for (; isDigit(text[at]); at++) {
                mantissa = 10 * mantissa + (text[at] - '0');
            }
            decimals = at - fraction;
            digits += decimals;
        }
        boolean keepsZero = decimals > 1 && text[at - 1] == '0';
        int letter = text[at] | ' ';
        boolean scientific = letter == 'e' || letter == 'd';
        int power = 0;
        if (scientific) {
            at++;
            boolean negative = text[at] == '-';
            at += negative || text[at] == '+' ? 1 : 0;
            int exponent = at;
            for (; isDigit(text[at]); at++) {
                power = 10 * power + (text[at] - '0');
            }
            if (at == exponent || at - exponent > 3) {
                return -1;
            }
            power = negative ? -power : power;
        }
        if (digits == 0 || digits > LONGEST_NUMBER) {
            return -1;
        }
        power -= decimals;
        boolean fits = digits <= MOST_DIGITS || digits - leadingZeros(text, first) <= MOST_DIGITS;
        double size = !fits ? Double.NaN : mantissa == 0 ? 0 : decimal.nearest(mantissa, power);
        double value = Double.isNaN(size) ? slowly(text, start, at) : text[start] == '-' ? -size : size;
        values[cell] = value;
        lastDigits[cell] = (short) (scientific && mantissa == 0 && value == 0 ? NumberText.EXACT : power);
        notations[cell] = keepsZero
                ? Column.Notation.KEEPS_ZEROS
                : decimals == 0 && !scientific ? Column.Notation.WHOLE_NUMBERS : Column.Notation.MAY_DROP_ZEROS;
        return Double.isFinite(value) ? at : -1;
    }

    private static int leadingZeros(char[] text, int from) {
        int zeros = 0;
        for (int at = from; text[at] == '0' || text[at] == '.'; at++) {
            zeros += text[at] == '0' ? 1 : 0;
        }
        return zeros;
    }

    private static double slowly(char[] text, int start, int end) {
        return NumberText.parse(new String(text, start, end - start)).orElse(Double.NaN);
    }

    private static boolean isDigit(char c) {
        return (char) (c - '0') < 10;
    }
}
