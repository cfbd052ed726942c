package org.equipoise.solver.method;

import org.equipoise.solver.internal.Kernel;

/** One Runge-Kutta stage's state. Rates are summed first, so rates at round-off leave a state exactly as it was. */
final class Combination {
    private final Physics physics;
    private final Team team;
    private final double[][][] rates;
    private final Team.Job job = this::formStretch;
    private double[][] state = new double[0][];
    private double[][] into = new double[0][];
    private double[] weights = new double[0];
    private double length;

    /** The rates are those of each stage. */
    Combination(Physics physics, Team team, double[][][] rates) {
        this.physics = physics;
        this.team = team;
        this.rates = rates;
    }

    /** Returns whether every cell of the result is admissible. */
    boolean form(double[][] state, double[] weights, double length, double[][] into) {
        // A lambda that captured these would be allocated in every stage.
        this.state = state;
        this.weights = weights;
        this.length = length;
        this.into = into;
        return team.largest(job) == 0;
    }

    private double formStretch(int worker, int from, int to) {
        int last = weights.length - 1;
        for (int variable = 0; variable < state.length; variable++) {
            double[] start = state[variable];
            double[] result = into[variable];
            for (int term = 0; term <= last; term++) {
                double[] rate = rates[term][variable];
                double weight = length * weights[term];
                if (last == 0) {
                    CombinationLoops.onlyTerm(this, from, to, start, weight, rate, result);
                } else if (term == 0) {
                    CombinationLoops.firstTerm(this, from, to, weight, rate, result);
                } else if (term < last) {
                    CombinationLoops.middleTerm(this, from, to, weight, rate, result);
                } else {
                    CombinationLoops.lastTerm(this, from, to, start, weight, rate, result);
                }
            }
        }
        return physics.admitsAll(into, from, to) ? 0 : 1;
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
