package org.equipoise.verification.analysis;

import java.util.function.DoubleUnaryOperator;

/**
 * Order, extrapolation and grid convergence index from a quantity on three meshes with any refinement ratios, after
 * Celik et al., J. Fluids Eng. 130 (2008) 078001. Their absolute value is not taken: an order keeps its sign, so that
 * a series that diverges is not mistaken for one that converges.
 */
public final class Richardson {
    public static final double SAFETY_FACTOR = 1.25;

    /** Roache's factor for an order that was assumed, and not observed. */
    private static final double CAUTIOUS_SAFETY_FACTOR = 3;

    private static final double HIGHEST_ORDER = 200;

    private Richardson() {}

    /**
     * The p for which f = f0 + c h^p fits three values, given their two changes and the two ratios of spacings (each
     * above 1). If the changes differ in sign, c alternates in sign. NaN if a change is zero or not finite.
     */
    public static double order(double coarseChange, double fineChange, double coarseRatio, double fineRatio) {
        double shrinkage = StrictMath.log(Math.abs(coarseChange)) - StrictMath.log(Math.abs(fineChange));
        if (!Double.isFinite(shrinkage)) {
            return Double.NaN;
        }
        double logCoarse = StrictMath.log(coarseRatio);
        double logFine = StrictMath.log(fineRatio);
        if (logCoarse == logFine) {
            return shrinkage / logFine;
        }
        boolean alternates = (coarseChange > 0) != (fineChange > 0);
        // This rises with p, so bisection finds the one root; Celik's fixed-point iteration fails for wide ratios.
        DoubleUnaryOperator predicted =
                p -> p * logFine + logTerm(p, logCoarse, alternates) - logTerm(p, logFine, alternates);
        double low = -HIGHEST_ORDER;
        double high = HIGHEST_ORDER * 1.001;
        for (int halving = 0; halving < 64; halving++) {
            double middle = (low + high) / 2;
            if (predicted.applyAsDouble(middle) < shrinkage) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** ln |r^p ∓ 1|, without overflow. */
    private static double logTerm(double order, double logRatio, boolean alternates) {
        double exponent = order * logRatio;
        double small = -Math.abs(exponent);
        return Math.max(exponent, 0)
                + StrictMath.log(alternates ? 1 + StrictMath.exp(small) : -StrictMath.expm1(small));
    }

    /** What must be added to the finest value to reach zero spacing; {@code change} is finest minus next finest. */
    public static double correction(double change, double ratio, double order) {
        return change / StrictMath.expm1(order * StrictMath.log(ratio));
    }

    /** The fine mesh's grid convergence index, as a fraction of {@code size}; NaN if that is zero. */
    public static double gci(double change, double size, double ratio, double order) {
        return size == 0 ? Double.NaN : SAFETY_FACTOR * Math.abs(correction(change, ratio, order) / size);
    }

    /** The same for an order that was assumed. */
    static double cautiousGci(double change, double size, double ratio, double order) {
        return CAUTIOUS_SAFETY_FACTOR / SAFETY_FACTOR * gci(change, size, ratio, order);
    }
}
