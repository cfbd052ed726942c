package org.equipoise.solver.method;

import org.equipoise.solver.internal.Kernel;

/** One Runge-Kutta stage's state. Rates are summed first, so rates at round-off leave a state exactly as it was. */
final class Combination {
    private final int end;

    Combination(Grid grid) {
        end = grid.end;
    }

    void form(double[][] state, double[] weights, double length, double[][][] rates, double[][] into) {
        int last = weights.length - 1;
        for (int variable = 0; variable < state.length; variable++) {
            double[] start = state[variable];
            double[] result = into[variable];
            for (int term = 0; term <= last; term++) {
                double[] rate = rates[term][variable];
                double weight = length * weights[term];
                if (last == 0) {
                    CombinationLoops.onlyTerm(this, Grid.GHOSTS, end, start, weight, rate, result);
                } else if (term == 0) {
                    CombinationLoops.firstTerm(this, Grid.GHOSTS, end, weight, rate, result);
                } else if (term < last) {
                    CombinationLoops.middleTerm(this, Grid.GHOSTS, end, weight, rate, result);
                } else {
                    CombinationLoops.lastTerm(this, Grid.GHOSTS, end, start, weight, rate, result);
                }
            }
        }
    }

    @Kernel
    void onlyTerm(int cell, double[] start, double weight, double[] rate, double[] result) {
        result[cell] = start[cell] + weight * rate[cell];
    }

    @Kernel
    void firstTerm(int cell, double weight, double[] rate, double[] result) {
        result[cell] = weight * rate[cell];
    }

    @Kernel
    void middleTerm(int cell, double weight, double[] rate, double[] result) {
        result[cell] += weight * rate[cell];
    }

    @Kernel
    void lastTerm(int cell, double[] start, double weight, double[] rate, double[] result) {
        result[cell] = start[cell] + (result[cell] + weight * rate[cell]);
    }
}
