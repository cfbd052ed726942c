package org.equipoise.verification.theory.schwarzschild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.SteadyShock;

/** How a steady flow outside a black hole magnifies rounding. docs/round-off.md derives it. */
record SchwarzschildConditioning(SchwarzschildTheory theory) implements Conditioning {
    /** A cell meets its neighbour's steady state through about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_CELL = 16;
    /** An error δv is a sound wave with δρ/ρ = δv/k, and v is the ratio of two variables, each rounded twice. */
    private static final double PER_MACH = 2;
    /** The first cell's 1 − v² is wrong by twice what its v is. */
    private static final double AT_FIRST_CELL = 2;

    /**
     * For v it is the speed of light, since the rounding of the pressure drives a slow flow as much as a fast one. For ρ
     * it is ρ/(1 − v²), the quantity that the scheme holds.
     */
    @Override
    public double size(int variable, double[] state, double radius) {
        double v = state[state.length - 1];
        return variable == state.length - 1 ? 1 : state[variable] / (1 - v * v);
    }

    @Override
    public String describeSizes() {
        return "of v, and of rho/(1 - v^2)";
    }

    @Override
    public double perCell(Profile steady) {
        double mach = theory.soundSpeed > 0 ? Norms.size(steady.values("v")) / theory.soundSpeed : 0;
        return Math.max(PER_CELL * stiffness(steady), PER_MACH * mach);
    }

    /** In a fast flow of a stiff gas, the velocity shows a rounding of the conserved variables magnified by this. */
    private double stiffness(Profile steady) {
        double product = theory.soundSpeed * Norms.size(steady.values("v"));
        return Math.max(1, 2 * product * product / (1 - product * product));
    }

    /** It grows outward with the lapse, as 1 − v² does in a steady flow. */
    @Override
    public double fromFirstCell(Profile steady) {
        return AT_FIRST_CELL
                * (theory.lapse(steady.mesh().outerRadius())
                        / theory.lapse(steady.mesh().centre(0)));
    }

    /**
     * The bound in each cell near the speed of sound, where the slow wave all but stands and so carries little flux:
     * an error in the flux shows in the state magnified by the ratio of the two waves' speeds.
     */
    @Override
    public double[] nearSonic(Profile steady) {
        double k = theory.soundSpeed;
        double[] speeds = Arrays.stream(steady.values("v")).map(Math::abs).toArray();
        double[] slow =
                Arrays.stream(speeds).map(v -> Math.abs(v - k) / (1 - k * v)).toArray();
        double perRatio = IN_A_FLUX * stiffness(steady);
        double[] bounds = new double[speeds.length];
        for (int cell = 0; cell < speeds.length && k > 0; cell++) {
            // A wave that stands at a cell's centre still moves at its faces.
            double leaving = Math.max(slow[Math.max(0, cell - 1)], slow[Math.min(slow.length - 1, cell + 1)]);
            double fast = (speeds[cell] + k) / (1 + k * speeds[cell]);
            bounds[cell] = perRatio * fast / (0.5 * (slow[cell] + leaving));
        }
        return bounds;
    }

    @Override
    public List<SteadyShock> shocks(Profile steady) {
        double[] velocities = steady.values("v");
        double soundSpeed = theory.soundSpeed;
        List<SteadyShock> shocks = new ArrayList<>();
        for (int face = 1; face < velocities.length; face++) {
            if (velocities[face - 1] > soundSpeed && velocities[face] < soundSpeed) {
                shocks.add(shock(steady.mesh(), velocities, face, 1));
            } else if (velocities[face - 1] > -soundSpeed && velocities[face] < -soundSpeed) {
                shocks.add(shock(steady.mesh(), velocities, face, -1));
            }
        }
        return shocks;
    }

    private SteadyShock shock(Mesh mesh, double[] velocities, int face, int direction) {
        double radius = mesh.face(face);
        double wave = theory.waveSpeed(Math.max(Math.abs(velocities[face - 1]), Math.abs(velocities[face])), radius);
        int[] cells = IntStream.iterate(
                        direction > 0 ? face : face - 1,
                        cell -> cell >= 0 && cell < velocities.length && Math.abs(velocities[cell]) < theory.soundSpeed,
                        cell -> cell + direction)
                .toArray();
        double[] behind =
                Arrays.stream(cells).mapToDouble(cell -> velocities[cell]).toArray();
        double[] steps = Arrays.stream(cells)
                .mapToDouble(cell -> direction * mesh.width(cell))
                .toArray();
        double rate = behind.length > 0 && direction * behind[0] > 0 ? theory.shockGrowth(radius, steps, behind) : 0;
        return new SteadyShock(face, direction, wave / Math.min(mesh.width(face - 1), mesh.width(face)), rate);
    }
}
