package org.equipoise.solver.internal;

/** Choices that kernels can make. Unlike {@link Math#max}, each is one comparison. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double larger(double a, double b) {
        return a > b ? a : b;
    }

    public static double smaller(double a, double b) {
        return a < b ? a : b;
    }

    /** The larger of a number and zero, found without a comparison. */
    public static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }
}
