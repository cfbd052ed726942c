package org.equipoise.verification.checks.balance;

import java.util.Arrays;
import org.equipoise.solver.Profile;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Theories;

/** How far rounding alone can move a steady state. docs/round-off.md derives it. */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** Whatever the mesh, a drift of 1e-12, which is 4504 epsilons, must not pass for rounding. */
    static final double CEILING = 4096;

    private RoundOff() {}

    /**
     * The bound, in epsilons of the solution's size. The cells' errors are independent, so they add up along the mesh
     * like a random walk. The first cell's may also grow outward.
     *
     * @param ownError a further error in each cell, in epsilons, that one scheme's arithmetic is known to make
     */
    static double epsilons(Profile initial, double ownError) {
        Conditioning conditioning = conditioning(initial);
        double walk = (conditioning.perCell(initial) + ownError)
                * Math.sqrt(initial.mesh().cells());
        return Math.min(CEILING, Math.ceil(walk + conditioning.fromFirstCell(initial)));
    }

    /** The bound in each cell where a wave all but stands. */
    static double[] nearSonic(Profile initial) {
        return Arrays.stream(conditioning(initial).nearSonic(initial))
                .map(bound -> Math.min(CEILING, bound))
                .toArray();
    }

    /** The solution's size in each cell. */
    public static double[] sizes(Profile initial, String variable) {
        return conditioning(initial).sizes(initial)[initial.model().variables().indexOf(variable)];
    }

    private static Conditioning conditioning(Profile initial) {
        return Theories.of(initial.model()).conditioning();
    }
}
