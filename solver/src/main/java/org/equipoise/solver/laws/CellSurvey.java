package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/**
 * The states at the centres of the whole grid. The test of a stage, the time step and the next rates all ask about the
 * same values, so they are worked out again only where they have changed.
 */
final class CellSurvey {
    /** The share of the largest amount up to which a cell is dry. Rounding in the others would swamp less. */
    private static final double FILM = 1e-12;

    /** The share of a variable's largest size below which it is rounding, beside the cells that are not so small. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final double SHRINK = 1 - 16 * Math.ulp(1.0);

    final States cells;
    final Grid grid;

    /** The largest speed at the start of the step, and its inverse if it has one. */
    double speed;

    double slowness;

    private final CompiledLaw law;
    private final double[][] start;
    private final double[] largest;
    private boolean measured;

    CellSurvey(CompiledLaw law, Grid grid, FieldTables tables) {
        this.law = law;
        this.grid = grid;
        Stations stations = tables.overGrid(grid.centres);
        start = law.columns(stations);
        cells = new States(law, stations, law.columns(stations), start);
        for (int variable = 0; variable < law.size; variable++) {
            Arrays.fill(cells.conserved[variable], Double.NaN);
            Arrays.fill(start[variable], Double.NaN);
        }
        Arrays.fill(cells.margin, Double.NaN);
        largest = new double[law.size];
    }

    /** Brings some cells up to date. */
    void update(double[][] state, int from, int to) {
        for (int variable = 0; variable < state.length; variable++) {
            if (!Arrays.equals(state[variable], from, to, cells.conserved[variable], from, to)) {
                States.copy(state, from, cells.conserved, from, to - from);
                cells.recover(from, to);
                if (!law.primitives.unknowns.isEmpty()) {
                    States.copy(cells.primitive, from, start, from, to - from);
                }
                return;
            }
        }
    }

    boolean admits(double[][] state, int cell) {
        update(state, cell, cell + 1);
        return cells.admits(cell);
    }

    /** The largest speed in some cells, as the time step counts it. */
    double largestSpeed(int from, int to) {
        return CellSurveyLoops.weightedSpeed(this, from, to, grid.speedFactor);
    }

    @Kernel
    double weightedSpeed(int cell, double[] weights) {
        return weights[cell] * Arithmetic.larger(-cells.slowest[cell], cells.fastest[cell]);
    }

    @Kernel
    double plainSpeed(int cell) {
        return Arithmetic.larger(-cells.slowest[cell], cells.fastest[cell]);
    }

    /** How large a variable gets. */
    double largest(int variable) {
        return largest[variable];
    }

    /** Whether {@link #measure} has found anything but zeros yet. */
    boolean isMeasured() {
        return measured;
    }

    /** Finds the largest speed, and how large each variable gets, in cells that are up to date. */
    void measure(int from, int to) {
        speed = CellSurveyLoops.plainSpeed(this, from, to);
        slowness = speed > 0 ? 1 / speed : 0;
        for (int variable = 0; variable < largest.length; variable++) {
            largest[variable] = CellSurveyLoops.size(this, from, to, variable);
            measured |= largest[variable] > 0;
        }
        cells.film = law.traits.amount < 0 ? 0 : FILM * largest[law.traits.amount];
    }

    /** A variable's size. Its flux gives it one even where it is zero, as a momentum is at rest. */
    @Kernel
    double size(int cell, int variable) {
        return Math.abs(cells.conserved[variable][cell]) + slowness * Math.abs(cells.flux[variable][cell]);
    }

    /** Fills a block's magnitudes. Where nothing is bound to be positive, a cell's own size may be zero by chance. */
    void fillMagnitudes(Block block) {
        double share = law.law.positive().isEmpty() ? 1 : NEGLIGIBLE;
        for (int variable = 0; variable < largest.length; variable++) {
            double least = largest[variable] > 0 ? share * largest[variable] : 1;
            CellSurveyLoops.magnitude(this, 0, block.size, block.first, variable, least, block.magnitude[variable]);
        }
    }

    @Kernel
    void magnitude(int cell, int first, int variable, double least, double[] magnitudes) {
        magnitudes[cell] = Arithmetic.larger(size(first + cell, variable), least);
    }

    /** Keeps a block's magnitudes above zero, where a law gives its own. */
    void raiseMagnitudes(Block block) {
        for (int variable = 0; variable < largest.length; variable++) {
            double least = largest[variable] > 0 ? NEGLIGIBLE * largest[variable] : 1;
            for (int cell = 0; cell < block.size; cell++) {
                block.magnitude[variable][cell] = Arithmetic.larger(block.magnitude[variable][cell], least);
            }
        }
    }

    /** Moves a cell that only rounding has taken out of bounds back in, if it can, and returns whether it did. */
    boolean cap(double[][] state, int cell) {
        // A bound on a ratio, such as a sum of mass fractions, is met only if one variable does not shrink with the
        // rest.
        for (int spared = -1; spared < state.length; spared++) {
            if (shrink(state, cell, spared)) {
                return true;
            }
        }
        return false;
    }

    private boolean shrink(double[][] state, int cell, int spared) {
        double[] before = new double[state.length];
        for (int variable = 0; variable < state.length; variable++) {
            before[variable] = state[variable][cell];
            boolean negligible = Math.abs(before[variable]) <= NEGLIGIBLE * largest[variable];
            state[variable][cell] = negligible ? 0 : (variable == spared ? 1 : SHRINK) * before[variable];
        }
        boolean capped = admits(state, cell);
        for (int variable = 0; !capped && variable < state.length; variable++) {
            state[variable][cell] = before[variable];
        }
        return capped;
    }
}
