package org.equipoise.verification.mutants;

import static org.equipoise.verification.mutants.Scopes.BALANCED;
import static org.equipoise.verification.mutants.Scopes.BURGERS;
import static org.equipoise.verification.mutants.Scopes.EULER;
import static org.equipoise.verification.mutants.Scopes.GAUSS;
import static org.equipoise.verification.mutants.Scopes.MIDPOINT;

import java.util.List;
import java.util.function.Predicate;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.mutants.SteadyCurve.Sample;

/** Faults in the steady state that a cell is reconstructed around. */
final class SteadyStateFaults {
    private static final double ROOT_TOLERANCE = 1e-8;
    private static final double SLOW = 1e-10;

    /** The resampled states pass through the cell's value, which is right below order 3 only. */
    private static final Predicate<Case> EULER_MIDPOINT = EULER.and(BALANCED).and(MIDPOINT);

    private SteadyStateFaults() {}

    static List<Mutant> all() {
        return List.of(
                new Mutant(
                        "balance-off",
                        "the standard scheme runs where the balanced one is asked for",
                        BALANCED,
                        Fault.inScheme(scheme -> scheme.withBalanced(false)),
                        "*preservation*"),
                new Mutant(
                        "no-sign-rule",
                        "a Burgers steady state keeps its own sign over its neighbours",
                        BURGERS.and(BALANCED),
                        Fault.inPhysics((physics, grid, setup) -> withOwnSign(physics)),
                        "*shock/preservation/balanced-3*"),
                new Mutant(
                        "wrong-branch",
                        "a subsonic Euler cell takes the supersonic root",
                        EULER_MIDPOINT,
                        ResampledSteadyStates.of(
                                (curve, grid) -> !curve.supersonic() && curve.velocity() != 0,
                                (curve, to) -> curve.withSpeed(to, curve.speed(to, true))),
                        "euler-manufactured/convergence/balanced-1*"),
                new Mutant(
                        "loose-root",
                        "Euler's steady velocity is solved to 1e-8",
                        EULER_MIDPOINT,
                        ResampledSteadyStates.of(
                                (curve, grid) -> Math.abs(curve.velocity()) > ROOT_TOLERANCE,
                                SteadyStateFaults::loosely),
                        "*random-preservation*"),
                new Mutant(
                        "no-gauss-fit",
                        "third-order Euler takes the cell's average for its steady state's value at the centre",
                        EULER.and(BALANCED).and(GAUSS),
                        ResampledSteadyStates.of((curve, grid) -> true, SteadyCurve::at),
                        "*random-preservation*"),
                new Mutant(
                        "no-transonic-rule",
                        "cells around the sonic radius stay on their own branch",
                        EULER_MIDPOINT,
                        ResampledSteadyStates.of(SteadyStateFaults::transonic, SteadyCurve::at),
                        "euler-accretion/preservation/*"),
                new Mutant(
                        "no-state-at-rest",
                        "a fluid at rest has no steady state, as both its constants vanish",
                        EULER.and(BALANCED),
                        ResampledSteadyStates.of(
                                (curve, grid) -> Math.abs(curve.velocity()) < SLOW,
                                (curve, to) -> new Sample(Double.NaN, Double.NaN)),
                        "*rest*preservation*"),
                new Mutant(
                        "hydrostatic-exponent",
                        "at rest the density goes as A to the power -1/(2k^2), without the pressure's weight",
                        EULER_MIDPOINT,
                        ResampledSteadyStates.of(
                                (curve, grid) -> Math.abs(curve.velocity()) < SLOW, SteadyStateFaults::weightless),
                        "*rest*preservation*"));
    }

    /** Rounds the change in speed to the tolerance, as a bisection that starts at the cell's own speed would. */
    private static Sample loosely(SteadyCurve curve, double to) {
        double own = Math.abs(curve.velocity());
        double change = curve.speed(to, curve.supersonic()) - own;
        return curve.withSpeed(to, own + ROOT_TOLERANCE * Math.rint(change / ROOT_TOLERANCE));
    }

    /** Whether a cell is near the sonic radius, and its steady state is about sonic there or ends before it. */
    private static boolean transonic(SteadyCurve curve, Grid grid) {
        double sonicRadius = curve.model().sonicRadius();
        return Math.abs(curve.radius() - sonicRadius) < 4 * grid.mesh.cellWidth()
                && !(Math.abs(curve.speed(sonicRadius, curve.supersonic())
                                        / curve.model().soundSpeed()
                                - 1)
                        > 1e-3);
    }

    private static Sample weightless(SteadyCurve curve, double to) {
        double k = curve.model().soundSpeed();
        return curve.atRest(to, 1 / (2 * k * k));
    }

    private static Physics withOwnSign(Physics physics) {
        return new WrappedPhysics(physics) {

            @Override
            public void findSteadyStates() {
                super.findSteadyStates();
                for (int cell = 0; cell < block.size; cell++) {
                    double own = block.state[0][block.first + cell];
                    block.previous[0][cell] = Math.copySign(block.previous[0][cell], own);
                    block.next[0][cell] = Math.copySign(block.next[0][cell], own);
                }
            }
        };
    }
}
