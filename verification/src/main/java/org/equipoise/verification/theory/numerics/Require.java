package org.equipoise.verification.theory.numerics;

/** Checks of the arguments that several solutions share. */
public final class Require {
    private Require() {}

    public static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public static void positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name + " must be positive, not " + value);
    }
}
