package org.equipoise.verification.analysis;

import java.util.function.IntToDoubleFunction;

/**
 * The size of an error over all cells. If any cell is NaN or infinite, so are all three norms, and {@code worstCell}
 * is the first such cell; otherwise it is the first cell with the largest error. Cells count from 0.
 */
public record Norms(double mean, double l2, double max, int worstCell) {
    public static Norms of(double[] errors) {
        return of(errors.length, cell -> errors[cell], cell -> 1);
    }

    /** Of {@code values - reference}. The same infinity on both sides gives NaN, not agreement. */
    public static Norms ofDifference(double[] values, double[] reference) {
        return ofDifference(values, reference, cell -> 1);
    }

    /** The same with a positive weight for each cell, such as its width. */
    public static Norms ofDifference(double[] values, double[] reference, IntToDoubleFunction weight) {
        if (values.length != reference.length) {
            throw new IllegalArgumentException(values.length + " cells cannot be set against " + reference.length);
        }
        return of(values.length, cell -> values[cell] - reference[cell], weight);
    }

    /** With a positive weight for each cell, such as its width. */
    public static Norms of(int cells, IntToDoubleFunction error, IntToDoubleFunction weight) {
        if (cells == 0) {
            throw new IllegalArgumentException("there are no cells to measure");
        }
        double max = 0;
        int worst = 0;
        for (int cell = 0; cell < cells; cell++) {
            double size = Math.abs(error.applyAsDouble(cell));
            if (!Double.isFinite(size)) {
                return new Norms(size, size, size, cell);
            }
            if (size > max) {
                max = size;
                worst = cell;
            }
        }
        // Scaling by a power of two is exact, and keeps the squares from overflowing or vanishing.
        double scale = Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(max)));
        double sum = 0;
        double squares = 0;
        double weights = 0;
        for (int cell = 0; cell < cells; cell++) {
            double size = Math.abs(error.applyAsDouble(cell)) / scale;
            double share = weight.applyAsDouble(cell);
            sum += share * size;
            squares += share * size * size;
            weights += share;
        }
        return new Norms(sum / weights * scale, Math.sqrt(squares / weights) * scale, max, worst);
    }

    /** The largest finite |value|: the size that round-off is measured against. */
    public static double size(double[] values) {
        double size = 0;
        for (double value : values) {
            size = Double.isFinite(value) ? Math.max(size, Math.abs(value)) : size;
        }
        return size;
    }

    public boolean isFinite() {
        return Double.isFinite(max);
    }

    public double get(Norm norm) {
        return switch (norm) {
            case MEAN -> mean;
            case L2 -> l2;
            case MAX -> max;
        };
    }
}
