package org.equipoise.verification.theory.burgers;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.numerics.Integrals;
import org.equipoise.verification.theory.numerics.Patch;
import org.equipoise.verification.theory.numerics.Require;
import org.equipoise.verification.theory.numerics.Roots;

/**
 * A smooth solution of the Burgers model, traced along dr/dt = Av, dv/dt = M(v² − 1)/r². Where a characteristic ends
 * and what it carries are smooth functions of where it starts, so a few hundred of them give the whole profile.
 */
public final class Characteristics implements ExactProfile {
    private static final int POSITION = 0;
    private static final int VELOCITY = 1;
    private static final int PROBES = 64;
    private static final double TOLERANCE = 5e-14;
    /** Data that are cut off where they have all but vanished open a gap or fold over by less than this. */
    private static final double NEGLIGIBLE = 1e-7;

    private final double mass;
    private final DoubleUnaryOperator initial;
    private final double time;
    /** Positions are in units of the outer radius, so that one tolerance fits them and the velocities. */
    private final double unit;

    private final List<Patch> patches;

    /**
     * The solution between two radii at a time. What flows in from beyond them is taken from the initial data there.
     *
     * @throws IllegalArgumentException if the data jump, or a shock has formed by then
     */
    public Characteristics(double mass, DoubleUnaryOperator initial, double inner, double outer, double time) {
        Require.positive("the mass", mass);
        Require.positive("the time", time);
        this.mass = mass;
        this.initial = initial;
        this.time = time;
        this.unit = outer;
        double from = footBeyond(inner, -1);
        double to = footBeyond(outer, 1);
        requireNoPlainShock(from, to);
        this.patches = Patch.cover(this::trace, from, to, TOLERANCE);
        patches.forEach(this::requireSmooth);
    }

    /** The start of a characteristic that ends beyond an end of the interval, on the given side. */
    private double footBeyond(double end, int side) {
        double foot = end;
        while (foot > 2 * mass && side * (trace(foot)[POSITION] * unit - end) < 0) {
            foot = Math.max(2 * mass, foot + side * time / 32);
        }
        return foot;
    }

    /** Covering a solution that has folded over would take long, only to refuse it. */
    private void requireNoPlainShock(double from, double to) {
        double previous = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe <= PROBES; probe++) {
            double foot = from + (to - from) * probe / PROBES;
            double position = trace(foot)[POSITION];
            requireInOrder(previous, position, foot);
            previous = position;
        }
    }

    private void requireInOrder(double innerPosition, double outerPosition, double foot) {
        Require.that(
                outerPosition > innerPosition - NEGLIGIBLE,
                "a shock forms before t = " + time + " from the data near r = " + (float) foot);
    }

    private void requireSmooth(Patch patch) {
        double width = patch.sample(Patch.TERMS - 1, POSITION) - patch.sample(0, POSITION);
        Require.that(
                !patch.isNarrow() || Math.abs(width) < NEGLIGIBLE,
                "the solution is not smooth along the characteristic from r = " + (float) patch.from());
        for (int point = 1; point < Patch.TERMS; point++) {
            requireInOrder(patch.sample(point - 1, POSITION), patch.sample(point, POSITION), patch.from());
        }
    }

    private double[] trace(double foot) {
        double[] state = {foot / unit, initial.applyAsDouble(foot)};
        Require.that(
                Math.abs(state[VELOCITY]) <= 1 + NEGLIGIBLE,
                "the initial data give no |v| <= 1 at r = " + (float) foot);
        Integrals.advance(state, 1e-15, (now, rates) -> {
            double radius = now[POSITION] * unit;
            double v = now[VELOCITY];
            rates[POSITION] = time * (1 - 2 * mass / radius) * v / unit;
            rates[VELOCITY] = time * mass * (v * v - 1) / (radius * radius);
        });
        return state;
    }

    @Override
    public double[] at(double radius) {
        double position = radius / unit;
        Patch patch = Patch.first(patches, candidate -> candidate.sample(Patch.TERMS - 1, POSITION) >= position);
        double foot;
        if (patch.valueAtScaled(POSITION, -1) >= position) {
            foot = -1;
        } else if (patch.valueAtScaled(POSITION, 1) <= position) {
            foot = 1;
        } else {
            foot = Roots.between(x -> patch.valueAtScaled(POSITION, x) - position, -1, 1);
        }
        return new double[] {patch.valueAtScaled(VELOCITY, foot)};
    }
}
