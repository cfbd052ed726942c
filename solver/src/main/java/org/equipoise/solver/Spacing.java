package org.equipoise.solver;

import java.util.function.DoubleUnaryOperator;

/** How the faces of a mesh are spread between its two ends. Immutable. */
public final class Spacing {
    public static final Spacing UNIFORM = new Spacing("uniform", s -> s);

    /** A prime, so that a wiggle with a round period cannot hide between the probes. */
    private static final int PROBES = 1009;

    private final String name;
    private final DoubleUnaryOperator rising;
    private final double start;
    private final double rise;

    private Spacing(String name, DoubleUnaryOperator rising) {
        this.name = name;
        this.rising = rising;
        start = rising.applyAsDouble(0);
        rise = rising.applyAsDouble(1) - start;
    }

    /**
     * Faces at equal steps of s from 0 to 1. The function's values are shifted and scaled to fit the mesh's ends.
     *
     * @throws IllegalArgumentException if the function is not finite or does not rise
     */
    public static Spacing of(String name, DoubleUnaryOperator rising) {
        double last = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe <= PROBES; probe++) {
            double s = (double) probe / PROBES;
            double value = rising.applyAsDouble(s);
            if (!(value > last && Double.isFinite(value))) {
                throw new IllegalArgumentException("the spacing must rise as s goes from 0 to 1, but " + name + " is "
                        + value + " at s = " + (float) s + (Double.isFinite(value) ? ", after " + last : ""));
            }
            last = value;
        }
        return new Spacing(name, rising);
    }

    /** On a mesh between these two radii, each cell is as wide for its radius as any other. */
    public static Spacing logarithmic(double innerRadius, double outerRadius) {
        if (!(innerRadius > 0 && outerRadius > innerRadius)) {
            throw new IllegalArgumentException("a logarithmic mesh needs 0 < inner < outer, but its ends are "
                    + innerRadius + " and " + outerRadius);
        }
        double growth = StrictMath.log1p((outerRadius - innerRadius) / innerRadius);
        return new Spacing("logarithmic", s -> StrictMath.expm1(s * growth));
    }

    /** The share of the mesh's length that the first share s of its cells take up. */
    double share(double s) {
        return (rising.applyAsDouble(s) - start) / rise;
    }

    @Override
    public String toString() {
        return name;
    }
}
