package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/**
 * The fast solve of the equation in {@link SteadyBranch}. Its left side is a power series in δ; inverting five terms
 * gives δ = t + c₂t² + … + c₅t⁵, where t is the linear estimate. The coefficients serve every point of a cell's stencil.
 * On a fine mesh that is exact to round-off. Otherwise one Newton step, with the series' own derivative, makes it so.
 */
final class SteadySeries {
    /** The {@link #strain} up to which the series alone is off by less than 5e-17. */
    static final double NEGLIGIBLE_STRAIN = 0.0045;

    /** The strain up to which one Newton step is enough. */
    static final double LARGEST_STRAIN = 0.025;

    final Primitives centres;
    final double b1;
    final double b2;
    final double b3;
    final double b4;
    final double b5;
    final double b6;
    final double b7;

    /** t over the right side's change. */
    final double[] gain = new double[Block.CAPACITY];

    final double[] c2 = new double[Block.CAPACITY];
    final double[] c3 = new double[Block.CAPACITY];
    final double[] c4 = new double[Block.CAPACITY];
    final double[] c5 = new double[Block.CAPACITY];

    SteadySeries(Gas gas, Primitives centres) {
        this.centres = centres;
        b1 = gas.exponent;
        b2 = b1 * (b1 - 1) / 2;
        b3 = b2 * (b1 - 2) / 3;
        b4 = b3 * (b1 - 3) / 4;
        b5 = b4 * (b1 - 4) / 5;
        b6 = b5 * (b1 - 5) / 6;
        b7 = b6 * (b1 - 6) / 7;
    }

    @Kernel
    void expand(int cell) {
        double v = centres.v[cell];
        double linearGain = gainAt(v);
        double a2 = coefficient(b2, 2 * b1 + 1, v);
        double a3 = coefficient(b3, 2 * b2 + b1, v);
        double a4 = coefficient(b4, 2 * b3 + b2, v);
        double a5 = coefficient(b5, 2 * b4 + b3, v);
        double squared = a2 * a2;
        gain[cell] = linearGain;
        c2[cell] = -a2;
        c3[cell] = 2 * squared - a3;
        c4[cell] = 5 * a2 * (a3 - squared) - a4;
        c5[cell] = (6 * a2 * a4 - a5) + (3 * (a3 * a3) + squared * (14 * squared - 21 * a3));
    }

    /** One coefficient of the left side, which is own − q·boosted, over the linear one. */
    private double coefficient(double own, double boosted, double v) {
        return own * gainAt(v) - boosted * (v * v * inverseSlopeAt(v));
    }

    double gainAt(double v) {
        return (1 - v) * (1 + v) * inverseSlopeAt(v);
    }

    double inverseSlopeAt(double v) {
        return 1 / (b1 * ((1 - v) * (1 + v)) - 2 * (v * v));
    }

    /** The left side's quadratic coefficient over its linear one. */
    double bendAt(double v) {
        return coefficient(b2, 2 * b1 + 1, v);
    }

    double estimate(int cell, double change) {
        return change * gain[cell];
    }

    /** The estimate over the series' radius of convergence, which vanishes at the sonic point. */
    double strain(int cell, double t) {
        return Math.abs(t) * ((1 + b1) + 4 * Math.abs(c2[cell]));
    }

    double guess(int cell, double t) {
        double squared = t * t;
        return t + squared * ((c2[cell] + c3[cell] * t) + squared * (c4[cell] + c5[cell] * t));
    }

    /** The Newton step's factor: the derivative of the guess with respect to the equation's right side. */
    double sensitivity(int cell, double t) {
        return gain[cell] * (1 + 2 * c2[cell] * t + (t * t) * (3 * c3[cell] + 4 * c4[cell] * t));
    }

    double residual(int cell, double shift, double change) {
        double v = centres.v[cell];
        double squared = shift * shift;
        double tail = b4 + b5 * shift + squared * (b6 + b7 * shift);
        double power = b1 * shift + squared * (b2 + b3 * shift + squared * tail);
        return (power - change) - v * v / ((1 - v) * (1 + v)) * (shift + shift + squared) * (1 + power);
    }
}
