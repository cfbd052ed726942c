package org.equipoise.solver.benchmarks;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How many times faster a scheme is than its baseline.
 *
 * @param noise the relative standard error
 */
record Ratio(double value, double noise) {
    /** The same code differs by up to this much from one JVM start to the next, with where its arrays fall. */
    private static final double LEAST_LOSS = 0.15;

    /** From the times per cell-step of each. Iterations within a fork are not independent, so only forks count. */
    static Ratio of(DescriptiveStatistics scheme, DescriptiveStatistics baseline, int forks) {
        double noise = StrictMath.hypot(spread(scheme), spread(baseline)) / Math.sqrt(forks);
        return new Ratio(baseline.getPercentile(50) / scheme.getPercentile(50), noise);
    }

    // The standard deviation that the quartiles imply, which one disturbed iteration does not move.
    private static double spread(DescriptiveStatistics times) {
        return (times.getPercentile(75) - times.getPercentile(25)) / (1.349 * times.getPercentile(50));
    }

    boolean slowerThan(Ratio stored) {
        double margin = Math.max(LEAST_LOSS, 3 * StrictMath.hypot(noise, stored.noise));
        return StrictMath.log(stored.value / value) > margin;
    }
}
