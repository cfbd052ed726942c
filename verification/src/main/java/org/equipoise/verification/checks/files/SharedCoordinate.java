package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.List;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.jspecify.annotations.Nullable;

/** One coordinate in a file and in its reference, and how far two of its values may be apart and mean one place. */
final class SharedCoordinate {
    /** However wide the tolerance for values is, places further apart than this share of a cell are different places. */
    private static final double LARGEST_SHIFT = 0.1;

    /** What the files themselves leave open. */
    private record Slack(
            @Nullable PrintedDigits own, @Nullable PrintedDigits theirs, double roundOff) {}

    final double[] own;
    final double[] theirs;

    private final DataTable file;
    private final DataTable reference;
    private final ColumnPair columns;
    private final Tolerances.Rule rule;
    private final double size;
    private final boolean single;
    // Most coordinates are equal to the bit, so this is worked out only at the first that are not.
    private @Nullable Slack slack;

    SharedCoordinate(DataTable file, DataTable reference, ColumnPair columns, Tolerances.Rule rule, boolean single) {
        this.file = file;
        this.reference = reference;
        this.columns = columns;
        this.rule = rule;
        this.single = single;
        own = file.numbers(columns.own());
        theirs = reference.numbers(columns.reference());
        size = rule.scaled() > 0 ? Norms.size(theirs) : 0;
    }

    /** Whether the two rows are at one place, where the cells are {@code gap} wide. */
    boolean agrees(int row, int referenceRow, double gap) {
        double shift = Math.abs(own[row] - theirs[referenceRow]);
        if (shift == 0) {
            return true;
        }
        double given = given(theirs[referenceRow]);
        // A tolerance for this very coordinate is all that is allowed.
        if (rule.own()) {
            return shift <= given;
        }
        Slack open = slack();
        double ownDigits = open.own == null ? 0 : open.own.tolerance(row);
        double theirDigits = open.theirs == null ? 0 : open.theirs.tolerance(referenceRow);
        // Two numbers with the same digits are roundings of one value only if they are equal.
        double printed = ownDigits == theirDigits ? 0 : ownDigits + theirDigits;
        return shift <= Math.min(LARGEST_SHIFT * gap, printed + open.roundOff + given);
    }

    private double given(double value) {
        return rule.isStated() ? rule.allowed(value, size) : 0;
    }

    /** The width of a cell, if there were equally many in each direction. */
    double usualGap(int dimensions) {
        double[] levels = Places.levels(theirs);
        double extent = levels[levels.length - 1] - levels[0];
        double cells = Math.min(levels.length, StrictMath.pow(theirs.length, 1.0 / dimensions));
        return extent > 1e-9 * Math.abs(levels[0]) ? extent / cells : Double.POSITIVE_INFINITY;
    }

    /** A number for each row of the file and of the reference, which rows that might be at one place share. */
    List<int[]> clusters(double gap) {
        double[] levels = Places.levels(own, theirs);
        double open = slack().roundOff + 1.2 * Math.max(widest(slack().own, own), widest(slack().theirs, theirs));
        int[] cluster = new int[levels.length];
        for (int level = 1; level < levels.length; level++) {
            double near = Math.min(LARGEST_SHIFT * gap, open + given(levels[level]));
            cluster[level] = cluster[level - 1] + (levels[level] - levels[level - 1] <= near ? 0 : 1);
        }
        List<int[]> keys = List.of(Places.ranks(own, levels), Places.ranks(theirs, levels));
        keys.forEach(key -> Arrays.setAll(key, row -> cluster[key[row]]));
        return keys;
    }

    private static double widest(@Nullable PrintedDigits digits, double[] values) {
        double widest = 0;
        for (int row = 0; digits != null && row < values.length; row++) {
            widest = Double.isFinite(values[row]) ? Math.max(widest, digits.tolerance(row)) : widest;
        }
        return widest;
    }

    private Slack slack() {
        if (slack == null) {
            PrintedDigits ownDigits = new PrintedDigits(file, columns.own());
            PrintedDigits theirDigits = new PrintedDigits(reference, columns.reference());
            // A coordinate is often a sum of steps, each of which is rounded.
            double share = Math.max(64, theirs.length) * Math.ulp(1.0);
            if (single || isSingle(columns.own(), ownDigits) != isSingle(columns.reference(), theirDigits)) {
                share += Tolerances.SINGLE_ROUND_OFF;
            }
            slack = new Slack(
                    !rule.isStated() || ownDigits.looksRounded() ? ownDigits : null,
                    !rule.isStated() || theirDigits.looksRounded() ? theirDigits : null,
                    share * Norms.size(theirs));
        }
        return slack;
    }

    /** Whether the values are those of 32-bit floats, and not merely so round that a float holds them. */
    private static boolean isSingle(Column column, PrintedDigits digits) {
        double[] values = column.values();
        int telling = 0;
        for (int row = 0; row < values.length; row++) {
            if (!(Math.abs(values[row] - (float) values[row]) <= digits.tolerance(row))) {
                return false;
            }
            telling += column.digits(row) >= 9 && (Float.floatToIntBits((float) values[row]) & 0xFF) != 0 ? 1 : 0;
        }
        return telling > 1 || column.notation() == Column.Notation.SINGLE;
    }
}
