package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.io.NumberText;
import org.jspecify.annotations.Nullable;

/** Gathers one column's cells: ten bytes for each number, and the text only of what is not a number. */
final class ColumnBuilder {
    /** A table that a person reads or types is this short, and keeps every cell as it was written. */
    static final int ROWS_KEPT_AS_WRITTEN = 200;

    /** A long column is gathered in pieces, since one array that grows would need its memory several times over. */
    private static final int PIECE = 1 << 14;

    private final NumberStyle style;
    private final List<String> written = new ArrayList<>();
    private final List<double[]> fullValues = new ArrayList<>();
    private final List<short[]> fullDigits = new ArrayList<>();
    private double[] values = new double[4];
    private short[] lastDigits = new short[4];
    private @Nullable String[] texts = new String[0];
    private int inPiece;
    private int size;
    private boolean empty = true;
    private Notation notation = Notation.WHOLE_NUMBERS;

    ColumnBuilder(NumberStyle style) {
        this.style = style;
    }

    void add(String cell) {
        String plain = style.plain(cell);
        OptionalDouble number = NumberText.parse(plain);
        double value = number.orElse(Double.NaN);
        if (number.isEmpty()) {
            if (size >= texts.length) {
                texts = Arrays.copyOf(texts, 4 + size + size / 2);
            }
            texts[size] = size > 0 && cell.equals(texts[size - 1]) ? texts[size - 1] : cell;
        }
        if (size < ROWS_KEPT_AS_WRITTEN) {
            written.add(number.isPresent() ? plain : cell);
        }
        boolean stillEmpty = empty && cell.isEmpty();
        if (Double.isFinite(value)) {
            int lastDigit = NumberText.lastDigit(plain);
            boolean whole = lastDigit == 0 && plain.chars().noneMatch(Character::isLetter);
            add(
                    value,
                    (short) lastDigit,
                    whole
                            ? Notation.WHOLE_NUMBERS
                            : endsInKeptZero(plain) ? Notation.KEEPS_ZEROS : Notation.MAY_DROP_ZEROS);
        } else {
            add(value, (short) 0, Notation.WHOLE_NUMBERS);
        }
        empty = stillEmpty;
    }

    /** Adds a number, with the notation that it shows by itself. */
    void add(double value, short lastDigit, Notation shown) {
        if (inPiece == values.length) {
            makeRoom();
        }
        values[inPiece] = value;
        lastDigits[inPiece++] = lastDigit;
        if (notation != Notation.KEEPS_ZEROS && shown != Notation.WHOLE_NUMBERS) {
            notation = shown;
        }
        empty = false;
        size++;
    }

    private void makeRoom() {
        if (inPiece < PIECE) {
            values = Arrays.copyOf(values, 2 * inPiece);
            lastDigits = Arrays.copyOf(lastDigits, 2 * inPiece);
            return;
        }
        fullValues.add(values);
        fullDigits.add(lastDigits);
        values = new double[PIECE];
        lastDigits = new short[PIECE];
        inPiece = 0;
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

    /** Hands the cells over, and lets go of them. */
    Column build(int number, List<String> names) {
        double[] allValues = new double[size];
        short[] allDigits = new short[size];
        fullValues.add(values);
        fullDigits.add(lastDigits);
        for (int piece = 0; piece < fullValues.size(); piece++) {
            int length = Math.min(PIECE, size - piece * PIECE);
            System.arraycopy(fullValues.get(piece), 0, allValues, piece * PIECE, length);
            System.arraycopy(fullDigits.get(piece), 0, allDigits, piece * PIECE, length);
        }
        fullValues.clear();
        fullDigits.clear();
        return new Column(number, names, allValues, allDigits, texts, written, notation);
    }
}
