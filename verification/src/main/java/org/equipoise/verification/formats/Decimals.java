package org.equipoise.verification.formats;

import java.math.BigInteger;

/**
 * Turns digits and a power of ten into the nearest double, by one product with the leading 64 bits of the power. A
 * library's parser would have to read the digits a second time, which takes as long as all the rest of reading a file.
 */
final class Decimals {
    /** Within these powers, no number of up to 19 digits overflows or is subnormal. */
    private static final int WIDEST = 280;

    // Each power of ten, rounded down, is bits · 2^shift. They are worked out as they are met.
    private final long[] bits = new long[2 * WIDEST + 1];
    private final int[] shifts = new int[2 * WIDEST + 1];

    /** {@code digits} is unsigned and not zero. NaN means that 64 bits do not tell which way to round. */
    double nearest(long digits, int power) {
        if (Math.abs(power) > WIDEST) {
            return Double.NaN;
        }
        if (bits[power + WIDEST] == 0) {
            learn(power);
        }
        long factor = bits[power + WIDEST];
        int zeros = Long.numberOfLeadingZeros(digits);
        long scaled = digits << zeros;
        // Both have their top bit set, which these two terms make up for in a signed product.
        long high = Math.multiplyHigh(scaled, factor) + scaled + factor;
        int dropped = high < 0 ? 11 : 10;
        long beyondHalf = (high & ((1L << dropped) - 1)) - (1L << (dropped - 1));
        // The true product is at least high, and less than high + 2.
        if (beyondHalf == 0 || beyondHalf == -1) {
            return Double.NaN;
        }
        long mantissa = (high >>> dropped) + (beyondHalf > 0 ? 1 : 0);
        long exponent = (long) shifts[power + WIDEST] - zeros + Long.SIZE + dropped + 52 + Double.MAX_EXPONENT;
        return Double.longBitsToDouble(((exponent - 1) << 52) + mantissa);
    }

    private void learn(int power) {
        BigInteger size = BigInteger.TEN.pow(Math.abs(power));
        int shift = power < 0 ? -size.bitLength() - 63 : size.bitLength() - 64;
        BigInteger leading = power < 0 ? BigInteger.ONE.shiftLeft(-shift).divide(size) : size.shiftRight(shift);
        bits[power + WIDEST] = leading.longValue();
        shifts[power + WIDEST] = shift;
    }
}
