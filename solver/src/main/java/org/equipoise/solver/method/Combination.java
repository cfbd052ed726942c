package org.equipoise.solver.method;

import org.equipoise.solver.internal.Kernel;

/** One Runge-Kutta stage's state. Rates are summed first, so rates at round-off leave a state exactly as it was. */
final class Combination {
    double[] start = new double[0];
    double[] rate = new double[0];
    double[] result = new double[0];
    double weight;

    private final int end;

    Combination(Grid grid) {
        end = grid.end;
    }

    void form(double[][] state, double[] weights, double length, double[][][] rates, double[][] into) {
        int last = weights.length - 1;
        for (int variable = 0; variable < state.length; variable++) {
            start = state[variable];
            result = into[variable];
            for (int term = 0; term <= last; term++) {
                rate = rates[term][variable];
                weight = length * weights[term];
                if (last == 0) {
                    CombinationLoops.onlyTerm(this, Grid.GHOSTS, end);
                } else if (term == 0) {
                    CombinationLoops.firstTerm(this, Grid.GHOSTS, end);
                } else if (term < last) {
                    CombinationLoops.middleTerm(this, Grid.GHOSTS, end);
                } else {
                    CombinationLoops.lastTerm(this, Grid.GHOSTS, end);
                }
            }
        }
    }

    @Kernel
    void onlyTerm(int cell) {
        result[cell] = start[cell] + weight * rate[cell];
    }

    @Kernel
    void firstTerm(int cell) {
        result[cell] = weight * rate[cell];
    }

    @Kernel
    void middleTerm(int cell) {
        result[cell] += weight * rate[cell];
    }

    @Kernel
    void lastTerm(int cell) {
        result[cell] = start[cell] + (result[cell] + weight * rate[cell]);
    }
}
