package org.equipoise.solver.plain;

import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;

/** The mesh and the time stepping. The mesh starts at the horizon, and the outer ghosts hold the initial data. */
public abstract class PlainScheme {
    static final int GHOSTS = 2;
    static final double GAUSS = 0.5 / Math.sqrt(3);

    final int order;
    final int end;
    final double mass;
    final double width;
    final double[][] state;

    private final double[][] stage;
    private final double[][] rates;
    private double time;

    PlainScheme(Model model, Mesh mesh, InitialData data, int order) {
        this.order = order;
        mass = model.mass();
        width = mesh.cellWidth();
        end = GHOSTS + mesh.cells();
        int variables = model.variables().size();
        state = new double[variables][end + GHOSTS];
        stage = new double[variables][end + GHOSTS];
        rates = new double[variables][end + GHOSTS];
        double offset = order == 3 ? GAUSS : 0;
        for (int i = GHOSTS; i < end + GHOSTS; i++) {
            double[] inner = model.toConserved(data.at(radius(i - offset)));
            double[] outer = model.toConserved(data.at(radius(i + offset)));
            for (int j = 0; j < variables; j++) {
                state[j][i] = 0.5 * (inner[j] + outer[j]);
                stage[j][i] = state[j][i];
            }
        }
    }

    abstract double largestSpeed();

    abstract void findRates(double[][] values, double[][] into);

    /** The centre of cell i, or with a fraction, a point in it. */
    final double radius(double i) {
        return 2 * mass + (i - GHOSTS + 0.5) * width;
    }

    final double lapse(double r) {
        return 1 - 2 * mass / r;
    }

    public final void step(double endTime) {
        double dt = Math.min(0.5 * width / largestSpeed(), endTime - time);
        if (order == 1) {
            advance(state, 0, dt, state);
        } else if (order == 2) {
            advance(state, 0, dt, stage);
            advance(stage, 0.5, dt, state);
        } else {
            advance(state, 0, dt, stage);
            advance(stage, 0.75, dt, stage);
            advance(stage, 1.0 / 3, dt, state);
        }
        time = dt == endTime - time ? endTime : time + dt;
    }

    private void advance(double[][] from, double keep, double dt, double[][] into) {
        findRates(from, rates);
        for (int j = 0; j < state.length; j++) {
            for (int i = GHOSTS; i < end; i++) {
                into[j][i] = keep * state[j][i] + (1 - keep) * (from[j][i] + dt * rates[j][i]);
            }
        }
    }

    public final double time() {
        return time;
    }

    public final double conserved(int variable, int cell) {
        return state[variable][GHOSTS + cell];
    }

    static double minmod(double a, double b) {
        double c = 0.5 * (a + b);
        if (a > 0 && b > 0) {
            return Math.min(a, Math.min(b, c));
        }
        return a < 0 && b < 0 ? Math.max(a, Math.max(b, c)) : 0;
    }
}
