package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.equipoise.verification.io.NumberText;
import org.jspecify.annotations.Nullable;

/** Gathers one column's cells: ten bytes for each number, and the text only of what is not a number. */
final class ColumnBuilder {
    /** A table that a person reads or types is this short, and keeps every cell as it was written. */
    private static final int ROWS_KEPT_AS_WRITTEN = 200;

    private final NumberStyle style;
    private final List<String> written = new ArrayList<>();
    private double[] values = new double[4];
    private short[] lastDigits = new short[4];
    private @Nullable String[] texts = new String[0];
    private int size;
    private boolean empty = true;
    private boolean wholeNumbers = true;
    private boolean keepsZeros;

    ColumnBuilder(NumberStyle style) {
        this.style = style;
    }

    void add(String cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
            lastDigits = Arrays.copyOf(lastDigits, values.length);
        }
        String plain = style.plain(cell);
        OptionalDouble number = NumberText.parse(plain);
        values[size] = number.orElse(Double.NaN);
        if (number.isEmpty()) {
            if (size >= texts.length) {
                texts = Arrays.copyOf(texts, values.length);
            }
            texts[size] = size > 0 && cell.equals(texts[size - 1]) ? texts[size - 1] : cell;
        } else if (Double.isFinite(values[size])) {
            lastDigits[size] = (short) NumberText.lastDigit(plain);
            wholeNumbers &= lastDigits[size] == 0 && plain.indexOf('e') < 0 && plain.indexOf('E') < 0;
            keepsZeros = keepsZeros || endsInKeptZero(plain);
        }
        if (size < ROWS_KEPT_AS_WRITTEN) {
            written.add(number.isPresent() ? plain : cell);
        }
        empty &= cell.isEmpty();
        size++;
    }

    /** True of 0.50 and 1.50e3, but not of 1.0, which is how many languages print a whole number in full. */
    private static boolean endsInKeptZero(String number) {
        int point = number.indexOf('.');
        int end = point + 1;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        return point >= 0 && end - point > 2 && number.charAt(end - 1) == '0';
    }

    boolean isEmpty() {
        return empty;
    }

    boolean counts() {
        return wholeNumbers && Column.counts(values, size);
    }

    /** Hands the cells over, and lets go of them. */
    Column build(int number, List<String> names) {
        Column.Notation notation = wholeNumbers
                ? Column.Notation.WHOLE_NUMBERS
                : keepsZeros ? Column.Notation.KEEPS_ZEROS : Column.Notation.MAY_DROP_ZEROS;
        Column column = new Column(
                number, names, Arrays.copyOf(values, size), Arrays.copyOf(lastDigits, size), texts, written, notation);
        values = new double[0];
        lastDigits = new short[0];
        return column;
    }
}
