package org.equipoise.verification.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One column of a table. Rows count from 0. A cell that is not a number has the value NaN, and keeps its text. */
public final class Column {
    private static final Pattern ORDER =
            Pattern.compile("(?i)(?<![a-z])(orders?|ord|rates?|eoc|ratio|slope|conv|gci|extrap\\w*)(?![a-z])|^p$");
    /** Digits alone in brackets number a component, and are no unit. */
    private static final Pattern UNIT = Pattern.compile("(?<=\\S)(?: ?\\[(?!\\d++])[^]]*+]| \\[1]| \\([^)]*+\\))$");

    /** A closing k or M is part of the number. */
    private static final Pattern WRAPPED = Pattern.compile("(np\\.float\\d\\d\\(|\\[|\\p{L}{0,8}+=?)"
            + "([-+]?\\d++\\.?\\d*+(?:[eE][-+]?\\d++)?+) ?(?![kKM]$)([)\\]:%]|\\p{L}{0,3})");

    /** What the cells show of how they were printed or stored. */
    public enum Notation {
        WHOLE_NUMBERS,
        KEEPS_ZEROS,
        MAY_DROP_ZEROS,
        /** Stored in 32 bits. */
        SINGLE,
        /** Stored in 64 bits. */
        DOUBLE
    }

    private final int number;
    private final List<String> names;
    private final double[] values;
    private final short[] lastDigits;
    private final @Nullable String[] texts;
    private final List<String> written;
    private final Notation notation;
    private BitSet fills = new BitSet();

    Column(
            int number,
            List<String> names,
            double[] values,
            short[] lastDigits,
            @Nullable String[] texts,
            List<String> written,
            Notation notation) {
        this.written = List.copyOf(written);
        this.number = number;
        this.names = List.copyOf(names);
        this.values = values;
        this.lastDigits = lastDigits;
        this.texts = texts;
        this.notation = notation;
    }

    /** A column of a binary file, which takes over the array. The notation is SINGLE, DOUBLE or WHOLE_NUMBERS. */
    static Column stored(int number, String name, double[] values, Notation notation) {
        return new Column(number, List.of(name), values, new short[0], new String[0], List.of(), notation);
    }

    /** A column of text in a binary file. */
    static Column ofTexts(int number, String name, List<String> texts) {
        ColumnBuilder cells = new ColumnBuilder(NumberStyle.UNKNOWN);
        texts.forEach(cells::add);
        return cells.build(number, List.of(name));
    }

    /** The same cells at another position. The first name is shown, and the others find it too. */
    Column as(int position, List<String> called) {
        Column column = new Column(position, called, values, lastDigits, texts, written, notation);
        column.fills = fills;
        return column;
    }

    /** The same cells, of which the file itself says that these rows hold no data. */
    Column withFills(BitSet rows) {
        Column column = as(number, names);
        column.fills = rows;
        return column;
    }

    BitSet fills() {
        return (BitSet) fills.clone();
    }

    /** Its position, from 1. */
    public int number() {
        return number;
    }

    /** Empty if the file gives none. */
    public String name() {
        return names.isEmpty() ? "" : names.get(0);
    }

    /** The name, and whatever else the lines above call it. */
    public List<String> names() {
        return names;
    }

    /** The name, or else "column 3". */
    public String label() {
        return name().isEmpty() ? "column " + number : name();
    }

    /** The column's own array, which can be very long: read it, and do not change it. */
    public double[] values() {
        return values;
    }

    public Notation notation() {
        return notation;
    }

    /** The power of ten of the cell's last printed digit. */
    public int lastDigit(int row) {
        if (lastDigits.length > 0) {
            return lastDigits[row];
        }
        return notation == Notation.WHOLE_NUMBERS ? 0 : NumberText.EXACT;
    }

    public boolean isNumber(int row) {
        return row >= texts.length || texts[row] == null;
    }

    /** Whether every cell is a number, and none is the file's own fill value. */
    public boolean holdsOnlyData() {
        return texts.length == 0 && fills.isEmpty();
    }

    /** Whether the cell is empty or holds a dash. */
    public boolean isBlank(int row) {
        return !isNumber(row) && NumberStyle.isBlank(text(row));
    }

    /** The cell's text, or its number with the digits that were printed. */
    public String text(int row) {
        String text = row < written.size() ? written.get(row) : row < texts.length ? texts[row] : null;
        if (text != null) {
            return text;
        }
        double value = values[row];
        if (notation == Notation.SINGLE && Double.isFinite(value)) {
            return Numbers.brief(value, 9);
        }
        if (!Double.isFinite(value) || lastDigit(row) == NumberText.EXACT || digits(row) > 15) {
            return Numbers.exact(value);
        }
        return value == 0 ? Numbers.fixed(0, Math.max(0, -lastDigit(row))) : Numbers.significant(value, digits(row));
    }

