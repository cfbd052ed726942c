package org.equipoise.verification.formats;

import com.fasterxml.jackson.core.io.NumberInput;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;

/**
 * Reads a line of nothing but plain numbers in one sweep, with no object for a cell. It gives up on anything else, which
 * the general reader then takes, so it changes only the speed.
 */
final class PlainRow {
    /** These powers, and whole numbers of up to 15 digits, are exact doubles. Their product is rounded only once. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_NUMBER = 60;

    final double[] values;
    final short[] lastDigits;
    final Column.Notation[] notations;

    private final char delimiter;
    private char[] chars = new char[256];

    PlainRow(Delimiter delimiter, int width) {
        this.delimiter = delimiter.symbol;
        values = new double[width];
        lastDigits = new short[width];
        notations = new Column.Notation[width];
    }

    /** Whether the line is such a row, of the right width. */
    boolean read(String line) {
        int end = line.length();
        if (end >= chars.length) {
            chars = new char[2 * end];
        }
        char[] text = chars;
        line.getChars(0, end, text, 0);
        // This mark stops every loop below.
        text[end] = '\n';
        int at = afterSpaces(text, 0);
        for (int cell = 0; cell < values.length; cell++) {
            int after = number(text, at, cell);
            if (after < 0) {
                return false;
            }
            at = afterSpaces(text, after);
            if (delimiter != ' ' && text[at] == delimiter) {
                at = afterSpaces(text, at + 1);
            } else if (at < end && (delimiter != ' ' || at == after)) {
                return false;
            }
        }
        return at == end;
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
            text[at++] = 'e';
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
        double value;
        if (digits <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
            double size = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
            value = text[start] == '-' ? -size : size;
        } else {
            value = NumberInput.parseDouble(text, start, at - start, true);
        }
        values[cell] = value;
        lastDigits[cell] = (short) (scientific && mantissa == 0 && value == 0 ? NumberText.EXACT : power);
        notations[cell] = keepsZero
                ? Column.Notation.KEEPS_ZEROS
                : decimals == 0 && !scientific ? Column.Notation.WHOLE_NUMBERS : Column.Notation.MAY_DROP_ZEROS;
        return Double.isFinite(value) ? at : -1;
    }

    private static boolean isDigit(char c) {
        return (char) (c - '0') < 10;
    }
}
