package org.equipoise.verification.checks;

/**
 * A named number that a check measured.
 *
 * @param ideal the best possible value, which tells a better result from a worse one; NaN if there is none
 * @param size what the number's round-off is proportional to: the solution's size for an error, else its own
 */
public record Measurement(String name, double value, double ideal, double size) {
    public static Measurement of(String name, double value) {
        return near(name, value, Double.NaN);
    }

    public static Measurement near(String name, double value, double ideal) {
        return new Measurement(name, value, ideal, Math.abs(value));
    }

    public static Measurement error(String name, double value, double solutionSize) {
        return new Measurement(name, value, 0, solutionSize);
    }
}
