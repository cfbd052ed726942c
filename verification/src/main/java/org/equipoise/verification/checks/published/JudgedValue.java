package org.equipoise.verification.checks.published;

import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;

/**
 * One measured number, and the limits that it must lie between.
 *
 * @param name the formula, and the run and time that it was taken from
 * @param expected the value that it should have, or else the limit that is set
 * @param demand the limits in words
 * @param ideal the best possible value, or NaN
 */
record JudgedValue(String name, double value, boolean held, double expected, String demand, double ideal) {
    static final int DIGITS = 7;

    static JudgedValue near(String name, double value, double expected, double tolerance) {
        boolean held = Math.abs(value - expected) <= tolerance && Double.isFinite(tolerance);
        return new JudgedValue(
                name, value, held, expected, text(expected) + " ± " + Numbers.brief(tolerance), expected);
    }

    static JudgedValue atMost(String name, double value, double limit) {
        boolean held = value <= limit && Double.isFinite(value - limit);
        return new JudgedValue(name, value, held, limit, "at most " + text(limit), Double.NaN);
    }

    static JudgedValue atLeast(String name, double value, double limit) {
        boolean held = value >= limit && Double.isFinite(value - limit);
        return new JudgedValue(name, value, held, limit, "at least " + text(limit), Double.NaN);
    }

    /** @param sign 1 if the value must be above the previous one, and −1 if below */
    static JudgedValue beyond(String name, double value, double previous, int sign) {
        boolean held = sign * (value - previous) > 0 && Double.isFinite(value - previous);
        String demand = (sign > 0 ? "more" : "less") + " than the previous run's " + text(previous);
        return new JudgedValue(name, value, held, previous, demand, Double.NaN);
    }

    String sentence() {
        return name + " is " + text(value) + "; expected " + demand;
    }

    /** Measures are made of speeds and radii of size 1, so even a small one has the round-off of that size. */
    static Measurement measurement(String name, double value, double ideal) {
        return new Measurement(name, value, ideal, Math.max(1, Math.abs(value)));
    }

    private static String text(double number) {
        return Numbers.brief(number, DIGITS);
    }
}
