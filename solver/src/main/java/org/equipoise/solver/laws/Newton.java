package org.equipoise.solver.laws;

import java.util.List;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.internal.Stretches;

/**
 * Carries out an {@link Inversion} at many stations. A few plain steps settle nearly all, and the rest start again with
 * damped ones. Where there is no solution the primitives are NaN.
 */
final class Newton {
    private static final int PLAIN_STEPS = 5;
    private static final int MOST_PROBES = 400;

    /** Steps that keep passing the turning point show that there is no root before it. */
    private static final int MOST_TURNS = 6;

    private static final int MOST_HALVINGS = 60;

    /** At a double root even a residual of rounding size asks for a long step. Only one this short is taken. */
    private static final double POLISH = 1e-10;

    /** Positive where another step is needed, and NaN where the last one failed. */
    private final double[] unsettled;

    private final Law law;
    private final double[][] targets;
    private final double[][] starts;
    private final double[][] unknowns;
    private final double[][] steps;
    private final double[] determinant;
    private final double[] excess;
    private final double[] margin;
    private final double[] base;
    private final double[] direction;
    private final boolean[] bounded;
    private final Loop firstStep;
    private final Loop nextStep;
    private final Loop probe;
    private final Loop finish;

    Newton(Inversion inversion, Stations stations, double[][] targets, double[][] start, double[][] primitive) {
        law = inversion.law;
        this.targets = targets;
        List<String> open = inversion.unknowns;
        List<String> solved =
                law.variables().stream().filter(name -> !open.contains(name)).toList();
        int length = open.isEmpty() ? 0 : stations.length();
        starts = pick(start, open);
        unknowns = pick(primitive, open);
        unsettled = new double[length];
        steps = new double[open.size()][length];
        determinant = new double[length];
        excess = new double[length];
        margin = new double[length];
        base = new double[open.size()];
        direction = new double[open.size()];
        bounded = new boolean[open.size()];
        for (int i = 0; i < bounded.length; i++) {
            String name = open.get(i);
            bounded[i] = law.positive().stream().anyMatch(bound -> bound.name().equals(name));
        }
        double[][] inputs = Pass.join(primitive, targets);
        firstStep = inversion.step.over(stations, Pass.join(start, targets), Pass.join(unknowns, unsettled));
        nextStep = inversion.step.over(stations, inputs, Pass.join(unknowns, unsettled));
        probe = inversion.probe.over(stations, inputs, Pass.join(steps, determinant, excess, margin));
        finish = inversion.finish.over(stations, inputs, pick(primitive, solved));
    }

    private double[][] pick(double[][] columns, List<String> names) {
        return names.stream()
                .map(name -> columns[law.variables().indexOf(name)])
                .toArray(double[][]::new);
    }

    /** Finds the solutions that lie near the starting values, on the same side of any turning point. */
    void solve(int from, int to) {
        solve(from, to, false);
    }

    /** For formulas with one solution at most, which is sought afar if the starting values do not lead to it. */
    void solveFromAnywhere(int from, int to) {
        solve(from, to, true);
    }

    private void solve(int from, int to, boolean anywhere) {
        if (unknowns.length > 0) {
            firstStep.run(from, to);
            int taken = 1;
            while (taken < PLAIN_STEPS && Stretches.run(nextStep, unsettled, from, to)) {
                taken++;
            }
            if (taken == PLAIN_STEPS) {
                repair(from, to, anywhere);
            }
        }
        finish.run(from, to);
    }

    private void repair(int from, int to, boolean anywhere) {
        for (int place = from; place < to; place++) {
            if (!(unsettled[place] <= 0) && !fromStart(place) && !(anywhere && fromGuesses(place))) {
                giveUp(place);
            }
        }
    }

    /** Solves at one place with damped steps alone, which keep a start that is right to within rounding. */
    boolean solveCarefully(int place) {
        boolean found = unknowns.length == 0 || fromStart(place);
        if (!found) {
            giveUp(place);
        }
        finish.run(place, place + 1);
        return found;
    }

    /** Solves again at a place where plain steps found a solution that is not admissible, if there can be another. */
    void solveAfresh(int place) {
        if (unknowns.length > 0) {
            if (!fromStart(place) && !fromGuesses(place)) {
                giveUp(place);
            }
            finish.run(place, place + 1);
        }
    }

    private void giveUp(int place) {
        for (double[] values : unknowns) {
            values[place] = Double.NaN;
        }
    }

    private boolean fromStart(int place) {
        for (int i = 0; i < unknowns.length; i++) {
            unknowns[i][place] = starts[i][place];
        }
        return damped(place);
    }

    /** Starts positive variables at the size of each target in turn, and the others at rest, or slow. */
    private boolean fromGuesses(int place) {
        for (int guess = 0; guess < 3 * (targets.length + 1); guess++) {
            int target = targets.length - 1 - guess % (targets.length + 1);
            double size = target < 0 ? 1 : targets[target][place];
            int kind = guess / (targets.length + 1);
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i][place] = bounded[i] ? Math.abs(size) : kind == 0 ? 0 : kind == 1 ? 0.5 : size;
            }
            if (damped(place)) {
                return true;
            }
        }
        return false;
    }

    /** Halves each step until it ends at admissible values, on the side of the turning point where it began. */
    private boolean damped(int place) {
        probe.run(place, place + 1);
        double side = Math.signum(determinant[place]);
        int turns = 0;
        int halvings = 0;
        for (int probes = 0; probes < MOST_PROBES && margin[place] >= 0; probes++) {
            if (excess[place] <= 0 || isShort(place, Inversion.SETTLED)) {
                aim(place);
                move(place, excess[place] > 0 || isShort(place, POLISH) ? 1 : 0);
                return true;
            }
            aim(place);
            for (double share = 1; ; share *= 0.5) {
                move(place, share);
                probe.run(place, place + 1);
                boolean inside = margin[place] >= 0;
                if (inside && (side * determinant[place] > 0 || excess[place] <= 0)) {
                    break;
                }
                if (inside ? ++turns > MOST_TURNS : ++halvings > MOST_HALVINGS) {
                    return false;
                }
            }
        }
        return false;
    }

    private boolean isShort(int place, double share) {
        for (int i = 0; i < unknowns.length; i++) {
            if (!(Math.abs(steps[i][place]) <= share * Math.abs(unknowns[i][place]))) {
                return false;
            }
        }
        return true;
    }

    private void aim(int place) {
        for (int i = 0; i < unknowns.length; i++) {
            base[i] = unknowns[i][place];
            direction[i] = steps[i][place];
        }
    }

    private void move(int place, double share) {
        for (int i = 0; i < unknowns.length; i++) {
            unknowns[i][place] = share == 0 ? base[i] : base[i] - share * direction[i];
        }
    }
}
