package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.internal.Loop;

/**
 * A steady state in which one family's speed rises smoothly through zero. That can happen only at a throat, where the
 * {@linkplain SonicEquations critical value} has an extremum, as it does at the crest of a weir.
 */
final class ThroatFlow implements InitialData {
    private static final int MOST_TRIALS = 100;

    /** Within this share of a cell the root is double to within rounding, and the tangent is the better answer. */
    private static final double AT_THROAT = 1e-6;

    /** The critical value is flat, so it settles long before the throat's position, which a cell centred there needs. */
    private static final double SETTLED = 1e-5;

    /** The invariants. {@link #find} sets the free one. */
    final double[][] invariants;

    final int free;

    private final Spot spot = new Spot();
    private final double[][] sonicTargets;
    private final double[][] start;
    private final double[][] primitive;
    private final double[][] critical = new double[2][1];
    private final Newton sonicState;
    private final Newton steadyState;
    private final Loop findCritical;
    private final double[] sonic;
    private final double[] gradient;

    /** The last state that was found on each side of the throat. */
    private final double[][] latest;

    private double throat;
    private double near;

    ThroatFlow(CompiledLaw law, Inversion inversion, SonicEquations equations) {
        free = equations.free;
        invariants = law.columns(spot.stations);
        sonicTargets = invariants.clone();
        sonicTargets[Math.max(free, 0)] = new double[1];
        start = law.columns(spot.stations);
        primitive = law.columns(spot.stations);
        sonicState = new Newton(equations.sonicState, spot.stations, sonicTargets, start, primitive);
        steadyState = new Newton(inversion, spot.stations, invariants, start, primitive);
        findCritical = equations.critical.over(spot.stations, primitive, critical);
        sonic = new double[law.size];
        gradient = new double[law.size];
        latest = new double[2][law.size];
    }

    /** Takes a first guess from two neighbouring cells, between which the speed changes sign. */
    void guess(double[][] primitives, int inner, double distance) {
        near = 1.5 * distance;
        for (int variable = 0; variable < sonic.length; variable++) {
            double[] values = primitives[variable];
            sonic[variable] = 0.5 * (values[inner] + values[inner + 1]);
            gradient[variable] = (values[inner + 1] - values[inner]) / distance;
            latest[0][variable] = values[inner];
            latest[1][variable] = values[inner + 1];
        }
    }

    /** Looks for a throat between two positions by the Illinois method, which also closes in on a sharp crest. */
    boolean find(double from, double to) {
        double other = from;
        double otherSlope = slopeAt(from);
        throat = to;
        double slope = slopeAt(to);
        if (!(Math.signum(slope) * Math.signum(otherSlope) < 0)) {
            return false;
        }
        for (int trial = 0; trial < MOST_TRIALS && !isSettled(slope, other); trial++) {
            double next = throat - slope * (throat - other) / (slope - otherSlope);
            double nextSlope = slopeAt(next);
            if (Math.signum(nextSlope) == Math.signum(slope)) {
                otherSlope *= 0.5;
            } else {
                other = throat;
                otherSlope = slope;
            }
            throat = next;
            slope = nextSlope;
        }
        invariants[free][0] = critical[0][0];
        return !Double.isNaN(slope);
    }

    private boolean isSettled(double slope, double other) {
        double span = Math.abs(throat - other);
        return !(Math.abs(slope) * span > SETTLED * Math.ulp(critical[0][0]) && span > Math.ulp(throat));
    }

    private double slopeAt(double position) {
        if (!solve(sonicState, position, sonic)) {
            return Double.NaN;
        }
        findCritical.run(0, 1);
        return critical[1][0];
    }

    /** The primitives, or NaN. Ask for positions in order of their distance from the throat. */
    @Override
    public double[] at(double position) {
        double distance = position - throat;
        double[] previous = latest[distance < 0 ? 0 : 1];
        double[] state = previous.clone();
        // The start decides which of the two roots is found.
        if (Math.abs(distance) < near) {
            Arrays.setAll(state, variable -> sonic[variable] + distance * gradient[variable]);
        }
        if (Math.abs(distance) < AT_THROAT * near) {
            return state;
        }
        if (!solve(steadyState, position, state)) {
            Arrays.fill(state, Double.NaN);
        } else if (Math.abs(distance) > 0.25 * near) {
            System.arraycopy(state, 0, previous, 0, state.length);
        }
        return state;
    }

    /** Replaces a guess by the solution, if there is one. */
    private boolean solve(Newton newton, double position, double[] state) {
        spot.moveTo(position);
        for (int variable = 0; variable < state.length; variable++) {
            start[variable][0] = state[variable];
        }
        boolean found = newton.solveCarefully(0);
        for (int variable = 0; found && variable < state.length; variable++) {
            state[variable] = primitive[variable][0];
        }
        return found;
    }
}
