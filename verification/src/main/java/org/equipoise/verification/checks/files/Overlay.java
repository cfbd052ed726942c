package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** The places at which a file and its reference are compared, each with the nearest row of both. */
final class Overlay {
    /** One file's part: its row at each place, the rows in the window, and its interpolation if it is the finer. */
    @SuppressWarnings("ArrayRecordComponent") // Sides are never compared by value.
    record Side(
            Rows rows,
            int[] nearest,
            IntPredicate inWindow,
            @Nullable Interpolation interpolation) {}

    final Side file;
    final Side reference;
    /** The rows of the reference that the file has nothing for. */
    final int[] missing;

    private Overlay(Side file, Side reference, int[] missing) {
        this.file = file;
        this.reference = reference;
        this.missing = missing;
    }

    static Overlay of(Alignment aligned, Reading reading) {
        Rows file = aligned.file;
        Rows reference = aligned.reference;
        Pairing pairing = aligned.pairing;
        // Rows that are matched in order share the window of whichever file has a coordinate.
        Rows placed = reference.axes().isEmpty() ? file : reference;
        IntPredicate window = reading.window(placed.table(), placed.axes());
        int last = placed.count() - 1;
        IntPredicate wanted = row -> row > last || window.test(row);
        IntPredicate offered = aligned.coordinates.isEmpty() ? wanted : reading.window(file.table(), file.axes());
        boolean whole = pairing.isComplete() && reading.flags().window().isEmpty();
        int[] paired = whole
                ? IntStream.range(0, reference.count()).toArray()
                : rows(reference, row -> pairing.partner(row) != Pairing.MISSING && wanted.test(row));
        int[] missing = pairing.isComplete()
                ? new int[0]
                : rows(reference, row -> pairing.partner(row) == Pairing.MISSING && wanted.test(row));
        int[] extra = pairing.isComplete() ? new int[0] : rows(file, row -> !pairing.isTaken(row) && offered.test(row));
        if (extra.length > 0) {
            refuseRestart(file);
        }
        if (reading.flags().interpolate() && missing.length + extra.length > 0) {
            refuseRestart(reference);
            return interpolating(file, reference, offered, wanted);
        }
        // A few rows that are lost or damaged are a failure, and not another mesh.
        if (extra.length > 0 && (missing.length == 0 || paired.length < 2L * Math.max(missing.length, extra.length))) {
            throw new BadInputException("the meshes differ: " + file.extent() + ", and " + reference.extent()
                    + "; the reference has nothing for " + file.describe(extra[0])
                    + (missing.length == 0 ? "" : ", nor the file for " + reference.describe(missing[0]))
                    + "; add --interpolate, give the coordinate a tolerance as in --abs x=1e-6, or correct the choice of"
                    + " --coordinate, which may be none");
        }
        if (paired.length + missing.length == 0) {
            throw emptyWindow(reference);
        }
        int[] partners = whole
                ? pairing.partners()
                : Arrays.stream(paired).map(pairing::partner).toArray();
        return new Overlay(new Side(file, partners, offered, null), new Side(reference, paired, wanted, null), missing);
    }

    private static BadInputException emptyWindow(Rows rows) {
        return new BadInputException("no row lies in the --window: " + rows.extent());
    }

    /** A time that goes back among rows that mostly go forward would otherwise look like another mesh. */
    private static void refuseRestart(Rows rows) {
        if (rows.axes().size() != 1) {
            return;
        }
        Column time = rows.axes().get(0);
        double[] x = time.values();
        int[] back = rows(rows, row -> row > 0 && x[row] < x[row - 1]);
        boolean repeats = Places.count(rows.axes()) < x.length;
        if (back.length > 0 && 4L * back.length < x.length && (repeats || Coordinates.isTime(time))) {
            throw rows.table()
                    .error(
                            back[0],
                            time.label() + " goes back from " + time.text(back[0] - 1) + " to " + time.text(back[0])
                                    + " at line " + rows.table().line(back[0])
                                    + "; if the run was restarted, keep the later rows with --restarted"
                                    + ", and otherwise choose a block with --zone");
        }
    }

