package org.equipoise.verification.analysis;

import java.math.BigDecimal;
import java.util.Optional;
import org.equipoise.verification.io.NumberText;

/** A number as it was printed. {@code unit} is one in its last printed digit: 1e-9 for 1.01e-7. */
public record PublishedNumber(String printed, double value, double unit) {
    /**
     * Rounding moves a value by up to half a unit. A value on the boundary, such as 2250.7650 printed as 2250.77, is
     * rounded either way depending on its own last bits, so a hundredth of a unit more is allowed.
     */
    public static final double UNITS_ALLOWED = 0.51;

    /** Empty if the text is not a finite number. */
    public static Optional<PublishedNumber> parse(String printed) {
        return NumberText.decimal(printed)
                .map(digits -> new PublishedNumber(printed.strip(), digits.doubleValue(), unit(digits, printed)))
                .filter(number -> Double.isFinite(number.value) && Double.isFinite(number.unit));
    }

    /** Throws IllegalArgumentException if the text is not a finite number. */
    public static PublishedNumber of(String printed) {
        return parse(printed).orElseThrow(() -> new IllegalArgumentException("'" + printed + "' is not a number"));
    }

    /** Scientific notation prints any small value with its own exponent, so 0.00e+00 stands for exactly zero. */
    private static double unit(BigDecimal digits, String printed) {
        boolean scientificZero = digits.signum() == 0 && printed.chars().anyMatch(Character::isLetter);
        return scientificZero ? 0 : digits.ulp().doubleValue();
    }

    public double tolerance() {
        return UNITS_ALLOWED * unit;
    }

    /** Whether {@code measured} would be printed like this. Too small is a mismatch too, and so is NaN. */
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
