package org.equipoise.solver.method;

import java.util.stream.IntStream;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.time.RungeKutta;

/**
 * Takes Runge-Kutta steps and keeps them admissible. A stage that fails by more than rounding is redone with the
 * offending cells demoted. If that is not enough, the step is halved. A value that is not a number is a fault, and is
 * never repaired.
 */
public final class Stepper {
    private static final int MOST_HALVINGS = 12;

    private final Grid grid;
    private final Physics physics;
    private final Rates rates;
    private final boolean fallsBack;
    private final double[][] usualTableau;
    private final double[][] cautiousTableau;
    private final double[][][] stageRates;
    private final Combination combination;
    private final Team team;
    private final Team.Job speeds;
    private final Demotions demotions;
    private double[][] state;
    private double[][] stage;
    private double[][] candidate;
    private long flattenedCells;
    private long firstOrderCells;
    private long halvedSteps;
    private long cappedCells;

    public Stepper(Grid grid, Scheme scheme, Physics physics, Rates rates, Team team, double[][] initial) {
        this.grid = grid;
        this.physics = physics;
        this.rates = rates;
        fallsBack = fallsBack(scheme);
        usualTableau = scheme.integrator().tableau();
        requireTriangular(usualTableau, scheme.integrator().name());
        // No method of order 5 is SSP, so beside a vacuum its stages can fail however short the step is.
        cautiousTableau = scheme.integrator().order() < 5 ? usualTableau : RungeKutta.TVD_RK3.tableau();
        int stages = Math.max(usualTableau.length, cautiousTableau.length);
        state = initial;
        stage = new double[initial.length][stages > 1 ? grid.length() : 0];
        candidate = new double[initial.length][grid.length()];
        stageRates = new double[stages][initial.length][grid.length()];
        combination = new Combination(physics, team, stageRates);
        this.team = team;
        speeds = (worker, from, to) -> physics.largestSpeed(state, from, to);
        demotions = new Demotions(grid);
    }

    private static void requireTriangular(double[][] tableau, String name) {
        if (tableau.length == 0 || IntStream.range(0, tableau.length).anyMatch(row -> tableau[row].length != row + 1)) {
            throw new IllegalArgumentException("the rows of the tableau of " + name + " must have 1, 2, ... entries");
        }
    }

    static boolean fallsBack(Scheme scheme) {
        return scheme.fallback() && scheme.cfl() <= 1;
    }

    public double[][] state() {
        return state;
    }

    /** The largest speed in the state, as {@link Physics#largestSpeed} counts it. */
    public double largestSpeed() {
        return team.largest(speeds);
    }

    public Fallbacks fallbacks() {
        return new Fallbacks(flattenedCells, firstOrderCells, halvedSteps, cappedCells);
    }

    /** Returns the length of the step taken, which is shorter than the one asked for only after a fallback. */
    public double step(double time, double length, double gridSpeed) {
        for (int halvings = 0; ; halvings++) {
            double tried = Math.scalb(length, -halvings);
            if (attempt(halvings == 0 ? usualTableau : cautiousTableau, time, tried, gridSpeed)) {
                return tried;
            }
            if (!fallsBack || halvings == MOST_HALVINGS) {
                int cell = Grid.GHOSTS;
                while (physics.admits(candidate, cell)) {
                    cell++;
                }
                throw breakdown(physics.describe(candidate, cell), time + tried, cell);
            }
            halvedSteps++;
        }
    }

    public BreakdownException breakdown(String reason, double time, int cell) {
        return new BreakdownException(reason, time, cell - Grid.GHOSTS, grid.centres.radius(cell));
    }

    private boolean attempt(double[][] tableau, double time, double length, double gridSpeed) {
        double stageTime = time;
        for (int row = 0; row < tableau.length; row++) {
            demotions.clear();
            int flattened;
            while (true) {
                flattened = findRates(row, stageTime, gridSpeed);
                if (combination.form(state, tableau[row], length, candidate) || (fallsBack && capOffenders())) {
                    break;
                }
                if (!fallsBack || !demoteOffenders(time + length)) {
                    return false;
                }
            }
            flattenedCells += flattened;
            firstOrderCells += demotions.count();
            stageTime = time + length * sum(tableau[row]);
            accept(row == tableau.length - 1);
        }
        return true;
    }

    /** Returns the number of cells that were flattened. */
    private int findRates(int row, double time, double gridSpeed) {
        try {
            return rates.evaluate(row == 0 ? state : stage, time, gridSpeed, demotions, stageRates[row]);
        } catch (PartFailure e) {
            int nearest = Math.max(Grid.GHOSTS, Math.min(grid.end - 1, e.cell));
            throw breakdown(String.valueOf(e.getMessage()), time, nearest);
        }
    }

    private void accept(boolean endsStep) {
        double[][] spare = endsStep ? state : stage;
        if (endsStep) {
            state = candidate;
        } else {
            stage = candidate;
        }
        candidate = spare;
    }

    /** Caps each cell that is not admissible, and returns whether all could be. If not, the stage is redone. */
    private boolean capOffenders() {
        int capped = 0;
        boolean all = true;
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            if (!physics.admits(candidate, cell)) {
                all &= physics.cap(candidate, cell);
                capped++;
            }
        }
        cappedCells += all ? capped : 0;
        return all;
    }

    private boolean demoteOffenders(double time) {
        boolean anyNew = false;
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            if (!physics.admits(candidate, cell)) {
                for (double[] values : candidate) {
                    if (!Double.isFinite(values[cell])) {
                        throw breakdown(physics.describe(candidate, cell), time, cell);
                    }
                }
                anyNew |= demotions.add(cell);
            }
        }
        return anyNew;
    }

    private static double sum(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }
}
