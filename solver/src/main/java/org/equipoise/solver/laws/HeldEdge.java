package org.equipoise.solver.laws;

/**
 * The edge cell at a boundary that continues its steady state. No wave comes in there, so nothing pulls the cell back,
 * and the rounding in its rate would add up step after step. While that rate is no more than rounding, it is pulled.
 */
final class HeldEdge {
    /** A rate is rounding if it changes the cell by less than this share while a wave crosses it. */
    private static final double ROUNDING = 1e-12;

    private final CellSurvey survey;
    private final int cell;
    private final double[] held;

    HeldEdge(CellSurvey survey, int cell) {
        this.survey = survey;
        this.cell = cell;
        held = new double[survey.cells.conserved.length];
    }

    void hold(double[][] state, double[][] rates) {
        double crossings = survey.cells.speed(cell) / survey.grid.width(cell);
        boolean quiet = true;
        for (int variable = 0; variable < held.length; variable++) {
            double unrest =
                    Math.abs(rates[variable][cell]) + crossings * Math.abs(held[variable] - state[variable][cell]);
            quiet &= unrest <= ROUNDING * crossings * survey.size(cell, variable);
        }
        for (int variable = 0; variable < held.length; variable++) {
            if (quiet) {
                rates[variable][cell] += 0.25 * crossings * (held[variable] - state[variable][cell]);
            } else {
                held[variable] = state[variable][cell];
            }
        }
    }
}
