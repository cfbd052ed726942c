package org.equipoise.verification.theory.numerics;

/** Interpolation on [−1, 1] through a fixed number of Chebyshev points, the two ends among them. */
public final class Chebyshev {
    private final double[][] cosines;

    public Chebyshev(int points) {
        cosines = new double[points][points];
        for (int degree = 0; degree < points; degree++) {
            for (int point = 0; point < points; point++) {
                cosines[degree][point] = StrictMath.cos(Math.PI * degree * (points - 1 - point) / (points - 1));
            }
        }
    }

    public int points() {
        return cosines.length;
    }

    /** One of the points, in increasing order, scaled to an interval. */
    public double point(int index, double from, double to) {
        return index == points() - 1 ? to : from + (to - from) * (cosines[1][index] + 1) / 2;
    }

    /** The series of one component, from samples indexed by point and then by component. */
    public double[] series(double[][] samples, int component) {
        int last = points() - 1;
        double[] series = new double[points()];
        for (int degree = 0; degree <= last; degree++) {
            for (int point = 0; point <= last; point++) {
                series[degree] += (point % last == 0 ? 0.5 : 1) * samples[point][component] * cosines[degree][point];
            }
            series[degree] *= (degree % last == 0 ? 1.0 : 2.0) / last;
        }
        return series;
    }

    /** Clenshaw's recurrence, for x from −1 to 1. */
    public static double sum(double[] series, double x) {
        double next = 0;
        double afterNext = 0;
        for (int degree = series.length - 1; degree > 0; degree--) {
            double term = series[degree] - afterNext + 2 * x * next;
            afterNext = next;
            next = term;
        }
        return series[0] - afterNext + x * next;
    }
}
