package org.equipoise.verification.baselines;

import java.util.List;
import org.equipoise.verification.io.Numbers;

/**
 * A recorded number that is no longer the same.
 *
 * @param before NaN for a number that is new
 * @param after NaN for a number that is gone
 * @param ideal the best possible value, or NaN
 * @param roundOff the largest change that rounding explains
 */
record NumberChange(String name, double before, double after, double ideal, double roundOff) {
    static final List<String> HEADER = List.of("number", "baseline", "now", "change", "verdict");

    boolean isRoundOff() {
        return Math.abs(after - before) <= roundOff;
    }

    /** "better" or "worse", or empty where neither applies. */
    String direction() {
        double gain = Math.abs(before - ideal) - Math.abs(after - ideal);
        return gain > 0 ? "better" : gain < 0 ? "worse" : "";
    }

    /** For ranking: the change as a fraction of the larger value. */
    double weight() {
        return Math.abs(after - before) / Math.max(Math.abs(before), Math.abs(after));
    }

    /** @param said the direction that the sentence before this one gives */
    String sentence(String said) {
        if (Double.isNaN(before + after)) {
            return name + " is " + verdict();
        }
        return name + " went from " + shown(before) + " to " + shown(after) + " (" + change()
                + (direction().isEmpty() || direction().equals(said) ? "" : ", " + direction()) + ")";
    }

    List<String> row() {
        return List.of(name, shown(before), shown(after), change(), verdict());
    }

    private String verdict() {
        if (Double.isNaN(before + after)) {
            return Double.isNaN(before) ? "new" : "gone";
        }
        return isRoundOff() ? "round-off" : direction().isEmpty() ? "moved" : direction();
    }

    private String change() {
        if (Double.isNaN(before + after)) {
            return "-";
        }
        double percent = 100 * (after - before) / Math.abs(before);
        return (after > before ? "+" : "")
                + (Math.abs(percent) >= 0.01 && Math.abs(percent) < 1000
                        ? Numbers.brief(percent, 3) + "%"
                        : Numbers.brief(after - before, 3));
    }

    /** With enough digits to tell the two apart. */
    private String shown(double value) {
        int digits = 4;
        while (digits < 16 && Numbers.brief(before, digits).equals(Numbers.brief(after, digits))) {
            digits++;
        }
        return Double.isNaN(value) ? "-" : Numbers.brief(value, digits + 1);
    }
}
