package org.equipoise.solver.burgers;

import java.util.stream.IntStream;
import org.equipoise.solver.method.GaussRule;
import org.equipoise.solver.method.Grid;

/**
 * Exact cell averages of a steady state s = √(1 − K²A). The closed forms lose digits near K = 1 and over small cells.
 * Since dr is proportional to s r² ds, the average is ∫ s·s r² ds / ∫ s r² ds, whose integrands stay smooth even where
 * s reaches zero, so a Gauss rule gives it to round-off.
 */
final class ExactAverages {
    /** The widest panel, relative to its radius, on which the rule's error is below round-off. */
    private static final double WIDEST_PANEL = 0.01;

    private static final int MOST_PANELS = 1000;
    private static final int MOST_ITERATIONS = 60;

    static final double[] NODES =
            IntStream.range(0, GaussRule.SIZE).mapToDouble(GaussRule::node).toArray();
    static final double[] WEIGHTS =
            IntStream.range(0, GaussRule.SIZE).mapToDouble(GaussRule::weight).toArray();

    final Grid grid;

    ExactAverages(Grid grid) {
        this.grid = grid;
    }

    /** The s² at a cell's centre for which the cell's average is the given speed, or NaN if there is none. */
    double centreSquare(int cell, double speed) {
        // Below this, s² is negative at the outer face.
        double lowest = (1 - grid.centres.fluxFactor[cell] / grid.faces.fluxFactor[cell + 1]) * (1 + 1e-14);
        double square = guess(cell, speed);
        square = square > lowest && square < Double.POSITIVE_INFINITY ? square : lowest;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double shortfall = speed - average(cell, cell, square);
            if (Double.isNaN(shortfall) || (square == lowest && shortfall < 0)) {
                return Double.NaN;
            }
            if (Math.abs(shortfall) <= Math.ulp(speed)) {
                return square + 2 * speed * shortfall;
            }
            square = Math.max(lowest, square + shortfall * (speed(cell, cell, square) + speed(cell + 1, cell, square)));
        }
        return square;
    }

    /** That s² to fourth order in the cell's width. */
    double guess(int cell, double speed) {
        double scale = (1 - speed * speed) / grid.centres.fluxFactor[cell];
        double inner = grid.faces.fluxFactor[cell];
        double outer = grid.faces.fluxFactor[cell + 1];
        double drop = scale * (outer - inner) / speed;
        double skew = scale * (0.5 * (inner + outer) - grid.centres.fluxFactor[cell]);
        return speed * speed + (1.0 / 3) * skew + (1.0 / 48) * (drop * drop);
    }

    int panels(int cell) {
        double relativeWidth = Math.abs(grid.width(cell) * grid.faces.inverseRadius[cell]);
        return 1 + (int) Math.min(MOST_PANELS, relativeWidth / WIDEST_PANEL);
    }

    /** The average over a cell of the steady state that has the given s² at the centre of its home cell. */
    double average(int cell, int home, double centreSquare) {
        double inner = speed(cell, home, centreSquare);
        double outer = speed(cell + 1, home, centreSquare);
        double contraction = contraction(cell, inner, outer);
        int panels = panels(cell);
        double total = 0;
        double moment = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int node = 0; node < GaussRule.SIZE; node++) {
                double share = (panel + NODES[node]) / panels;
                double weight = WEIGHTS[node] * density(share, inner, outer, contraction);
                total += weight;
                moment += weight * share;
            }
        }
        return inner + (outer - inner) * (moment / total);
    }

    /** The same for a cell of one panel, written out for kernels. */
    double thinAverage(int cell, int home, double centreSquare) {
        double inner = speed(cell, home, centreSquare);
        double outer = speed(cell + 1, home, centreSquare);
        double contraction = contraction(cell, inner, outer);
        double w0 = WEIGHTS[0] * density(NODES[0], inner, outer, contraction);
        double w1 = WEIGHTS[1] * density(NODES[1], inner, outer, contraction);
        double w2 = WEIGHTS[2] * density(NODES[2], inner, outer, contraction);
        double w3 = WEIGHTS[3] * density(NODES[3], inner, outer, contraction);
        double w4 = WEIGHTS[4] * density(NODES[4], inner, outer, contraction);
        double moment = w0 * NODES[0] + w1 * NODES[1] + w2 * NODES[2] + w3 * NODES[3] + w4 * NODES[4];
        return inner + (outer - inner) * (moment / (w0 + w1 + w2 + w3 + w4));
    }

    private double contraction(int cell, double inner, double outer) {
        double innerInverse = grid.faces.inverseRadius[cell];
        return (grid.faces.inverseRadius[cell + 1] - innerInverse) / (innerInverse * (inner + outer));
    }

    /** s r², in units of the inner face's r², a given share of the way from the inner s to the outer. */
    private static double density(double share, double inner, double outer, double contraction) {
        double s = inner + share * (outer - inner);
        double inverseRadius = 1 + contraction * share * (s + inner);
        return s / (inverseRadius * inverseRadius);
    }

    private double speed(int face, int home, double centreSquare) {
        double centre = grid.centres.fluxFactor[home];
        return Math.sqrt(centreSquare - (1 - centreSquare) / centre * (grid.faces.fluxFactor[face] - centre));
    }
}
