package org.equipoise.verification.theory.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.SteadyShock;

/** How the steady states of a model file magnify rounding. docs/round-off.md derives it. */
record LawConditioning(BalanceLaw law) implements Conditioning {
    /** A cell meets its neighbour's steady state through about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_CELL = 16;

    /** A wave this much slower than the fastest stands still, like the contact in a gas at rest. */
    private static final double STANDING = 1e-9;

    /** A verdict asks for the sizes of one profile many times. */
    private static final Map<Profile, double[][]> SIZES = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public double size(int variable, double[] state, double position) {
        return law.scales(state, position)[variable];
    }

    /** Waves carry a rounding error to every cell, so each conserved variable has its largest size anywhere. */
    @Override
    public double[][] sizes(Profile profile) {
        double[][] sizes = SIZES.get(profile);
        if (sizes == null) {
            sizes = measure(profile);
            SIZES.put(profile, sizes);
        }
        return sizes;
    }

    private double[][] measure(Profile profile) {
        List<double[]> states = Conditioning.states(profile);
        double[] centres = profile.radii();
        double[] largest = new double[law.size()];
        Arrays.fill(largest, Double.MIN_NORMAL);
        for (int cell = 0; cell < centres.length; cell++) {
            raise(largest, law.conservedSizes(states.get(cell), centres[cell]));
            raise(largest, throughInvariants(states.get(cell), centres[cell]));
        }
        double[][] sizes = new double[law.size()][centres.length];
        for (int cell = 0; cell < centres.length; cell++) {
            double[] own = inPrimitives(states.get(cell), centres[cell], largest);
            for (int j = 0; j < own.length; j++) {
                sizes[j][cell] = own[j];
            }
        }
        return sizes;
    }

    /** A dry cell has no velocity, so there only the variables that are themselves conserved have a finite size. */
    private double[] inPrimitives(double[] state, double position, double[] conservedSizes) {
        FormulaList.Local conserved = law.conserved().near(state, position);
        double[] sizes = conserved.jacobian().spread(conservedSizes);
        for (int j = 0; j < sizes.length; j++) {
            if (!Double.isFinite(sizes[j])) {
                sizes[j] = Double.POSITIVE_INFINITY;
                for (int k = 0; k < sizes.length; k++) {
                    sizes[j] = Math.min(
                            sizes[j], conservedSizes[k] / Math.abs(conserved.slopes()[k][j]));
                }
            }
        }
        return sizes;
    }

    /**
     * The rounding of an invariant, such as that of a high bottom, is an error in the flux of the steady state. That
     * moves the conserved variables, whose own fluxes then move the others, as a momentum moves the depth.
     */
    private double[] throughInvariants(double[] state, double position) {
        double[] sizes = new double[law.size()];
        if (law.invariants().size() == 0) {
            return sizes;
        }
        FormulaList.Local invariants = law.invariants().near(state, position);
        Jacobian jacobian = invariants.jacobian();
        Jacobian conserved = law.conserved().near(state, position).jacobian();
        double[][] flux = law.flux().near(state, position).slopes();
        double fastest = law.fastest(state, position);
        UnaryOperator<double[]> moved = change -> Arrays.stream(flux)
                .mapToDouble(row -> IntStream.range(0, change.length)
                        .mapToDouble(j -> row[j] * change[j] / fastest)
                        .reduce(0, Double::sum))
                .toArray();
        for (int i = 0; i < sizes.length; i++) {
            double[] first = moved.apply(jacobian.solve(i, invariants.magnitudes()[i]));
            raise(sizes, first);
            raise(sizes, moved.apply(conserved.solve(first)));
        }
        return sizes;
    }

    private static void raise(double[] largest, double[] values) {
        Arrays.setAll(
                largest, k -> Double.isFinite(values[k]) ? Math.max(largest[k], Math.abs(values[k])) : largest[k]);
    }

    @Override
    public String describeSizes() {
        return "of each variable's size";
    }

    @Override
    public double perCell(Profile steady) {
        return PER_CELL;
    }

    @Override
    public double fromFirstCell(Profile steady) {
        return 0;
    }

    /** A slow wave carries little flux, so an error in the flux shows magnified by the ratio of the speeds. */
    @Override
    public double[] nearSonic(Profile steady) {
        double[][] speeds = speeds(steady);
        double fastest = fastest(speeds);
        double[] bounds = new double[speeds.length];
        for (int cell = 0; cell < bounds.length; cell++) {
            double[] before = speeds[Math.max(0, cell - 1)];
            double[] after = speeds[Math.min(bounds.length - 1, cell + 1)];
            for (int wave = 0; wave < before.length; wave++) {
                // A wave that stands at a cell's centre still moves at its faces.
                double leaving = Math.max(Math.abs(before[wave]), Math.abs(after[wave]));
                double slow = 0.5 * (Math.abs(speeds[cell][wave]) + leaving);
                bounds[cell] = Math.max(bounds[cell], slow > STANDING * fastest ? IN_A_FLUX * fastest / slow : 0);
            }
        }
        return bounds;
    }

    @Override
    public List<SteadyShock> shocks(Profile steady) {
        double[][] speeds = speeds(steady);
        double still = STANDING * fastest(speeds);
        Mesh mesh = steady.mesh();
        List<SteadyShock> shocks = new ArrayList<>();
        for (int face = 1; face < speeds.length; face++) {
            double[] left = speeds[face - 1];
            double[] right = speeds[face];
            if (IntStream.range(0, left.length).anyMatch(wave -> left[wave] > still && right[wave] < -still)) {
                int direction = left[0] + right[0] + left[left.length - 1] + right[left.length - 1] < 0 ? -1 : 1;
                shocks.add(new SteadyShock(
                        face, direction, fastest(left, right) / Math.min(mesh.width(face - 1), mesh.width(face)), 0));
            }
        }
        return shocks;
    }

    private double[][] speeds(Profile profile) {
        List<double[]> states = Conditioning.states(profile);
        return IntStream.range(0, states.size())
                .mapToObj(
                        cell -> law.speeds().at(states.get(cell), profile.mesh().centre(cell)))
                .toArray(double[][]::new);
    }

    private static double fastest(double[]... speeds) {
        return Arrays.stream(speeds)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
