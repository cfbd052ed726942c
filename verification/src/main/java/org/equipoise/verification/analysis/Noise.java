package org.equipoise.verification.analysis;

/**
 * The errors that count as rounding noise.
 *
 * @param level errors up to this are noise, unless they continue a steady order
 * @param ceiling rounding adds up on fine meshes, so a settled order may also end in a plateau as high as this
 */
public record Noise(double level, double ceiling) {
    /** The spacing of single-precision numbers near 1. */
    public static final double SINGLE_EPSILON = 0x1p-23;

    public static Noise upTo(double level) {
        return new Noise(level, 16 * level);
    }

    /** Of a solution of this size. Single precision has few digits to spare, and gets fewer epsilons. */
    public static Noise of(double size, boolean single) {
        return single
                ? new Noise(32 * SINGLE_EPSILON * size, 256 * SINGLE_EPSILON * size)
                : upTo(Convergence.roundOff(size));
    }

    /** A bound that the user gave, which is not widened. */
    public static Noise stated(double bound) {
        return new Noise(bound, bound);
    }
}
