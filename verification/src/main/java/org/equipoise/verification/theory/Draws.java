package org.equipoise.verification.theory;

import java.util.Random;
import org.equipoise.verification.io.Numbers;

/** Seeded numbers of four digits, so that a failure's settings are short enough to read. */
public final class Draws {
    private final Random random;

    public Draws(long seed) {
        // The algorithm of Random is specified, so a seed gives the same numbers on every JDK.
        random = new Random(seed);
    }

    /** True one time in the given number. */
    public boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    public double uniform(double from, double to) {
        return rounded(from + (to - from) * random.nextDouble());
    }

    public double logUniform(double from, double to) {
        return rounded(from * StrictMath.pow(to / from, random.nextDouble()));
    }

    /** Each end of the range one time in six, since faults live at the edges. Otherwise it is log-uniform. */
    public double withEdges(double from, double to) {
        return switch (random.nextInt(6)) {
            case 0 -> from;
            case 1 -> to;
            default -> Math.max(from, Math.min(to, logUniform(from, to)));
        };
    }

    /** An odd number from 33 to 95. */
    public int cells() {
        return 33 + 2 * random.nextInt(32);
    }

    public static double rounded(double value) {
        return Double.parseDouble(Numbers.brief(value, 4));
    }
}
