package org.equipoise.verification.checks.files;

import java.util.Arrays;
import org.equipoise.verification.formats.Column;

/** Which row of a file stands at the same place as each row of its reference. */
final class Pairing {
    static final int MISSING = -1;

    /** However few digits were printed, places further apart than this share of a cell are different places. */
    private static final double LARGEST_SHIFT = 0.1;

    /** Allows for coordinates that were summed up or kept in single precision. */
    private static final double SMALLEST_SHIFT = 1e-4;

    private final int[] partners;
    private final int fileRows;
    private int paired;

    private Pairing(int fileRows, int referenceRows) {
        this.fileRows = fileRows;
        partners = new int[referenceRows];
        Arrays.fill(partners, MISSING);
    }

    /** By coordinate where both have one, and otherwise in order. */
    static Pairing of(Rows file, Rows reference) {
        Pairing pairing = new Pairing(file.count(), reference.count());
        Column own = file.coordinate();
        Column theirs = reference.coordinate();
        if (own == null || theirs == null) {
            for (int row = 0; row < Math.min(file.count(), reference.count()); row++) {
                pairing.pair(row, row);
            }
            return pairing;
        }
        double[] x = own.values();
        double[] target = theirs.values();
        PrintedDigits ownDigits = new PrintedDigits(file.table(), own);
        PrintedDigits theirDigits = new PrintedDigits(reference.table(), theirs);
        boolean ordered = file.ordered() && reference.ordered();
        for (int row = 0, wanted = 0; row < x.length && wanted < target.length; ) {
            double printed = ownDigits.tolerance(row) + theirDigits.tolerance(wanted);
            double gap = ordered ? Math.min(gap(x, row), gap(target, wanted)) : Double.POSITIVE_INFINITY;
            double allowed = Double.isFinite(gap)
                    ? Math.min(LARGEST_SHIFT * gap, printed + SMALLEST_SHIFT * gap)
                    : printed + 1e-12 * Math.abs(target[wanted]);
            boolean same = Math.abs(x[row] - target[wanted]) <= allowed;
            boolean behind = x[row] < target[wanted];
            if (same) {
                pairing.pair(row, wanted);
            }
            row += same || !ordered || behind ? 1 : 0;
            wanted += same || !ordered || !behind ? 1 : 0;
        }
        return pairing;
    }

    private static double gap(double[] x, int i) {
        return Math.min(
                i > 0 ? x[i] - x[i - 1] : Double.POSITIVE_INFINITY,
                i + 1 < x.length ? x[i + 1] - x[i] : Double.POSITIVE_INFINITY);
    }

    private void pair(int row, int referenceRow) {
        partners[referenceRow] = row;
        paired++;
    }

    /** The file's row, or {@link #MISSING}. */
    int partner(int referenceRow) {
        return partners[referenceRow];
    }

    boolean isComplete() {
        return paired == partners.length && paired == fileRows;
    }

    /** Whether the file looks like the reference with rows lost or damaged, and not like another mesh. */
    boolean isSameMesh() {
        int missing = partners.length - paired;
        int extra = fileRows - paired;
        return extra == 0 || (missing > 0 && paired >= 2L * Math.max(missing, extra));
    }
}
