package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/**
 * The fast solve of the equation in {@link SteadyBranch}. Its left side is a power series in δ; inverting four terms
 * gives δ = t + c₂t² + c₃t³ + c₄t⁴, where t is the linear estimate. The coefficients serve every point of a cell's
 * stencil, and one Newton step with the series' own derivative leaves an error of order t⁹.
 */
final class SteadySeries {
    /** The {@link #strain} up to which that error is below round-off. */
    static final double LARGEST_STRAIN = 0.025;

    final Primitives centres;
    final double b1;
    final double b2;
    final double b3;
    final double b4;
    final double b5;
    final double b6;
    final double b7;

    /** 1 − v², by which the equation is multiplied to spare a division. */
    final double[] deficit = new double[Block.CAPACITY];

    final double[] inverseSlope = new double[Block.CAPACITY];
    final double[] c2 = new double[Block.CAPACITY];
    final double[] c3 = new double[Block.CAPACITY];
    final double[] c4 = new double[Block.CAPACITY];

    SteadySeries(SteadyBranch branch, Primitives centres) {
        this.centres = centres;
        b1 = branch.binomial(1);
        b2 = branch.binomial(2);
        b3 = branch.binomial(3);
        b4 = branch.binomial(4);
        b5 = branch.binomial(5);
        b6 = branch.binomial(6);
        b7 = branch.binomial(7);
    }

    @Kernel
    void expand(int cell) {
        double v = centres.v[cell];
        double squared = v * v;
        double rest = (1 - v) * (1 + v);
        double inverse = inverseSlopeAt(v);
        double a2 = bendAt(v, inverse);
        double a3 = (b3 * rest - (2 * b2 + b1) * squared) * inverse;
        double a4 = (b4 * rest - (2 * b3 + b2) * squared) * inverse;
        deficit[cell] = rest;
        inverseSlope[cell] = inverse;
        c2[cell] = -a2;
        c3[cell] = 2 * (a2 * a2) - a3;
        c4[cell] = 5 * a2 * (a3 - a2 * a2) - a4;
    }

    double inverseSlopeAt(double v) {
        return 1 / (b1 * ((1 - v) * (1 + v)) - 2 * (v * v));
    }

    /** The left side's quadratic coefficient over its linear one. */
    double bendAt(double v, double inverseSlope) {
        return (b2 * ((1 - v) * (1 + v)) - (2 * b1 + 1) * (v * v)) * inverseSlope;
    }

    double estimate(int cell, double change) {
        return change * (deficit[cell] * inverseSlope[cell]);
    }

    /** The estimate over the series' radius of convergence, which vanishes at the sonic point. */
    double strain(int cell, double t) {
        return Math.abs(t) * ((1 + b1) + 4 * Math.abs(c2[cell]));
    }

    double guess(int cell, double t) {
        double squared = t * t;
        return t + squared * (c2[cell] + c3[cell] * t + c4[cell] * squared);
    }

    /** The Newton step's factor: the derivative of the guess with respect to the equation's right side. */
    double sensitivity(int cell, double t) {
        return inverseSlope[cell] * (1 + 2 * c2[cell] * t + (t * t) * (3 * c3[cell] + 4 * c4[cell] * t));
    }

    double residual(int cell, double shift, double change) {
        double v = centres.v[cell];
        double squared = shift * shift;
        double tail = b4 + b5 * shift + squared * (b6 + b7 * shift);
        double power = b1 * shift + squared * (b2 + b3 * shift + squared * tail);
        return deficit[cell] * (power - change) - (v * v) * (shift + shift + squared) * (1 + power);
    }
}
