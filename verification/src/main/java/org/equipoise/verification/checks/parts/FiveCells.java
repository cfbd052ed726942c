package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** What a five-cell reconstruction is given for the cell {@code c}. */
record FiveCells(double a, double b, double c, double d, double e, double smooth) {
    /** With this {@code smooth}, differences of about 1 are rough, so nonlinear weights are at work. */
    static final double ROUGH = 0x1p-10;

    private static final long SEED = 1996;
    private static final double[] PLAIN = {0, 1, -2};
    private static final int DRAWS = 200;

    /** @param mean by the cell's offset, from −2 to 2 */
    static FiveCells of(IntToDoubleFunction mean, double smooth) {
        return new FiveCells(
                mean.applyAsDouble(-2),
                mean.applyAsDouble(-1),
                mean.applyAsDouble(0),
                mean.applyAsDouble(1),
                mean.applyAsDouble(2),
                smooth);
    }

    /** Flat data, steps, spikes and zigzags in small round numbers, both rough and smooth. */
    static List<FiveCells> plain() {
        List<FiveCells> all = new ArrayList<>();
        for (double smooth : new double[] {1, 0.01}) {
            for (int code = 0; code < 243; code++) {
                all.add(new FiveCells(
                        PLAIN[code / 81],
                        PLAIN[code / 27 % 3],
                        PLAIN[code / 9 % 3],
                        PLAIN[code / 3 % 3],
                        PLAIN[code % 3],
                        smooth));
            }
            all.add(of(cell -> cell, smooth));
            all.add(of(cell -> cell * cell, smooth));
        }
        return all;
    }

    /** The plain ones, and then seeded draws. */
    static List<FiveCells> varied() {
        List<FiveCells> all = new ArrayList<>(plain());
        Random random = new Random(SEED);
        for (int draw = 0; draw < DRAWS; draw++) {
            all.add(of(
                    cell -> Math.scalb(2 * random.nextDouble() - 1, random.nextInt(9) - 4),
                    Math.scalb(1.0, random.nextInt(25) - 16)));
        }
        return all;
    }

    /** The same data in other units, and upside down if the factor is negative. */
    FiveCells times(double factor) {
        return of(cell -> factor * at(cell) + 0.0, Math.abs(factor) * smooth);
    }

    FiveCells plus(IntToDoubleFunction change) {
        return of(cell -> at(cell) + change.applyAsDouble(cell), smooth);
    }

    /** The same data with one cell raised. */
    FiveCells raised(int offset, double change) {
        return plus(cell -> cell == offset ? change : 0);
    }

    FiveCells withSmooth(double value) {
        return of(this::at, value);
    }

    FiveCells mirrored() {
        return of(cell -> at(-cell), smooth);
    }

    double size() {
        double ends = Math.max(Math.abs(a), Math.abs(e));
        return Math.max(Math.max(ends, Math.abs(c)), Math.max(Math.abs(b), Math.abs(d)));
    }

    double at(int offset) {
        return switch (offset) {
            case -2 -> a;
            case -1 -> b;
            case 0 -> c;
            case 1 -> d;
            default -> e;
        };
    }
}
