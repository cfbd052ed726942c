package org.equipoise.verification.checks.parts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The cells around the steepest jump of a reference solution.
 *
 * @param from the first of them
 * @param to one past the last
 * @param low the least of the reference's values there
 */
record ShockFront(int from, int to, double low, double high) {
    private static final int REACH = 16;

    static ShockFront in(double[] reference) {
        int face = steepestFace(reference);
        int from = Math.max(0, face - REACH);
        int to = Math.min(reference.length, face + REACH);
        return new ShockFront(
                from,
                to,
                Arrays.stream(reference, from, to).min().orElseThrow(),
                Arrays.stream(reference, from, to).max().orElseThrow());
    }

    private static int steepestFace(double[] values) {
        return IntStream.range(1, values.length)
                .boxed()
                .max(Comparator.comparingDouble(cell -> Math.abs(values[cell] - values[cell - 1])))
                .orElseThrow();
    }

    double[] around(double[] values) {
        return Arrays.copyOfRange(values, from, to);
    }

    double[] offsets() {
        return IntStream.range(from, to)
                .mapToDouble(cell -> cell + 0.5 * (1 - from - to))
                .toArray();
    }

    /** How far the values leave the reference's range, as a share of the jump. */
    double overshoot(double[] values) {
        return Arrays.stream(around(values))
                        .map(value -> Math.max(value - high, low - value))
                        .reduce(0, Math::max)
                / (high - low);
    }

    /** In cells: the jump over the steepest difference between neighbours. */
    double width(double[] values) {
        double[] near = around(values);
        int face = steepestFace(near);
        return (high - low) / Math.abs(near[face] - near[face - 1]);
    }
}
