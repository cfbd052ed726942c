package org.equipoise.solver.method;

import java.util.Arrays;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;

/** Turns initial data into cell values. Ghosts where the data are not admissible are left as NaN. */
public final class InitialAverages {
    private static final int DEEPEST_BISECTION = 12;

    private final Problem problem;
    private final Grid grid;

    private InitialAverages(Problem problem, Grid grid) {
        this.problem = problem;
        this.grid = grid;
    }

    public static double[][] of(Problem problem, Grid grid, boolean innerGhosts, boolean outerGhosts) {
        InitialAverages averages = new InitialAverages(problem, grid);
        double[][] state = new double[problem.model().variables().size()][grid.length()];
        int layers = Math.max(2, grid.sampling.ghosts());
        for (int cell = Grid.GHOSTS - (innerGhosts ? layers : 0);
                cell < grid.end + (outerGhosts ? layers : 0);
                cell++) {
            double[] average = averages.over(cell);
            for (int variable = 0; variable < state.length; variable++) {
                state[variable][cell] = average[variable];
            }
        }
        return state;
    }

    private double[] over(int cell) {
        if (grid.averages == Averages.EXACT) {
            return new double[] {exact(grid.faces.radius(cell), grid.faces.radius(cell + 1))};
        }
        double[][] samples = new double[grid.nodes.length][];
        Arrays.setAll(samples, node -> conserved(grid.nodes[node].radius(cell)));
        double[] average = new double[samples[0].length];
        double[] values = new double[samples.length];
        for (int variable = 0; variable < average.length; variable++) {
            for (int node = 0; node < values.length; node++) {
                values[node] = samples[node][variable];
            }
            average[variable] = grid.mean(values);
        }
        return average;
    }

    private double exact(double from, double to) {
        for (double jump : problem.initialData().jumps()) {
            if (from < jump && jump < to) {
                double inner = exact(from, jump);
                return inner + (exact(jump, to) - inner) * ((to - jump) / (to - from));
            }
        }
        return refine(from, to, gauss(from, to), 0);
    }

    private double refine(double from, double to, double whole, int depth) {
        double middle = 0.5 * (from + to);
        double inner = gauss(from, middle);
        double outer = gauss(middle, to);
        double halves = 0.5 * (inner + outer);
        if (depth == DEEPEST_BISECTION || !(Math.abs(halves - whole) > Math.scalb(Math.ulp(1.0), depth + 2))) {
            return halves;
        }
        return 0.5 * (refine(from, middle, inner, depth + 1) + refine(middle, to, outer, depth + 1));
    }

    // Summing departures from the middle value keeps the weights' rounding out of the result.
    private double gauss(double from, double to) {
        double middle = conserved(0.5 * (from + to))[0];
        double departure = 0;
        for (int node = 0; node < GaussRule.SIZE; node++) {
            departure += GaussRule.weight(node) * (conserved(from + GaussRule.node(node) * (to - from))[0] - middle);
        }
        return middle + departure;
    }

    private double[] conserved(double radius) {
        Model model = problem.model();
        double[] primitive = problem.initialData().at(radius);
        if (primitive.length == model.variables().size() && model.admitsAt(radius, primitive)) {
            return model.conservedAt(radius, primitive);
        }
        if (grid.mesh.innerRadius() < radius && radius < grid.mesh.outerRadius()) {
            throw new IllegalArgumentException("the initial data at r = " + radius + " are not admissible: "
                    + model.variables() + " = " + Arrays.toString(primitive));
        }
        double[] missing = new double[model.variables().size()];
        Arrays.fill(missing, Double.NaN);
        return missing;
    }
}
