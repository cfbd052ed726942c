package org.equipoise.verification.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Prints numbers with the same digits on every JDK and in every locale, which {@code Double.toString} and {@code
 * String.format} do not. Values that are not finite print as NaN, Infinity and -Infinity.
 */
public final class Numbers {
    private Numbers() {}

    /** The shortest digits that read back as the same double: 50, 0.1, 2.5e-7. */
    public static String exact(double value) {
        String text = NumberOutput.toString(value, true);
        return text.endsWith(".0")
                ? text.substring(0, text.length() - 2)
                : text.replace(".0E", "e").replace('E', 'e');
    }

    /** At most four significant digits, for messages: 0.5, 2241, 1.014e-7. */
    public static String brief(double value) {
        return brief(value, 4);
    }

    /** At most {@code digits} significant digits, with no trailing zeros. */
    public static String brief(double value, int digits) {
        return isPlain(value) ? general(round(value, digits).stripTrailingZeros(), digits) : exact(value + 0.0);
    }

    /** Exactly {@code digits} significant digits: 0.970, 2.24e3, 1.00e-7. */
    public static String significant(double value, int digits) {
        return isPlain(value) ? general(round(value, digits), digits) : exact(value + 0.0);
    }

    /** Exactly {@code digits} significant digits, always with an exponent: 9.70e-1. Zero is 0. */
    public static String scientific(double value, int digits) {
        return isPlain(value) ? withExponent(round(value, digits)) : exact(value + 0.0);
    }

    /** Exactly {@code decimals} digits after the point: 1.98. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : exact(value);
    }

    private static boolean isPlain(double value) {
        return Double.isFinite(value) && value != 0;
    }

    private static BigDecimal round(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }

    private static String general(BigDecimal value, int digits) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -3 && exponent < digits ? value.toPlainString() : withExponent(value);
    }

    private static String withExponent(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
