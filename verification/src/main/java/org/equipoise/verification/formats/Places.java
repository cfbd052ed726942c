package org.equipoise.verification.formats;

import java.util.Arrays;
import java.util.List;

/** Numbers and sorts rows by their values in several columns, with arrays of primitives only. */
public final class Places {
    private Places() {}

    /** The values in rising order, each once. */
    public static double[] levels(double[] values) {
        double[] sorted = new double[values.length];
        // Adding zero turns -0.0 into 0.0.
        Arrays.setAll(sorted, i -> values[i] + 0.0);
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || Double.compare(value, sorted[count - 1]) != 0) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** The values of both arrays in rising order, each once. */
    public static double[] levels(double[] one, double[] other) {
        double[] both = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, both, one.length, other.length);
        return levels(both);
    }

    /** For each value, its index among the {@link #levels}. */
    public static int[] ranks(double[] values, double[] levels) {
        int[] ranks = new int[values.length];
        Arrays.setAll(ranks, row -> Arrays.binarySearch(levels, values[row] + 0.0));
        return ranks;
    }

    public static int[] ranks(double[] values) {
        return ranks(values, levels(values));
    }

    /** The rows in rising order of the first key, then of the second, and so on. Ties keep their order. */
    public static int[] sorted(List<int[]> keys) {
        int[] rows = new int[keys.get(0).length];
        Arrays.setAll(rows, row -> row);
        for (int k = keys.size() - 1; k >= 0; k--) {
            int[] key = keys.get(k);
            int[] starts = new int[Arrays.stream(key).max().orElse(0) + 2];
            for (int rank : key) {
                starts[rank + 1]++;
            }
            for (int rank = 1; rank < starts.length; rank++) {
                starts[rank] += starts[rank - 1];
            }
            int[] next = new int[rows.length];
            for (int row : rows) {
                next[starts[key[row]]++] = row;
            }
            rows = next;
        }
        return rows;
    }

    /** How many different places these columns hold. */
    public static int count(List<Column> axes) {
        if (axes.size() == 1) {
            double[] x = axes.get(0).values();
            return Coordinates.rises(x) ? x.length : levels(x).length;
        }
        List<int[]> keys = axes.stream().map(axis -> ranks(axis.values())).toList();
        int[] rows = sorted(keys);
        int count = Math.min(1, rows.length);
        for (int i = 1; i < rows.length; i++) {
            boolean moved = false;
            for (int[] key : keys) {
                moved |= key[rows[i]] != key[rows[i - 1]];
            }
            count += moved ? 1 : 0;
        }
        return count;
    }
}
