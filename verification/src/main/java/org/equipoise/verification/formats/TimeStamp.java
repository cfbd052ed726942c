package org.equipoise.verification.formats;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;

/**
 * The time of the solution, as a file states it.
 *
 * @param precision how far the true time may be from the printed one
 * @param line 0 in a file without lines
 */
public record TimeStamp(double value, double precision, int line) {
    /** The words before it must not make it another time, such as the wall time or the start time. */
    private static final Pattern STAMP = Pattern.compile(
            "(?:^|[,;(\\d]|(?i:\\b(?:at|for|sim|simulation|physical|current"
                    + "|output|snapshot|solution)))[\\s_]*+(?:(?i:(?:solution)?time(?: value)?)(?: ?[\\[(]\\w++[\\])])?\\s*+[=:]"
                    + "|t\\s*+=|(?<=^\\s{0,9}|at )(?i:time) )\\s*+([-+]?[.\\d]++(?:[eEdD][-+]?\\d++)?)(?![-:/\\d]|,\\d)");

    public static TimeStamp exactly(double value) {
        return new TimeStamp(value, 0, 0);
    }

    /** The time that a comment or a title gives. A line with several, such as a header of columns, gives none. */
    static Optional<TimeStamp> in(FileLine line) {
        if (line.text().indexOf('t') < 0 && line.text().indexOf('T') < 0) {
            return Optional.empty();
        }
        Matcher stamp = STAMP.matcher(line.content());
        if (!stamp.find()) {
            return Optional.empty();
        }
        String printed = stamp.group(1);
        return stamp.find() ? Optional.empty() : of(printed, line.number());
    }

    static Optional<TimeStamp> of(String printed, int line) {
        double value = NumberText.parse(printed).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        // Programs drop trailing zeros, so "1" does not stand for anything from 0.5 to 1.5.
        double rounding = 0.51 * StrictMath.pow(10, NumberText.lastDigit(printed));
        return Optional.of(new TimeStamp(value, Math.min(rounding, 1e-3 * Math.abs(value)), line));
    }

    /** Whether the two could be the same time, rounded. */
    public boolean matches(TimeStamp other) {
        return Math.abs(value - other.value) <= Math.max(precision, other.precision) + 1e-9 * Math.abs(value);
    }

    @Override
    public String toString() {
        return Numbers.exact(value);
    }
}
