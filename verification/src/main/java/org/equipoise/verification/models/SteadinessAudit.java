package org.equipoise.verification.models;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/**
 * Shows that data are steady: over each short stretch the flux changes by the integral of the source. Unlike the
 * differential form, this also holds across kinks, shores and steady shocks.
 */
final class SteadinessAudit {
    private static final int STRETCHES = 251;
    private static final int DEEPEST = 40;
    private static final int MOST_SPLITS = 20_000;

    /** The share of the source, and of the flux itself, that may be left unexplained. */
    private static final double OF_SOURCE = 1e-8;

    private static final double OF_FLUX = 1e-12;

    /** Lobatto's rule on five points has the ends among them, so no jump can hide beside one. */
    private static final double[] NODES = {0, 0.5 - Math.sqrt(3.0 / 28), 0.5, 0.5 + Math.sqrt(3.0 / 28), 1};

    private static final double[] WEIGHTS = {9.0 / 180, 49.0 / 180, 64.0 / 180, 49.0 / 180, 9.0 / 180};

    private final Law law;
    private final InitialData data;
    private final Tape flux;
    private final Tape source;
    private final Tape invariants;
    private int splits;
    private double worst;
    private String complaint = "";

    SteadinessAudit(Law law, InitialData data) {
        this.law = law;
        this.data = data;
        flux = new Tape(law.flux(), law.arguments());
        source = new Tape(law.source(), law.arguments());
        invariants = new Tape(law.invariants(), law.arguments());
    }

    /** The very ends are left out, since a law may be singular there. */
    void require(double from, double to) {
        double width = (to - from) / (STRETCHES + 0.02);
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            compareBetween(from + (stretch + 0.01) * width, from + (stretch + 1.01) * width);
        }
        if (worst > 0) {
            throw new BadInputException(complaint);
        }
    }

    /** Keeps about the largest mismatch, since the first may lie far out in a tail where it looks like rounding. */
    private void compareBetween(double from, double to) {
        double[] before = finite(flux.at(state(from)), from);
        double[] after = finite(flux.at(state(to)), to);
        double[] integrals = integrals(from, to);
        for (int equation = 0; equation < law.size(); equation++) {
            double change = after[equation] - before[equation];
            double allowed = OF_SOURCE * Math.max(Math.abs(change), Math.abs(integrals[equation]))
                    + OF_FLUX * (Math.abs(before[equation]) + Math.abs(after[equation]));
            double integral = integrals[equation];
            if (Math.abs(change - integral) > Math.max(allowed, 2 * worst)) {
                splits = 0;
                integral = refined(equation, from, to, integral, 0.01 * allowed, 0);
            }
            if (Math.abs(change - integral) > Math.max(allowed, 2 * worst) && !keepsInvariants(from, to)) {
                worst = Math.abs(change - integral);
                complaint = "the given state is not steady: in equation " + (equation + 1)
                        + " the flux has the slope " + Numbers.brief(change / (to - from), 10) + " but the source is "
                        + Numbers.brief(integral / (to - from), 10) + ", near "
                        + TrialStates.describe(law, state(0.5 * (from + to)));
            }
        }
    }

    /** A field that jumps has a source that no quadrature sees, and the invariants then say what is steady. */
    private boolean keepsInvariants(double from, double to) {
        double[] before = invariants.at(state(from));
        double[] after = invariants.at(state(to));
        return before.length > 0
                && IntStream.range(0, before.length)
                        .allMatch(i -> Math.abs(after[i] - before[i]) <= OF_FLUX * Math.abs(before[i]));
    }

    private double refined(int equation, double from, double to, double whole, double tolerance, int depth) {
        double middle = 0.5 * (from + to);
        double inner = integrals(from, middle)[equation];
        double outer = integrals(middle, to)[equation];
        if (depth == DEEPEST || splits++ > MOST_SPLITS || (depth > 1 && Math.abs(inner + outer - whole) <= tolerance)) {
            return inner + outer;
        }
        return refined(equation, from, middle, inner, tolerance, depth + 1)
                + refined(equation, middle, to, outer, tolerance, depth + 1);
    }

    private double[] integrals(double from, double to) {
        double[] sums = new double[law.size()];
        for (int node = 0; node < NODES.length; node++) {
            double position = from + NODES[node] * (to - from);
            double[] values = finite(source.at(state(position)), position);
            for (int equation = 0; equation < sums.length; equation++) {
                sums[equation] += WEIGHTS[node] * (to - from) * values[equation];
            }
        }
        return sums;
    }

    /** A formula such as q^2/h is 0/0 in an empty state, which has no flux and no source. */
    private double[] finite(double[] values, double position) {
        if (Arrays.stream(values).allMatch(Double::isFinite)) {
            return values;
        }
        if (Arrays.stream(data.at(position)).allMatch(value -> value == 0)) {
            return new double[values.length];
        }
        throw new BadInputException(
                "the given state has no finite flux or source at " + TrialStates.describe(law, state(position)));
    }

    private double[] state(double position) {
        double[] state = Arrays.copyOf(data.at(position), law.size() + 1);
        state[law.size()] = position;
        return state;
    }
}
