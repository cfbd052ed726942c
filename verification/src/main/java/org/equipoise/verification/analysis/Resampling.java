package org.equipoise.verification.analysis;

import java.util.Arrays;
import java.util.Optional;

/** Carries a profile from one mesh to another. Meshes rise, may be uneven, and need not nest. */
public final class Resampling {
    /** Enough that resampling does not hide orders up to five. */
    public static final int SMOOTH_POINTS = 6;

    private Resampling() {}

    /** The polynomial through the nearest {@code points} values, at each of {@code targets}. Two points are linear. */
    public static double[] interpolate(double[] x, double[] values, double[] targets, int points) {
        double[] result = new double[targets.length];
        int used = Math.min(points, x.length);
        int below = 0;
        for (int i = 0; i < targets.length; i++) {
            below = advance(x, below, targets[i]);
            int first = Math.max(0, Math.min(x.length - used, below - used / 2 + 1));
            // Working with departures from the nearest value keeps a constant exact.
            double sum = 0;
            for (int j = first; j < first + used; j++) {
                sum += (values[j] - values[below]) * weight(x, first, used, j, targets[i]);
            }
            result[i] = values[below] + sum;
        }
        return result;
    }

    /** The averages over the cells between {@code targetFaces}, given those over the cells between {@code faces}. */
    public static double[] average(double[] faces, double[] averages, double[] targetFaces) {
        double[] result = new double[targetFaces.length - 1];
        int cell = advance(faces, 0, targetFaces[0]);
        double before = partOfCell(faces, averages, cell, targetFaces[0]);
        for (int i = 0; i < result.length; i++) {
            double integral = -before;
            for (int last = advance(faces, cell, targetFaces[i + 1]); cell < last; cell++) {
                integral += averages[cell] * (faces[cell + 1] - faces[cell]);
            }
            before = partOfCell(faces, averages, cell, targetFaces[i + 1]);
            result[i] = (integral + before) / (targetFaces[i + 1] - targetFaces[i]);
        }
        return result;
    }

    /** The integral from face {@code from} to {@code to}, by interpolating the integrals up to the faces around. */
    private static double partOfCell(double[] faces, double[] averages, int from, double to) {
        int used = Math.min(SMOOTH_POINTS, faces.length);
        int first = Math.max(0, Math.min(faces.length - used, from - used / 2 + 1));
        double integral = 0;
        for (int j = first; j < from; j++) {
            integral -= averages[j] * (faces[j + 1] - faces[j]);
        }
        double sum = 0;
        for (int j = first; j < first + used; j++) {
            sum += integral * weight(faces, first, used, j, to);
            integral += j + 1 < faces.length ? averages[j] * (faces[j + 1] - faces[j]) : 0;
        }
        return sum;
    }

    /** The faces of two cells or more with these centres: exact on an even mesh, and to fourth order on a smooth one. */
    public static double[] facesAround(double[] centres) {
        return facesOfBlocks(centres).orElseGet(() -> smoothFaces(centres));
    }

    /** A mesh with local refinement has blocks of equal cells, and each centre lies halfway between two faces. */
    private static Optional<double[]> facesOfBlocks(double[] centres) {
        double[] faces = new double[centres.length + 1];
        double width = centres[1] - centres[0];
        faces[0] = centres[0] - width / 2;
        int jumps = 0;
        for (int i = 0; i < centres.length; i++) {
            faces[i + 1] = 2 * centres[i] - faces[i];
            double growth = (faces[i + 1] - faces[i]) / width;
            width = faces[i + 1] - faces[i];
            if (!(growth > 0) || (Math.abs(growth - 1) > 1e-3 && growth < 1.4 && growth > 1 / 1.4)) {
                return Optional.empty();
            }
            jumps += Math.abs(growth - 1) > 1e-3 ? 1 : 0;
        }
        return jumps > 0 && 3 * jumps <= centres.length ? Optional.of(faces) : Optional.empty();
    }

    private static double[] smoothFaces(double[] centres) {
        double[] index = new double[centres.length];
        Arrays.setAll(index, i -> i);
        double[] between = new double[centres.length + 1];
        Arrays.setAll(between, i -> i - 0.5);
        // A centre is the mean of its two faces. On a stretched mesh that differs from the smooth curve through the
        // faces by an eighth of the curve's second derivative, which is taken off again below.
        double[] here = interpolate(index, centres, between, SMOOTH_POINTS);
        double[] ahead = interpolate(index, centres, shifted(between, 0.5), SMOOTH_POINTS);
        double[] behind = interpolate(index, centres, shifted(between, -0.5), SMOOTH_POINTS);
        double[] faces = interpolate(index, centres, between, 2);
        for (int i = 0; i < faces.length; i++) {
            int right = Math.max(1, Math.min(centres.length - 1, i));
            double gap = centres[right] - centres[right - 1];
            double smooth = 2 * here[i] - (ahead[i] + behind[i]) / 2;
            faces[i] = Math.abs(smooth - faces[i]) < 0.2 * gap ? smooth : faces[i];
        }
        return faces;
    }

    private static double[] shifted(double[] values, double by) {
        return Arrays.stream(values).map(value -> value + by).toArray();
    }

    /** The last point at or below {@code target}, or the first if there is none, searching up from {@code start}. */
    private static int advance(double[] x, int start, double target) {
        int at = start;
        while (at + 1 < x.length && x[at + 1] <= target) {
            at++;
        }
        return at;
    }

    private static double weight(double[] x, int first, int used, int own, double target) {
        double weight = 1;
        for (int k = first; k < first + used; k++) {
            weight *= k == own ? 1 : (target - x[k]) / (x[own] - x[k]);
        }
        return weight;
    }
}
