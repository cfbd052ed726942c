package org.equipoise.solver.expression;

/**
 * Powers with a fixed exponent, within 3 units in the last place, at a tenth of the cost of {@link StrictMath#pow}. A
 * base is 2^k m (1 + d), with m from a short list and d small. The first two factors' powers are looked up, and the
 * third's is a binomial series. Only + − × are used, so the bits are the same everywhere.
 */
final class PowerTable {
    /** Beyond this size of exponent the series is too short. */
    static final double LARGEST_EXPONENT = 8;

    private static final int FRACTION_BITS = 52;
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int BINADES = 2048;
    private static final int TERMS = 7;

    // One array holds the series' coefficients, then the power of each 2^k, of each m, and the inverse of each m.
    private static final int OF_BINADE = TERMS;
    private static final int OF_STEP = OF_BINADE + BINADES;
    private static final int INVERSE = OF_STEP + STEPS;

    private PowerTable() {}

    static double[] of(double exponent) {
        double[] table = new double[INVERSE + STEPS];
        table[0] = exponent;
        for (int term = 1; term < TERMS; term++) {
            table[term] = table[term - 1] * (exponent - term) / (term + 1);
        }
        for (int binade = 0; binade < BINADES; binade++) {
            table[OF_BINADE + binade] =
                    StrictMath.pow(Double.longBitsToDouble((long) binade << FRACTION_BITS), exponent);
        }
        for (int step = 0; step < STEPS; step++) {
            table[OF_STEP + step] = StrictMath.pow(1 + (double) step / STEPS, exponent);
            table[INVERSE + step] = 1 / (1 + (double) step / STEPS);
        }
        return table;
    }

    /** Called by the written loops. */
    static double raise(double base, double[] table) {
        long bits = Double.doubleToRawLongBits(base);
        double scale = table[OF_BINADE + ((int) (bits >>> FRACTION_BITS) & (BINADES - 1))];
        if (!(base > 0 && scale > 1e-300 && scale < 1e300)) {
            return StrictMath.pow(base, table[0]);
        }
        int step = (int) (bits >>> (FRACTION_BITS - STEP_BITS)) & (STEPS - 1);
        double d = (bits & ((1L << (FRACTION_BITS - STEP_BITS)) - 1)) * 0x1p-52 * table[INVERSE + step];
        double high = table[3] + d * (table[4] + d * (table[5] + d * table[6]));
        double series = d * (table[0] + d * (table[1] + d * (table[2] + d * high)));
        double nearby = scale * table[OF_STEP + step];
        return nearby + nearby * series;
    }
}