    /** How many significant digits were printed; 0 for zero and for what is not a finite number. */
    public int digits(int row) {
        double size = Math.abs(values[row]);
        if (!(size > 0 && Double.isFinite(size))) {
            return 0;
        }
        // The binary exponent gives the decimal one or the one below, and far more quickly than a logarithm.
        int power = (int) Math.floor(Math.getExponent(size) * 0.3010299956639812);
        power += size * (1 + 2e-14) >= PublishedNumber.powerOfTen(power + 1) ? 1 : 0;
        return Math.max(1, power - lastDigit(row) + 1);
    }

    /** Whether it holds more words than numbers. */
    public boolean holdsLabels() {
        return texts.length > 0
                && IntStream.range(0, values.length)
                                .map(row -> isNumber(row) ? -1 : isBlank(row) ? 0 : 1)
                                .sum()
                        > 0;
    }

    /** Whether its name is that of an order or a rate, which the first rows of a table leave empty. */
    public boolean holdsOrders() {
        return !name().equals("p") && namesAnOrder(name());
    }

    static boolean namesAnOrder(String name) {
        return ORDER.matcher(name).find();
    }

    /** Whether each value is one more than the last. */
    public boolean counts() {
        return notation == Notation.WHOLE_NUMBERS
                && values.length > 1
                && IntStream.range(1, values.length).allMatch(row -> values[row] == values[row - 1] + 1);
    }

    /** The name in lower case, without units in brackets and without punctuation. */
    public static String simplified(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst(UNIT.pattern(), "")
                .replaceAll("[\\s\\u00A0_\\\\{}$]|(?<!\\d)\\.|\\.(?!\\d)|(?<!=)-|(?<=[lh])\\^", "");
    }

    /** The unit in brackets after any of its names, or on a row of units; empty if there is none. */
    public String unit() {
        for (String name : names) {
            Matcher unit = UNIT.matcher(name.startsWith("[") || name.startsWith("(") ? "_ " + name : name);
            if (unit.find()) {
                String bracketed = unit.group().strip();
                return bracketed.substring(1, bracketed.length() - 1).strip();
            }
        }
        return "";
    }

    /** For each of some new rows, the mean of the rows that {@code members} gives, to the digits of the first. */
    Column averaged(int count, IntFunction<int[]> members) {
        double[] means = new double[count];
        short[] digits = new short[count];
        for (int row = 0; row < count; row++) {
            int[] rows = members.apply(row);
            // Measured from the first, equal values have themselves as their mean.
            double first = values[rows[0]];
            means[row] = first
                    + Arrays.stream(rows).mapToDouble(i -> values[i] - first).reduce(0, Double::sum) / rows.length;
            digits[row] = (short) (lastDigit(rows[0]) - 1);
        }
        return new Column(number, names, means, digits, new String[0], List.of(), Notation.KEEPS_ZEROS);
    }

    /** The numbers alone, if every cell wraps its number in the same text, as 8.0%, 2 mm and C48 do. */
    Column unwrapped() {
        Matcher first = WRAPPED.matcher(values.length == 0 || isNumber(0) ? "" : text(0));
        if (!first.matches()) {
            return this;
        }
        List<String> bare = IntStream.range(0, values.length)
                .mapToObj(row -> WRAPPED.matcher(text(row)))
                .filter(cell -> cell.matches() && cell.group(1).equals(first.group(1)))
                .filter(cell -> cell.group(3).equals(first.group(3)))
                .map(cell -> cell.group(2))
                .toList();
        List<String> called = new ArrayList<>(names.isEmpty() ? List.of("") : names);
        if (first.group(3).matches("\\p{L}++")) {
            called.add("[" + first.group(3) + "]");
        }
        return bare.size() < values.length ? this : ofTexts(0, "", bare).as(number, called);
    }

    Column select(int[] rows) {
        double[] keptValues = new double[rows.length];
        short[] keptDigits = new short[lastDigits.length == 0 ? 0 : rows.length];
        @Nullable String[] keptTexts = new String[texts.length == 0 ? 0 : rows.length];
        BitSet keptFills = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            keptValues[i] = values[rows[i]];
            if (keptDigits.length > 0) {
                keptDigits[i] = lastDigits[rows[i]];
            }
            if (fills.get(rows[i])) {
                keptFills.set(i);
            }
            if (!isNumber(rows[i])) {
                keptTexts[i] = texts[rows[i]];
            }
        }
        List<String> keptWritten =
                Arrays.stream(rows).limit(written.size()).mapToObj(this::text).toList();
        return new Column(number, names, keptValues, keptDigits, keptTexts, keptWritten, notation).withFills(keptFills);
    }
}
