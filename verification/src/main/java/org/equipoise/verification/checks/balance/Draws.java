package org.equipoise.verification.checks.balance;

import java.util.Random;
import org.equipoise.verification.io.Numbers;

/** Seeded numbers of four digits, so that a failure's settings are short enough to read. */
final class Draws {
    private final Random random;

    Draws(long seed) {
        // The algorithm of Random is specified, so a seed gives the same numbers on every JDK.
        random = new Random(seed);
    }

    /** True one time in the given number. */
    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    double uniform(double from, double to) {
        return rounded(from + (to - from) * random.nextDouble());
    }

    double logUniform(double from, double to) {
        return rounded(from * StrictMath.pow(to / from, random.nextDouble()));
    }

    /** Each end of the range one time in six, since faults live at the edges. Otherwise it is log-uniform. */
    double withEdges(double from, double to) {
        return switch (random.nextInt(6)) {
            case 0 -> from;
            case 1 -> to;
            default -> Math.max(from, Math.min(to, logUniform(from, to)));
        };
    }

    /** An odd number from 33 to 95. */
    int cells() {
        return 33 + 2 * random.nextInt(32);
    }

    static double rounded(double value) {
        return Double.parseDouble(Numbers.brief(value, 4));
    }
}
