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

    public static double withSignOf(double magnitude, double other) {
        return other < 0 ? -magnitude : magnitude;
    }
}
