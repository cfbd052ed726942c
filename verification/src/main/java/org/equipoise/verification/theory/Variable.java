package org.equipoise.verification.theory;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.equipoise.verification.theory.numerics.Precise;

/** A primitive variable. Its range decides how its values are compared, plotted and manufactured. */
public record Variable(String name, Range range) {
    /** A manufactured solution keeps this far inside the unit range. */
    private static final double LARGEST_MANUFACTURED = 0.95;

    public enum Range {
        /** Above 0 and of any size, like a density. Errors are relative to the value. */
        POSITIVE,
        /** From −1 to 1, like a velocity in units of that of light. Errors are absolute, however small the value. */
        UNIT
    }

    public boolean isPositive() {
        return range == Range.POSITIVE;
    }

    public boolean admits(double value) {
        return isPositive() ? value > 0 : Math.abs(value) <= 1;
    }

    /** What {@link #admits} asks, for messages. */
    public String rule() {
        return isPositive() ? name + " > 0" : "|" + name + "| <= 1";
    }

    public double error(double value, double expected) {
        return Math.abs(isPositive() ? value / expected - 1 : value - expected);
    }

    /** Maps the range to the whole real line. */
    double unbounded(double value) {
        return isPositive()
                ? StrictMath.log(value)
                : Precise.atanh(Math.max(-LARGEST_MANUFACTURED, Math.min(LARGEST_MANUFACTURED, value)));
    }

    /** The inverse of {@link #unbounded}. */
    DerivativeStructure bounded(DerivativeStructure value) {
        return isPositive() ? value.exp() : value.tanh();
    }
}
