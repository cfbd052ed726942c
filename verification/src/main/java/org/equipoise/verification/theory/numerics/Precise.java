package org.equipoise.verification.theory.numerics;

import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The functions that are needed in double-double precision (about 32 digits). */
public final class Precise {
    private static final DD LOG_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
    private static final double SQRT_2 = Math.sqrt(2);

    /** The series' argument is below 0.03, so 21 terms reach 1e-32, and plain doubles do from the 11th on. */
    private static final int TERMS = 21;

    private static final DD[] ODD_RECIPROCALS =
            IntStream.range(0, 10).mapToObj(n -> DD.fromQuotient(1, 2 * n + 1)).toArray(DD[]::new);

    private Precise() {}

    public static DD oneMinusSquare(double value) {
        return DD.ofDifference(1, value).multiply(DD.ofSum(1, value));
    }

    public static DD logRatio(DD a, DD b) {
        return logRatio(a, b, a.subtract(b));
    }

    /** ln(a/b) for positive a and b, as 2 atanh((a − b)/(a + b)): near 0 it has as many digits as a − b has. */
    public static DD logRatio(DD a, DD b, DD difference) {
        int halvings = Math.getExponent(a.hi() / b.hi() * SQRT_2);
        DD scaled = a.scalb(-halvings);
        DD argument = (halvings == 0 ? difference : scaled.subtract(b)).divide(scaled.add(b));
        DD square = argument.square();
        double tail = 0;
        for (int n = TERMS - 1; n >= ODD_RECIPROCALS.length; n--) {
            tail = tail * square.hi() + 1.0 / (2 * n + 1);
        }
        DD sum = DD.of(tail);
        for (int n = ODD_RECIPROCALS.length - 1; n >= 0; n--) {
            sum = sum.multiply(square).add(ODD_RECIPROCALS[n]);
        }
        return sum.multiply(argument).scalb(1).add(LOG_2.multiply(halvings));
    }

    public static double atanh(double value) {
        return logRatio(DD.ofSum(1, value), DD.ofDifference(1, value)).doubleValue() / 2;
    }

    public static double exp(DD exponent) {
        double leading = StrictMath.exp(exponent.hi());
        return Double.isFinite(leading) ? leading + leading * exponent.lo() : leading;
    }
}
