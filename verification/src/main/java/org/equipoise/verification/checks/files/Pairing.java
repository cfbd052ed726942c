package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.Places;

/** Which row of a file stands at the same place as each row of its reference. No row is used twice. */
final class Pairing {
    static final int MISSING = -1;

    /** Among rows that might be at one place, a partner is sought no further than this, which keeps the time linear. */
    private static final int LONGEST_SEARCH = 200;

    private final int[] partners;
    private final int fileRows;
    private final BitSet taken = new BitSet();

    private Pairing(int fileRows, int referenceRows) {
        this.fileRows = fileRows;
        partners = new int[referenceRows];
        Arrays.fill(partners, MISSING);
    }

    /** Where the axes do not tell all rows apart, labels and identifiers among {@code values} do. */
    static Pairing of(int fileRows, int referenceRows, List<SharedCoordinate> axes, List<ColumnPair> values) {
        Pairing inOrder = new Pairing(fileRows, referenceRows);
        if (axes.isEmpty() || (fileRows == referenceRows && agreeInOrder(axes))) {
            Arrays.setAll(inOrder.partners, row -> row < fileRows ? row : MISSING);
            inOrder.taken.set(0, Math.min(fileRows, referenceRows));
            List<ColumnPair> keys = values.stream()
                    .filter(pair -> pair.reference().holdsLabels() || (axes.isEmpty() && pair.identifies()))
                    .toList();
            if (keys.stream().allMatch(ColumnPair::isSameThroughout)) {
                return inOrder;
            }
            Pairing byKeys = new Pairing(fileRows, referenceRows).byPlace(axes, keys, List.of());
            return byKeys.isComplete() || (fileRows != referenceRows && byKeys.pairs() == inOrder.pairs())
                    ? byKeys
                    : inOrder;
        }
        boolean repeats = axes.size() > 1 || Places.levels(axes.get(0).theirs).length < referenceRows;
        List<ColumnPair> labels = values.stream()
                .filter(pair -> repeats && pair.reference().holdsLabels())
                .toList();
        if (axes.size() == 1 && labels.isEmpty()) {
            return inOrder.alongLine(axes.get(0), repeats ? values : List.of());
        }
        return inOrder.byPlace(axes, labels, values);
    }

