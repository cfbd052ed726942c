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
        UNIT,
        /** Like a depth, which is 0 where the bed is dry. */
        NOT_NEGATIVE,
        /** Any number. */
        REAL
    }

    public boolean isPositive() {
        return range == Range.POSITIVE;
    }

    /** Whether the range tells how large an error is. Otherwise that takes the model's {@link Conditioning}. */
    public boolean hasOwnScale() {
        return range == Range.POSITIVE || range == Range.UNIT;
    }

    public boolean admits(double value) {
        return switch (range) {
            case POSITIVE -> value > 0;
            case UNIT -> Math.abs(value) <= 1;
            case NOT_NEGATIVE -> value >= 0;
            case REAL -> Double.isFinite(value);
        };
    }

    /** What {@link #admits} asks, for messages. */
    public String rule() {
        return switch (range) {
            case POSITIVE -> name + " > 0";
            case UNIT -> "|" + name + "| <= 1";
            case NOT_NEGATIVE -> name + " >= 0";
            case REAL -> "a finite " + name;
        };
    }

    /** Whether an {@link #error} is a share of the expected value. */
    public boolean isRelative(double expected) {
        return isPositive() || (range == Range.NOT_NEGATIVE && expected > 0);
    }

    public double error(double value, double expected) {
        return Math.abs(isRelative(expected) ? value / expected - 1 : value - expected);
    }

    /** Maps the range to the whole real line. */
    double unbounded(double value) {
        return switch (range) {
            case POSITIVE, NOT_NEGATIVE -> StrictMath.log(value);
            case UNIT -> Precise.atanh(Math.max(-LARGEST_MANUFACTURED, Math.min(LARGEST_MANUFACTURED, value)));
            case REAL -> value;
        };
    }

    /** The inverse of {@link #unbounded}. */
    DerivativeStructure bounded(DerivativeStructure value) {
        return switch (range) {
            case POSITIVE, NOT_NEGATIVE -> value.exp();
            case UNIT -> value.tanh();
            case REAL -> value;
        };
    }
}
