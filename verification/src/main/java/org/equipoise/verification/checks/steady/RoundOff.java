package org.equipoise.verification.checks.steady;

import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;

/** How far rounding alone can move a steady state. docs/checks.md derives it. */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** A cell meets its neighbour's steady state through about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_CELL = 16;
    /** The first cell's 1 − v² is wrong by twice what its v is. */
    private static final double AT_FIRST_CELL = 2;

    private RoundOff() {}

    /**
     * The bound, in epsilons of the solution's size. The cells' errors are independent, so they add up along the mesh
     * like a random walk. The first cell's also grows outward with the lapse, as 1 − v² does in a steady flow.
     */
    public static double epsilons(Profile initial) {
        Mesh mesh = initial.mesh();
        double horizon = initial.model().horizon();
        double growth = (1 - horizon / mesh.outerRadius()) / (1 - horizon / mesh.centre(0));
        return Math.ceil(PER_CELL * Math.sqrt(mesh.cells()) + AT_FIRST_CELL * growth);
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
