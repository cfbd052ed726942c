package org.equipoise.verification.theory;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** Puts a solution into its equations by finite differences, without automatic differentiation. */
public final class Residuals {
    private static final double STEP = 1e-3;

    private Residuals() {}

    public static double[] of(Equations equations, DoubleFunction<ExactProfile> solution, double time, double radius) {
        ExactProfile now = solution.apply(time);
        double[] byTime = slope(t -> equations.conserved(solution.apply(t).at(radius), radius), time);
        double[] byRadius = slope(r -> flux(equations, now.at(r), r), radius);
        double[] source = equations.source(now.at(radius), radius);
        double[] residual = new double[source.length];
        Arrays.setAll(residual, i -> byTime[i] + byRadius[i] - source[i]);
        return residual;
    }

    public static double[] flux(Equations equations, double[] state, double radius) {
        DerivativeStructure[] constants = Arrays.stream(state)
                .mapToObj(value -> new DerivativeStructure(0, 0, value))
                .toArray(DerivativeStructure[]::new);
        return Equations.values(equations.flux(constants, new DerivativeStructure(0, 0, radius)));
    }

    private static double[] slope(DoubleFunction<double[]> function, double x) {
        double[][] f = Arrays.stream(new double[] {-2, -1, 1, 2})
                .mapToObj(steps -> function.apply(x + steps * STEP))
                .toArray(double[][]::new);
        double[] slope = new double[f[0].length];
        Arrays.setAll(slope, i -> (8 * (f[2][i] - f[1][i]) - (f[3][i] - f[0][i])) / (12 * STEP));
        return slope;
    }
}
