package org.equipoise.verification.theory.numerics;

import java.util.function.BiConsumer;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** Integrals of smooth functions and of differential equations, to rounding error. */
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

    /** Carries a state through one unit of time, in place. {@code motion} is given a state, and writes its rates. */
    public static void advance(double[] state, double absoluteTolerance, BiConsumer<double[], double[]> motion) {
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return state.length;
            }

            @Override
            public void computeDerivatives(double time, double[] now, double[] rates) {
                motion.accept(now, rates);
            }
        };
        new DormandPrince853Integrator(0, 1, absoluteTolerance, 1e-15).integrate(equations, 0, state, 1, state);
    }
}
