package org.equipoise.verification.checks.parts;

import java.util.OptionalDouble;

/**
 * The smoothness indicator of the far or the near parabola, as seen from outside. Moving the stencil's end cell changes
 * that parabola alone, and the face's answer shows how much of its weight it keeps.
 *
 * @param end −2 for the first cell, or 2 for the last
 */
record OuterIndicator(FaceProbe face, int end) {
    static final double CURVATURE_FACTOR = 13.0 / 12;

    /** Some hundred roundings of the largest value that a small change meets. */
    private static final double NOISE = 1e-13;
    /** Linear weights that are closer than this pass as right, so a smaller shift of a weight tells nothing. */
    private static final double LEAST_SHIFT = 2e-5;
    /** A change of this many times the data's size leaves a parabola next to no weight. */
    private static final double FAR = 100;

    String parabola() {
        return face.parabola(end < 0 ? 0 : 2);
    }

    /** By what share a change of the end cell moves the parabola's weight from its linear value. */
    private double shift(FiveCells cells, double change) {
        double linear = change
                * (end < 0
                        ? FaceProbe.FROM_FIRST * FaceProbe.LINEAR_WEIGHTS.get(0)
                        : FaceProbe.FROM_LAST * FaceProbe.LINEAR_WEIGHTS.get(2));
        double excess = face.value(cells.raised(end, change)) - face.value(cells) - linear;
        return Math.abs(excess) > NOISE ? excess / linear : 0;
    }

    /**
     * Where the three indicators are equal, a small change makes this parabola rougher and the opposite change makes it
     * smoother, so its weight moves both ways. It is biased if the smallest changes that tell both move it one way.
     */
    boolean isBiased(FiveCells cells) {
        for (double change = 0x1p-16; change <= 0x1p-4; change *= 2) {
            double up = shift(cells, change);
            double down = shift(cells, -change);
            if (Math.min(Math.abs(up), Math.abs(down)) > LEAST_SHIFT) {
                return up * down > 0;
            }
        }
        return false;
    }

    /** The change, up (1) or down (−1), at which the parabola has lost this share of its weight. */
    double changeThatCosts(double share, FiveCells cells, int direction) {
        double kept = 0;
        double lost = direction * FAR * cells.size();
        for (int halving = 0; halving < 40; halving++) {
            double middle = (kept + lost) / 2;
            if (shift(cells, middle) > -share) {
                kept = middle;
            } else {
                lost = middle;
            }
        }
        return kept;
    }

    /**
     * The change that makes the indicator least. An indicator is quadratic, so a weight that follows from it is
     * symmetric about that change. It is empty for a part without such weights: a limiter, or a blend with a quartic.
     */
    OptionalDouble smoothestChange(FiveCells cells) {
        double middle = middleAt(0.5, cells);
        boolean symmetric = Math.abs(middleAt(0.9, cells) / middle - 1) <= 1e-4;
        return symmetric && Math.abs(middle) > 1e-4 * cells.size() ? OptionalDouble.of(middle) : OptionalDouble.empty();
    }

    /** Whether the indicator is least where the parabola is straight, however steep it then is. */
    boolean ignoresSlope(FiveCells cells) {
        return Math.abs(smoothestChange(cells).orElse(Double.NaN) / bend(cells) + 1) <= 1e-3;
    }

    private double middleAt(double share, FiveCells cells) {
        return (changeThatCosts(share, cells, 1) + changeThatCosts(share, cells, -1)) / 2;
    }

    /** The change that makes Jiang and Shu's indicator least. */
    double expectedSmoothestChange(FiveCells cells) {
        return -(CURVATURE_FACTOR * bend(cells) + slope(cells) / 2) / (CURVATURE_FACTOR + 0.25);
    }

    /** Jiang and Shu's indicator. */
    double expectedRoughness(FiveCells cells) {
        return CURVATURE_FACTOR * bend(cells) * bend(cells) + slope(cells) * slope(cells);
    }

    /** The factor on the squared second difference, from the smoothest change of a straight line. */
    double curvatureFactor(FiveCells line) {
        return -slope(line) / (2 * smoothestChange(line).orElse(Double.NaN)) - 0.25;
    }

    private double bend(FiveCells cells) {
        return cells.at(end) - 2 * cells.at(end / 2) + cells.c();
    }

    private double slope(FiveCells cells) {
        return (cells.at(end) - 4 * cells.at(end / 2) + 3 * cells.c()) / 2;
    }
}
