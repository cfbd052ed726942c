package org.equipoise.verification.models;

import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.InitialData;

/** Steady states of the built-in models, found by bisection. */
final class KnownFlows {
    static final double G = 9.81;
    static final String BUMP = "max(0, 0.2 - 0.05*(x - 10)^2)";
    static final double JUMP = 11.665618384315364;

    private KnownFlows() {}

    static double bump(double x) {
        return Math.max(0, 0.2 - 0.05 * (x - 10) * (x - 10));
    }

    static InitialData lake(double level, DoubleUnaryOperator bottom) {
        return x -> new double[] {Math.max(0, level - bottom.applyAsDouble(x)), 0};
    }

    /** The flow over the bump with a given depth at its foot. */
    static InitialData river(double discharge, double depth) {
        double head = discharge * discharge / (2 * G * depth * depth) + depth;
        return x -> water(discharge, head - bump(x) - 1.5 * critical(discharge), depth > critical(discharge));
    }

    /** The flow that is critical on the crest, at x = 10. It is deep upstream. */
    static InitialData weir(double discharge, DoubleUnaryOperator belowCrest) {
        return x -> water(discharge, belowCrest.applyAsDouble(x), (x - 10) * discharge < 0);
    }

    static InitialData weir(double discharge) {
        return weir(discharge, x -> Math.min(0.2, 0.05 * (x - 10) * (x - 10)));
    }

    static InitialData hydraulicJump() {
        return x -> (x < JUMP ? weir(0.18) : river(0.18, 0.33)).at(x);
    }

    private static double critical(double discharge) {
        return StrictMath.cbrt(discharge * discharge / G);
    }

    /** The head beyond the critical one is written without a difference of large terms. */
    private static double[] water(double discharge, double spareHead, boolean deep) {
        double least = critical(discharge);
        double depth = Trials.root(
                h -> (h - least) * (h - least) * (2 * h + least) / (2 * h * h) - spareHead, least, deep ? 100 : 1e-6);
        return new double[] {depth, discharge / depth};
    }

    /** An isentropic gas with gamma = 1.4 and p = rho^1.4 in the potential x, with density 1 at x = 0. */
    static InitialData gas(double flow) {
        double sonic = StrictMath.pow(flow * flow / 1.4, 1 / 2.4);
        DoubleUnaryOperator energy = rho -> flow * flow / (2 * rho * rho) + 3.5 * StrictMath.pow(rho, 0.4);
        return x -> {
            double rho = Trials.root(
                    guess -> energy.applyAsDouble(guess) + x - energy.applyAsDouble(1), sonic, sonic < 1 ? 9 : 1e-3);
            return new double[] {rho, flow / rho, StrictMath.pow(rho, 1.4)};
        };
    }

    /** Michel's accretion with M = 1, gamma = 4/3 and the sonic point at r = 8. */
    static InitialData michel() {
        double sonic = 4.21875e-4;
        double flow = 64 * 0.25 * sonic;
        return r -> {
            DoubleUnaryOperator excess = rho -> StrictMath.pow(1 + 4 * StrictMath.cbrt(rho), 2)
                            * (1 - 2 / r + StrictMath.pow(flow / (rho * r * r), 2))
                    - 1.69 * 0.8125;
            double least = Trials.root(
                    rho -> excess.applyAsDouble(rho * (1 + 1e-6)) - excess.applyAsDouble(rho * (1 - 1e-6)), 1e-6, 1);
            double rho = r == 8 ? sonic : Trials.root(excess, least, r > 8 ? 1 : 1e-9);
            double u = flow / (rho * r * r);
            return new double[] {rho, -u / Math.sqrt(1 - 2 / r + u * u), rho * StrictMath.cbrt(rho)};
        };
    }
}