    private static boolean agreeInOrder(List<SharedCoordinate> axes) {
        for (SharedCoordinate axis : axes) {
            if (Arrays.equals(axis.own, axis.theirs)) {
                continue;
            }
            double usual = axes.size() > 1 ? axis.usualGap(axes.size()) : 0;
            for (int row = 0; row < axis.own.length; row++) {
                double gap = axes.size() > 1 ? usual : Math.min(gap(axis.own, row), gap(axis.theirs, row));
                if (!axis.agrees(row, row, gap)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The wider of the steps to the rows on either side. */
    private static double gap(double[] x, int row) {
        double gap = Math.max(
                Math.abs(x[row] - x[Math.max(0, row - 1)]), Math.abs(x[Math.min(x.length - 1, row + 1)] - x[row]));
        return gap > 0 ? gap : Double.POSITIVE_INFINITY;
    }

    private Pairing alongLine(SharedCoordinate axis, List<ColumnPair> values) {
        // At a jump, the order of two rows says which is the left state, unless the rows are in no order at all.
        boolean sided = direction(axis.own) != 0 && direction(axis.theirs) != 0;
        List<List<int[]>> ties =
                sided ? List.of() : values.stream().map(ColumnPair::ranks).toList();
        int[] rows = rising(axis.own, ties, 0);
        int[] wanted = rising(axis.theirs, ties, 1);
        double[] x = Arrays.stream(rows).mapToDouble(row -> axis.own[row]).toArray();
        double[] target =
                Arrays.stream(wanted).mapToDouble(row -> axis.theirs[row]).toArray();
        for (int i = 0, j = 0; i < x.length && j < target.length; ) {
            double gap = Math.min(gap(x, i), gap(target, j));
            if (Math.abs(x[i] - target[j]) < gap / 2 && axis.agrees(rows[i], wanted[j], gap)) {
                pair(rows[i++], wanted[j++]);
            } else if (x[i] < target[j]) {
                i++;
            } else {
                j++;
            }
        }
        return this;
    }

    /** 1 if the values never fall, -1 if they never rise, and otherwise 0. */
    static int direction(double[] x) {
        if (IntStream.range(1, x.length).allMatch(row -> x[row] >= x[row - 1])) {
            return 1;
        }
        return IntStream.range(1, x.length).allMatch(row -> x[row] <= x[row - 1]) ? -1 : 0;
    }

    /** The rows from the lowest value to the highest. Those of a falling column are read backwards. */
    static int[] rising(double[] x) {
        return rising(x, List.of(), 0);
    }

    private static int[] rising(double[] x, List<List<int[]>> ties, int side) {
        int direction = ties.isEmpty() ? direction(x) : 0;
        if (direction != 0) {
            return IntStream.range(0, x.length)
                    .map(row -> direction > 0 ? row : x.length - 1 - row)
                    .toArray();
        }
        List<int[]> keys = new ArrayList<>(List.of(Places.ranks(x)));
        ties.forEach(tie -> keys.add(tie.get(side)));
        return Places.sorted(keys);
    }

    /** Sorts both files by their places, and then pairs the rows that share one. */
    private Pairing byPlace(List<SharedCoordinate> axes, List<ColumnPair> labels, List<ColumnPair> values) {
        double[] gaps =
                axes.stream().mapToDouble(axis -> axis.usualGap(axes.size())).toArray();
        List<List<int[]>> places = new ArrayList<>();
        IntStream.range(0, axes.size()).forEach(i -> places.add(axes.get(i).clusters(gaps[i])));
        labels.forEach(label -> places.add(label.ranks()));
        int[] rows = sorted(places, 0);
        int[] wanted = sorted(places, 1);
        if (!values.isEmpty() && repeats(places, wanted)) {
            List<List<int[]>> all = new ArrayList<>(places);
            values.forEach(value -> all.add(value.ranks()));
            rows = sorted(all, 0);
            wanted = sorted(all, 1);
        }
        int first = 0;
        for (int target : wanted) {
            while (first < rows.length && (taken.get(rows[first]) || compare(places, rows[first], target) < 0)) {
                first++;
            }
            int end = Math.min(rows.length, first + LONGEST_SEARCH);
            for (int i = first; i < end && partners[target] == MISSING && compare(places, rows[i], target) == 0; i++) {
                if (!taken.get(rows[i]) && agree(axes, gaps, rows[i], target)) {
                    pair(rows[i], target);
                }
            }
        }
        return this;
    }

    private static int[] sorted(List<List<int[]>> keys, int side) {
        return Places.sorted(keys.stream().map(key -> key.get(side)).toList());
    }

    private static boolean repeats(List<List<int[]>> places, int[] sorted) {
        return IntStream.range(1, sorted.length)
                .anyMatch(i -> places.stream().allMatch(key -> key.get(1)[sorted[i]] == key.get(1)[sorted[i - 1]]));
    }

    private static int compare(List<List<int[]>> places, int row, int referenceRow) {
        for (List<int[]> key : places) {
            int order = Integer.compare(key.get(0)[row], key.get(1)[referenceRow]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static boolean agree(List<SharedCoordinate> axes, double[] gaps, int row, int referenceRow) {
        for (int i = 0; i < gaps.length; i++) {
            if (!axes.get(i).agrees(row, referenceRow, gaps[i])) {
                return false;
            }
        }
        return true;
    }

    private void pair(int row, int referenceRow) {
        partners[referenceRow] = row;
        taken.set(row);
    }

    /** The file's row, or {@link #MISSING}. */
    int partner(int referenceRow) {
        return partners[referenceRow];
    }

    /** The partner of each row of the reference, in the pairing's own array. */
    int[] partners() {
        return partners;
    }

    /** Whether this row of the file has a partner. */
    boolean isTaken(int row) {
        return taken.get(row);
    }

    private int pairs() {
        return taken.cardinality();
    }

    boolean isComplete() {
        return pairs() == partners.length && partners.length == fileRows;
    }
}
