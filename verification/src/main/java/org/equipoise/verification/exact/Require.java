package org.equipoise.verification.exact;

/** Checks of the arguments that several solutions share. */
final class Require {
    private Require() {}

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    static void positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name + " must be positive, not " + value);
    }

    static void outsideHorizon(double mass, double radius) {
        positive("the mass", mass);
        that(
                radius > 2 * mass && Double.isFinite(radius),
                "r = " + radius + " must lie outside the horizon at r = " + 2 * mass);
    }

    static void soundSpeed(double value) {
        that(value > 0 && value < 1, "the sound speed must lie between 0 and 1, not " + value);
    }

    static void fluid(double density, double velocity) {
        positive("rho", density);
        that(Math.abs(velocity) < 1, "|v| must be below 1, but v = " + velocity);
    }
}
