package org.equipoise.solver.burgers;

import org.equipoise.solver.internal.GaussRule;
import org.equipoise.solver.internal.Grid;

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

    private final Grid grid;

    ExactAverages(Grid grid) {
        this.grid = grid;
    }

    /** The s² at a cell's centre for which the cell's average is the given speed, or NaN if there is none. */
    double centreSquare(int cell, double speed) {
        double centre = grid.centres.lapse[cell];
        double inner = grid.faces.lapse[cell] / centre;
        double outer = grid.faces.lapse[cell + 1] / centre;
        // Below this, s² is negative at the outer face.
        double lowest = (1 - 1 / outer) * (1 + 1e-14);
        double drop = (1 - speed * speed) * (outer - inner) / speed;
        double skew = (1 - speed * speed) * (0.5 * (inner + outer) - 1) / 3;
        double square = speed * speed + skew + drop * drop / 48;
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

    /** The average over a cell of the steady state that has the given s² at the centre of its home cell. */
    double average(int cell, int home, double centreSquare) {
        double inner = speed(cell, home, centreSquare);
        double outer = speed(cell + 1, home, centreSquare);
        double innerInverse = grid.faces.inverseRadius[cell];
        double contraction = (grid.faces.inverseRadius[cell + 1] / innerInverse - 1) / (inner + outer);
        int panels = Math.min(MOST_PANELS, 1 + (int) Math.abs(grid.mesh.cellWidth() * innerInverse / WIDEST_PANEL));
        double total = 0;
        double moment = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int node = 0; node < GaussRule.SIZE; node++) {
                double share = (panel + GaussRule.node(node)) / panels;
                double s = inner + share * (outer - inner);
                double inverseRadius = 1 + contraction * share * (s + inner);
                double weight = GaussRule.weight(node) * s / (inverseRadius * inverseRadius);
                total += weight;
                moment += weight * share;
            }
        }
        return inner + (outer - inner) * (moment / total);
    }

    private double speed(int face, int home, double centreSquare) {
        double centre = grid.centres.lapse[home];
        return Math.sqrt(centreSquare - (1 - centreSquare) / centre * (grid.faces.lapse[face] - centre));
    }
}
