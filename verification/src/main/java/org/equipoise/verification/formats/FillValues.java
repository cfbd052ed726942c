package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;

/** The values that stand for "no data here", such as 1e20 on land or NaN in a dry cell. */
public final class FillValues {
    private static final Set<Double> CUSTOMARY =
            Set.of(999.0, 9999.0, 99999.0, 999999.0, 999.9, 999.99, 32767.0, 32768.0);

    /** A value this far above all the others in its column is no part of the same solution. */
    private static final double APART = 1e6;

    private record Fill(String given, String column, double value) {}

    private final List<Fill> fills = new ArrayList<>();
    private final Set<String> unused;

    FillValues(List<String> given) {
        unused = new LinkedHashSet<>(given);
        for (String entry : given) {
            int equals = entry.lastIndexOf('=');
            double value = NumberText.parse(entry.substring(equals + 1))
                    .orElseThrow(() -> new BadInputException(
                            "--fill " + entry + ": give a number such as 1e20, or nan, or COLUMN=1e20"));
            fills.add(new Fill(entry, entry.substring(0, Math.max(0, equals)), value));
        }
    }

    /** The rows in which the column has no data: it holds a value of --fill, or the file's own fill value. */
    public IntPredicate in(DataTable table, Column column) {
        BitSet rows = column.fills();
        double[] values = column.values();
        for (Fill fill : fills) {
            if (fill.column.isEmpty() || table.every(fill.column).contains(column)) {
                for (int row = 0; row < values.length; row++) {
                    if (holds(values[row], fill.value) && (column.isNumber(row) || column.isBlank(row))) {
                        rows.set(row);
                        unused.remove(fill.given);
                    }
                }
            }
        }
        return rows::get;
    }

    /** Whether a number in text is a value that --fill gives for all columns. */
    public boolean include(double value) {
        List<Fill> found = fills.stream()
                .filter(fill -> fill.column.isEmpty() && holds(value, fill.value))
                .toList();
        found.forEach(fill -> unused.remove(fill.given));
        return !found.isEmpty();
    }

    /** A fill value often passes through single precision, or is printed with six digits. */
    private static boolean holds(double value, double fill) {
        boolean rounded = Math.abs(fill) >= 1e15 && Math.abs(value / fill - 1) <= 5e-6;
        return value == fill
                || rounded
                || value == (double) (float) fill
                || (Double.isNaN(value) && Double.isNaN(fill));
    }

    /** A value that looks like a fill value, though neither the user nor the file calls it one. */
    public Optional<Double> suspect(DataTable table, Column column) {
        IntPredicate filled = in(table, column);
        double[] values = column.values();
        double largest = 0;
        double next = -1;
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            double size = filled.test(row) || !Double.isFinite(values[row]) ? -1 : Math.abs(values[row]);
            if (size > Math.abs(largest)) {
                next = count == 0 ? next : Math.abs(largest);
                largest = values[row];
                count = 1;
            } else if (size == Math.abs(largest)) {
                count++;
            } else {
                next = Math.max(next, size);
            }
        }
        double size = Math.abs(largest);
        boolean customary = CUSTOMARY.contains(size) && (largest < 0 || size > 10 * next);
        boolean apart = size >= 1e9 && size > APART * next;
        return next >= 0 && (customary || apart) ? Optional.of(largest) : Optional.empty();
    }

    Set<String> unused() {
        return unused;
    }
}
