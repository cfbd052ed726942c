package org.equipoise.verification.analysis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.verification.io.NumberText;

/** A number as it was printed. {@code unit} is one in its last printed digit: 1e-9 for 1.01e-7. */
public record PublishedNumber(String printed, double value, double unit) {
    /**
     * Rounding moves a value by up to half a unit. A value on the boundary, such as 2250.7650 printed as 2250.77, is
     * rounded either way depending on its own last bits, so a hundredth of a unit more is allowed.
     */
    public static final double UNITS_ALLOWED = 0.51;

    private static final double[] POWERS = IntStream.rangeClosed(NumberText.EXACT, 308)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();

    /** Empty if the text is not a finite number. */
    public static Optional<PublishedNumber> parse(String printed) {
        double value = NumberText.parse(printed).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        return Optional.of(new PublishedNumber(printed.strip(), value, powerOfTen(NumberText.lastDigit(printed))));
    }

    /** Throws IllegalArgumentException if the text is not a finite number. */
    public static PublishedNumber of(String printed) {
        return parse(printed).orElseThrow(() -> new IllegalArgumentException("'" + printed + "' is not a number"));
    }

    /** The double nearest to a power of ten; zero for one that is too small. */
    public static double powerOfTen(int exponent) {
        return POWERS[Math.max(NumberText.EXACT, Math.min(308, exponent)) - NumberText.EXACT];
    }

    public double tolerance() {
        return UNITS_ALLOWED * unit;
    }

    /** Whether {@code measured} would be printed like this. A smaller value does not match, and nor does NaN. */
    public boolean matches(double measured) {
        return Math.abs(measured - value) <= tolerance();
    }

    /** Whether {@code measured} is a match or smaller in size, for published errors that are rounding noise. */
    public boolean bounds(double measured) {
        return Math.abs(measured) <= Math.abs(value) + tolerance();
    }

    @Override
    public String toString() {
        return printed;
    }
}