    /** The finer profile is interpolated to the points of the coarser one, which adds the least error. */
    private static Overlay interpolating(Rows file, Rows reference, IntPredicate offered, IntPredicate wanted) {
        file.requireInterpolable();
        reference.requireInterpolable();
        IntPredicate reached = Interpolation.reachedBy(file, reference);
        if (rows(file, offered.and(Interpolation.reachedBy(reference, file).negate())).length > 0) {
            throw new BadInputException("the reference does not reach as far as the file: " + file.extent() + ", and "
                    + reference.extent() + "; give files on the same interval, or a --window");
        }
        int[] missing = rows(reference, wanted.and(reached.negate()));
        boolean fileIsFiner = file.count() >= reference.count();
        int[] places = fileIsFiner ? rows(reference, wanted.and(reached)) : rows(file, offered);
        if (places.length + missing.length == 0) {
            throw emptyWindow(fileIsFiner ? reference : file);
        }
        Interpolation finer = fileIsFiner ? new Interpolation(file, reference) : new Interpolation(reference, file);
        int[] nearest = Arrays.stream(places).map(finer::nearest).toArray();
        return new Overlay(
                new Side(file, fileIsFiner ? nearest : places, offered, fileIsFiner ? finer : null),
                new Side(reference, fileIsFiner ? places : nearest, wanted, fileIsFiner ? null : finer),
                missing);
    }

    /** A cell's centre lies half a cell from the end of the mesh; a quarter more allows for stretching. */
    static boolean reaches(double[] mesh, double x) {
        int last = mesh.length - 1;
        return x >= mesh[0] - 0.75 * (mesh[1] - mesh[0]) && x <= mesh[last] + 0.75 * (mesh[last] - mesh[last - 1]);
    }

    private static int[] rows(Rows rows, IntPredicate kept) {
        BitSet found = new BitSet();
        int count = rows.count();
        for (int row = 0; row < count; row++) {
            if (kept.test(row)) {
                found.set(row);
            }
        }
        int[] all = new int[found.cardinality()];
        for (int i = 0, row = found.nextSetBit(0); i < all.length; row = found.nextSetBit(row + 1)) {
            all[i++] = row;
        }
        return all;
    }

    int places() {
        return reference.nearest.length;
    }

    boolean isInterpolated() {
        return file.interpolation != null || reference.interpolation != null;
    }

    /** A column of one side, at each place. */
    IntToDoubleFunction values(Side side, double[] column) {
        Interpolation finer = side.interpolation;
        int[] rows = finer == null ? side.nearest : (file.interpolation == null ? file : reference).nearest;
        return finer == null ? place -> column[rows[place]] : place -> finer.value(column, rows[place]);
    }

    /** At each place, how much of one side's value comes from these rows: 0 if none of it, and 1 if all. */
    IntToDoubleFunction shareOf(Side side, IntPredicate rows) {
        if (side.interpolation == null) {
            return place -> rows.test(side.nearest[place]) ? 1 : 0;
        }
        return values(
                side,
                IntStream.range(0, side.rows.count())
                        .mapToDouble(row -> rows.test(row) ? 1 : 0)
                        .toArray());
    }

    /** The coordinate that the places lie along, if there is just one. */
    Optional<Column> line() {
        Rows coarser = reference.interpolation == null ? reference.rows : file.rows;
        return coarser.axes().size() == 1 ? Optional.of(coarser.axes().get(0)) : Optional.empty();
    }

    /** The coordinate of each place on a {@link #line}, and otherwise the reference's row numbers from 1. */
    double[] positions() {
        int[] rows = (reference.interpolation == null ? reference : file).nearest;
        Optional<Column> line = line();
        return Arrays.stream(rows)
                .mapToDouble(row -> line.isPresent() ? line.get().values()[row] : row + 1)
                .toArray();
    }
}
