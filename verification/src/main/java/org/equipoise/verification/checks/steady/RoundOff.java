package org.equipoise.verification.checks.steady;

import java.util.BitSet;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.Euler;

/** How far rounding alone can move a steady state. docs/checks.md derives it. */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** A cell meets its neighbour's steady state through about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_CELL = 16;
    /** The first cell's 1 − v² is wrong by twice what its v is. */
    private static final double AT_FIRST_CELL = 2;

    /** Whatever the mesh, a drift of 1e-12, which is 4504 epsilons, must not pass for rounding. */
    private static final double CEILING = 4096;

    private RoundOff() {}

    /**
     * The bound, in epsilons of the solution's size. The cells' errors are independent, so they add up along the mesh
     * like a random walk. The first cell's also grows outward with the lapse, as 1 − v² does in a steady flow.
     */
    public static double epsilons(Profile initial) {
        Mesh mesh = initial.mesh();
        double horizon = initial.model().horizon();
        double growth = (1 - horizon / mesh.outerRadius()) / (1 - horizon / mesh.centre(0));
        return Math.min(CEILING, Math.ceil(PER_CELL * Math.sqrt(mesh.cells()) + AT_FIRST_CELL * growth));
    }

    /**
     * The bound in a cell beside a steady shock. Nothing pulls a shock back, so states that are wrong by the bound
     * move it at that fraction of the speed of light, and the cell that it moves into fills up linearly in time.
     */
    static double besideShock(Profile initial, int cell, double time) {
        double lightSpeed = 1 - initial.model().horizon() / initial.mesh().centre(cell);
        return epsilons(initial) * (1 + time * lightSpeed / initial.mesh().cellWidth());
    }

    /**
     * What a cell may show of the drift that was measured beside the nearest shocks. A stencil wider than one cell
     * passes it on: the steady third-order upwind scheme by a factor of 0.37 a cell, which a half covers.
     */
    static double echo(BitSet besideShocks, int cell, double[] drifts) {
        int inner = besideShocks.previousSetBit(cell);
        int outer = besideShocks.nextSetBit(cell);
        double echo = (inner < 0 ? 0 : Math.scalb(drifts[inner], inner - cell))
                + (outer < 0 ? 0 : Math.scalb(drifts[outer], cell - outer));
        return Double.isFinite(echo) ? Math.floor(echo) : 0;
    }

    /** The cells on both sides of each face that waves of one family run into from left and right. */
    static BitSet cellsBesideShocks(Profile initial) {
        double[] velocities = initial.values("v");
        double soundSpeed = initial.model() instanceof Euler euler ? euler.soundSpeed() : 0;
        BitSet cells = new BitSet();
        for (int cell = 1; cell < velocities.length; cell++) {
            for (double sonic : new double[] {-soundSpeed, soundSpeed}) {
                if (velocities[cell - 1] > sonic && velocities[cell] < sonic) {
                    cells.set(cell - 1, cell + 1);
                }
            }
        }
        return cells;
    }

    /**
     * The solution's size in each cell. For v it is that of light, since the rounding of the pressure drives a slow
     * flow as much as a fast one. For ρ it is the cell's own ρ/(1 − v²), the quantity that the scheme holds.
     */
    public static double[] sizes(Profile initial, String variable) {
        double[] sizes = initial.values(variable);
        double[] velocities = initial.values("v");
        for (int cell = 0; cell < sizes.length; cell++) {
            sizes[cell] = variable.equals("v") ? 1 : sizes[cell] / (1 - velocities[cell] * velocities[cell]);
        }
        return sizes;
    }
}
