package org.equipoise.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** How the faces of a mesh are spread between its two ends. Immutable. */
public final class Spacing {
    public static final Spacing UNIFORM = of("uniform", s -> s);

    /** A prime, so that a wiggle with a round period cannot hide between the probes. */
    private static final int PROBES = 1009;

    private final String name;
    private final DoubleUnaryOperator rising;
    private final double[] probes;

    private Spacing(String name, DoubleUnaryOperator rising, double[] probes) {
        this.name = name;
        this.rising = rising;
        this.probes = probes;
    }

    /**
     * Faces at equal steps of s from 0 to 1. The function's values are shifted and scaled to fit the mesh's ends.
     *
     * @throws IllegalArgumentException if the function is not finite or does not rise
     */
    public static Spacing of(String name, DoubleUnaryOperator rising) {
        double[] probes = new double[PROBES + 1];
        double last = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe <= PROBES; probe++) {
            double s = (double) probe / PROBES;
            double value = rising.applyAsDouble(s);
            if (!(value > last && Double.isFinite(value))) {
                throw new IllegalArgumentException("the spacing must rise as s goes from 0 to 1, but " + name + " is "
                        + value + " at s = " + (float) s + (Double.isFinite(value) ? ", after " + last : ""));
            }
            probes[probe] = value;
            last = value;
        }
        return new Spacing(name, rising, probes);
    }

    /** On a mesh between these two radii, each cell is as wide for its radius as any other. */
    public static Spacing logarithmic(double innerRadius, double outerRadius) {
        if (!(innerRadius > 0 && outerRadius > innerRadius)) {
            throw new IllegalArgumentException("a logarithmic mesh needs 0 < inner < outer, but its ends are "
                    + innerRadius + " and " + outerRadius);
        }
        double growth = StrictMath.log1p((outerRadius - innerRadius) / innerRadius);
        return of("logarithmic", s -> StrictMath.expm1(s * growth));
    }

    /** The share of the mesh's length that the first share s of its cells take up. */
    double share(double s) {
        return (rising.applyAsDouble(s) - probes[0]) / (probes[PROBES] - probes[0]);
    }

    /** Functions cannot be compared, so two of the same name count as equal if they agree at every probe. */
    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof Spacing spacing
                        && name.equals(spacing.name)
                        && Arrays.equals(probes, spacing.probes));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, probes[PROBES / 2]);
    }

    @Override
    public String toString() {
        return name;
    }
}
