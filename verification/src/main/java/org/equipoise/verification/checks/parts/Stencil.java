package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What a reconstruction is given for one cell. */
record Stencil(double backward, double forward, double smooth) {
    private static final long SEED = 1984;
    private static final double[] PLAIN = {0, 1, -1, 2, -2, 3, -3, 0.5, -0.5, 10, -10};
    private static final double[] AWKWARD = {0.999999, -0.999999, 1e-3, -1e-3, 1e3, -1e3, 1e-15, -1e-15};
    private static final int DRAWS = 400;

    /** Flat data, lines, steps and extrema in small round numbers, both rough and smooth. */
    static List<Stencil> plain() {
        List<Stencil> stencils = new ArrayList<>();
        for (double smooth : new double[] {1, 0.01, 100}) {
            for (int last = 0; last < PLAIN.length; last++) {
                for (int other = 0; other <= last; other++) {
                    stencils.add(new Stencil(PLAIN[other], PLAIN[last], smooth));
                    stencils.add(new Stencil(PLAIN[last], PLAIN[other], smooth));
                }
            }
        }
        return stencils.stream().distinct().toList();
    }

    /** The plain ones, then sides that nearly cancel or lie far apart, and then seeded draws. */
    static List<Stencil> varied() {
        List<Stencil> stencils = new ArrayList<>(plain());
        for (double side : AWKWARD) {
            for (double unit : new double[] {1, -1}) {
                stencils.add(new Stencil(side, unit, 1));
                stencils.add(new Stencil(unit, side, 1));
            }
        }
        Random random = new Random(SEED);
        for (int draw = 0; draw < DRAWS; draw++) {
            double forward = Math.scalb(2 * random.nextDouble() - 1, random.nextInt(9) - 4);
            stencils.add(new Stencil(2 * random.nextDouble() - 1, forward, Math.scalb(1.0, random.nextInt(25) - 16)));
        }
        return stencils;
    }

    /** The same data in other units, and upside down if the factor is negative. */
    Stencil times(double factor) {
        return new Stencil(factor * backward + 0.0, factor * forward + 0.0, Math.abs(factor) * smooth);
    }

    Stencil mirrored() {
        return new Stencil(0.0 - forward, 0.0 - backward, smooth);
    }

    double size() {
        return Math.max(Math.abs(backward), Math.abs(forward));
    }
}
