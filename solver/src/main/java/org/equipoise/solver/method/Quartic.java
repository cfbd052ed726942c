package org.equipoise.solver.method;

import org.equipoise.solver.internal.Arithmetic;

/**
 * A cell's values at the three Gauss nodes, from the quartic that has its face values and its neighbours' means. All
 * are measured from the cell's mean. The nodes are {@code bend − tilt}, {@code −1.25 bend} and {@code bend + tilt},
 * which keeps that mean.
 *
 * <p>The faces alone give a parabola, with which a source would be of fourth order only. The neighbours give the two
 * higher terms, but one of them may lie beyond a jump. So each term is held to the size of the face values, which the
 * reconstruction has limited. On smooth data the terms are far smaller than that.
 */
public final class Quartic {
    /** The outer nodes' distance from a cell's centre, in cell widths. */
    public static final double NODE_OFFSET = Math.sqrt(0.15);

    private Quartic() {}

    /** Half the rise from the inner node to the outer one. */
    public static double tilt(double previous, double innerFace, double outerFace, double next) {
        double rise = outerFace - innerFace;
        return NODE_OFFSET * (rise - 0.1 * held(0.5 * (next - previous) - rise, innerFace, outerFace));
    }

    /** The mean of the inner node and the outer one. */
    public static double bend(double previous, double innerFace, double outerFace, double next) {
        double sum = innerFace + outerFace;
        return 0.2 * sum - 0.01 * held((5.0 / 12) * (previous + next) - 2.5 * sum, innerFace, outerFace);
    }

    private static double held(double term, double innerFace, double outerFace) {
        double most = Math.abs(innerFace) + Math.abs(outerFace);
        return Arithmetic.larger(-most, Arithmetic.smaller(term, most));
    }
}
