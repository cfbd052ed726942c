package org.equipoise.verification.theory.numerics;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals of smooth functions, to rounding error. */
public final class Integrals {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);
    private static final int PANELS = 64;

    private Integrals() {}

    /** Negative if the limits are in decreasing order. */
    public static double of(UnivariateFunction function, double from, double to) {
        double width = (to - from) / PANELS;
        double sum = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            double start = from + panel * width;
            sum += RULE.integrate(x -> function.value(start + x * width));
        }
        return sum * width;
    }
}
