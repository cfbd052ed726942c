package org.equipoise.verification.checks.balance;

import java.util.Arrays;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.analysis.Norms;

/** How far rounding alone can move a steady state. docs/checks.md derives it. */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** A cell meets its neighbour's steady state through about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_CELL = 16;
    /** A flux takes about 8 of them. */
    static final double IN_A_FLUX = 4;
    /** An error δv is a sound wave with δρ/ρ = δv/k, and v is the ratio of two variables, each rounded twice. */
    private static final double PER_MACH = 2;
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
        return epsilons(initial, 0);
    }

    /** @param ownError a further error in each cell, in epsilons, that one scheme's arithmetic is known to make */
    static double epsilons(Profile initial, double ownError) {
        Mesh mesh = initial.mesh();
        double horizon = initial.model().horizon();
        double growth = (1 - horizon / mesh.outerRadius()) / (1 - horizon / mesh.centre(0));
        return Math.min(
                CEILING, Math.ceil((perCell(initial) + ownError) * Math.sqrt(mesh.cells()) + AT_FIRST_CELL * growth));
    }

    /** The error with which a cell meets its neighbour's steady state, in epsilons. */
    static double perCell(Profile initial) {
        return Math.max(PER_CELL * stiffness(initial), PER_MACH * machNumber(initial));
    }

    /** In a fast flow of a stiff gas, the velocity shows a rounding of the conserved variables magnified by this. */
    private static double stiffness(Profile initial) {
        double product = soundSpeed(initial) * Norms.size(initial.values("v"));
        return Math.max(1, 2 * product * product / (1 - product * product));
    }

    private static double machNumber(Profile initial) {
        return soundSpeed(initial) > 0 ? Norms.size(initial.values("v")) / soundSpeed(initial) : 0;
    }

    /**
     * The bound in each cell near the speed of sound, where the slow wave all but stands and so carries little flux:
     * an error in the flux shows in the state magnified by the ratio of the two waves' speeds.
     */
    static double[] nearSonic(Profile initial) {
        double k = soundSpeed(initial);
        double[] speeds = Arrays.stream(initial.values("v")).map(Math::abs).toArray();
        double[] slow =
                Arrays.stream(speeds).map(v -> Math.abs(v - k) / (1 - k * v)).toArray();
        double perRatio = IN_A_FLUX * stiffness(initial);
        double[] bounds = new double[speeds.length];
        for (int cell = 0; cell < speeds.length && k > 0; cell++) {
            // A wave that stands at a cell's centre still moves at its faces.
            double leaving = Math.max(slow[Math.max(0, cell - 1)], slow[Math.min(slow.length - 1, cell + 1)]);
            double fast = (speeds[cell] + k) / (1 + k * speeds[cell]);
            bounds[cell] = Math.min(CEILING, perRatio * fast / (0.5 * (slow[cell] + leaving)));
        }
        return bounds;
    }

    static double soundSpeed(Profile initial) {
        return initial.model() instanceof Euler euler ? euler.soundSpeed() : 0;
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
