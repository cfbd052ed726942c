package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Resampling;
import org.equipoise.verification.io.BadInputException;

/** The places at which a file and its reference are compared, each with the nearest row of both. */
final class Overlay {
    final Rows file;
    final Rows reference;
    final int[] fileRows;
    final int[] referenceRows;
    final double[] positions;
    /** The rows of the reference that the file has nothing for. */
    final int[] missing;

    private final boolean interpolated;

    private Overlay(Rows file, Rows reference, int[] fileRows, int[] referenceRows, int[] missing, double[] places) {
        this.file = file;
        this.reference = reference;
        this.fileRows = fileRows;
        this.referenceRows = referenceRows;
        this.missing = missing;
        this.interpolated = places.length > 0;
        double[] all = reference.positions();
        this.positions = interpolated
                ? places
                : Arrays.stream(referenceRows).mapToDouble(row -> all[row]).toArray();
    }

    static Overlay of(Rows file, Rows reference, boolean interpolate) {
        Pairing pairing = Pairing.of(file, reference);
        if (interpolate && !pairing.isComplete()) {
            return interpolating(file, reference);
        }
        if (!pairing.isSameMesh()) {
            throw new BadInputException("the meshes differ: " + file.extent() + ", and " + reference.extent()
                    + "; add --interpolate to compare them all the same, or correct the choice of --coordinate");
        }
        int[] paired = rows(reference)
                .filter(row -> pairing.partner(row) != Pairing.MISSING)
                .toArray();
        int[] missing = rows(reference)
                .filter(row -> pairing.partner(row) == Pairing.MISSING)
                .toArray();
        return new Overlay(
                file, reference, Arrays.stream(paired).map(pairing::partner).toArray(), paired, missing, new double[0]);
    }

    /** The finer profile is interpolated to the points of the coarser one, which adds the least error. */
    private static Overlay interpolating(Rows file, Rows reference) {
        file.requireOrdered();
        reference.requireOrdered();
        double[] own = file.positions();
        double[] theirs = reference.positions();
        if (!Arrays.stream(own).allMatch(x -> reaches(theirs, x))) {
            throw new BadInputException("the reference does not reach as far as the file: " + file.extent() + ", and "
                    + reference.extent() + "; give files on the same interval");
        }
        int[] missing =
                rows(reference).filter(row -> !reaches(own, theirs[row])).toArray();
        double[] places = own.length < theirs.length
                ? own
                : Arrays.stream(theirs).filter(x -> reaches(own, x)).toArray();
        return new Overlay(file, reference, nearest(own, places), nearest(theirs, places), missing, places);
    }

    /** A cell's centre lies half a cell from the end of the mesh; a quarter more allows for stretching. */
    static boolean reaches(double[] mesh, double x) {
        int last = mesh.length - 1;
        return x >= mesh[0] - 0.75 * (mesh[1] - mesh[0]) && x <= mesh[last] + 0.75 * (mesh[last] - mesh[last - 1]);
    }

    private static int[] nearest(double[] mesh, double[] places) {
        int[] rows = new int[places.length];
        int row = 0;
        for (int i = 0; i < places.length; i++) {
            while (row + 1 < mesh.length && mesh[row + 1] - places[i] < places[i] - mesh[row]) {
                row++;
            }
            rows[i] = row;
        }
        return rows;
    }

    private static IntStream rows(Rows rows) {
        return IntStream.range(0, rows.count());
    }

    boolean isInterpolated() {
        return interpolated;
    }

    IntToDoubleFunction fileValues(double[] column) {
        return values(file, fileRows, column);
    }

    IntToDoubleFunction referenceValues(double[] column) {
        return values(reference, referenceRows, column);
    }

    private IntToDoubleFunction values(Rows side, int[] rows, double[] column) {
        if (!interpolated) {
            return place -> column[rows[place]];
        }
        double[] resampled = Resampling.interpolate(side.positions(), column, positions, 2);
        return place -> resampled[place];
    }
}
