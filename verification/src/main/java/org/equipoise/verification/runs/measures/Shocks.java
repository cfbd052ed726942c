package org.equipoise.verification.runs.measures;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds a shock in a profile. The velocity v falls outward across every admissible shock. */
final class Shocks {
    /** A smaller fall in v is taken for round-off. */
    private static final double NOISE = 1e-10;

    private Shocks() {}

    /**
     * The centroid of the falls around the largest one, which places a smeared shock to a fraction of a cell. It is
     * NaN if v falls nowhere, or most steeply at an end, as in a smooth steady flow.
     */
    static double locate(double[] radii, double[] velocities) {
        double[] falls = IntStream.range(1, velocities.length)
                .mapToDouble(cell -> velocities[cell - 1] - velocities[cell])
                .toArray();
        int steepest = 0;
        for (int face = 1; face < falls.length; face++) {
            steepest = falls[face] > falls[steepest] ? face : steepest;
        }
        if (steepest == 0 || steepest == falls.length - 1 || falls[steepest] < NOISE) {
            return Double.NaN;
        }
        // A weak shock stands on the slope of the smooth flow, so its height is taken from there.
        double base = Math.max(least(falls, 0, steepest), least(falls, steepest + 1, falls.length));
        double halfHeight = (falls[steepest] + base) / 2;
        int first = edge(falls, steepest, -1, halfHeight);
        int last = edge(falls, steepest, 1, halfHeight);
        // The shock's feet reach about one width at half height beyond that part.
        int foot = last - first + 2;
        return centroid(radii, falls, Math.max(0, first - foot), Math.min(falls.length - 1, last + foot));
    }

    /** The last face above a height in one direction. One low face is passed over, as Lax-Friedrichs leaves stairs. */
    private static int edge(double[] falls, int start, int direction, double height) {
        int edge = start;
        for (int face = start + direction;
                face > 0 && face < falls.length - 1 && Math.abs(face - edge) <= 2;
                face += direction) {
            edge = falls[face] > height ? face : edge;
        }
        return edge;
    }

    private static double least(double[] falls, int from, int to) {
        return Arrays.stream(falls, from, to).min().orElseThrow();
    }

    /** Of the falls between two faces, less the slope of the smooth flow, which is taken from those two. */
    private static double centroid(double[] radii, double[] falls, int before, int after) {
        double moment = 0;
        double jump = 0;
        for (int face = before + 1; face < after; face++) {
            double smooth = falls[before] + (falls[after] - falls[before]) * (face - before) / (after - before);
            double excess = Math.max(0, falls[face] - smooth);
            moment += excess * (radii[face] + radii[face + 1]) / 2;
            jump += excess;
        }
        return moment / jump;
    }
}
