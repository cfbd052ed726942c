package org.equipoise.verification.theory.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** Polynomials that stand in, on one interval, for the components of a function that is costly to evaluate. */
public final class Patch {
    public static final int TERMS = 12;

    private static final Chebyshev RULE = new Chebyshev(TERMS);
    private static final double NARROWEST = 0x1p-32;
    private static final int MOST_PATCHES = 512;

    private final double from;
    private final double to;
    private final double scale;
    private final double[][] samples = new double[TERMS][];
    private final double[][] series;

    private Patch(DoubleFunction<double[]> function, double from, double to, double scale) {
        this.scale = scale;
        this.from = from;
        this.to = to;
        Arrays.setAll(samples, point -> function.apply(RULE.point(point, from, to)));
        this.series = new double[samples[0].length][];
        Arrays.setAll(series, component -> RULE.series(samples, component));
    }

    /**
     * Halves an interval until each patch is right to the tolerance, relative to its largest component, or is so narrow
     * that it must hold a jump.
     */
    public static List<Patch> cover(DoubleFunction<double[]> function, double from, double to, double tolerance) {
        List<Patch> patches = new ArrayList<>();
        // Near zero, a position's own size would let a patch shrink for ever.
        double scale = from > 0 ? from : to - from;
        int pieces = 16;
        for (int i = 0; i < pieces; i++) {
            double end = i == pieces - 1 ? to : from + (to - from) * (i + 1) / pieces;
            refine(function, from + (to - from) * i / pieces, end, scale, tolerance, patches);
        }
        return patches;
    }

    private static void refine(
            DoubleFunction<double[]> function,
            double from,
            double to,
            double scale,
            double tolerance,
            List<Patch> patches) {
        Patch patch = new Patch(function, from, to, scale);
        if (patch.isNarrow() || patch.isRightTo(tolerance)) {
            patches.add(patch);
            Require.that(patches.size() <= MOST_PATCHES, "the data are too rough for an exact solution");
        } else {
            refine(function, from, (from + to) / 2, scale, tolerance, patches);
            refine(function, (from + to) / 2, to, scale, tolerance, patches);
        }
    }

    /** The first patch with a property that all later ones share; the last patch if none has it. */
    public static Patch first(List<Patch> patches, Predicate<Patch> property) {
        int low = 0;
        int high = patches.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (property.test(patches.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return patches.get(low);
    }

    private boolean isRightTo(double tolerance) {
        double size = 0;
        double tail = 0;
        for (double[] terms : series) {
            size = Math.max(size, Math.abs(terms[0]) + Math.abs(terms[1]));
            tail = Math.max(tail, Math.abs(terms[TERMS - 1]) + Math.abs(terms[TERMS - 2]));
        }
        return tail <= tolerance * size;
    }

    public boolean isNarrow() {
        return to - from <= NARROWEST * Math.max(scale, Math.abs(to));
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public double sample(int point, int component) {
        return samples[point][component];
    }

    /** Adds a multiple of one component's series to a sum. */
    public void addSeries(int component, double factor, double[] sum) {
        double[] terms = series[component];
        for (int degree = 0; degree < TERMS; degree++) {
            sum[degree] += factor * terms[degree];
        }
    }

    /** Maps the patch's interval to [−1, 1]. */
    public double scaled(double x) {
        return (2 * x - from - to) / (to - from);
    }

    public double valueAtScaled(int component, double scaled) {
        return Chebyshev.sum(series[component], scaled);
    }
}
