package org.equipoise.verification.mutants;

import static org.equipoise.solver.reconstruction.Reconstructions.CWENO3;
import static org.equipoise.solver.reconstruction.Reconstructions.MINMOD;
import static org.equipoise.solver.reconstruction.Reconstructions.WENO_Z;

import java.util.List;
import org.equipoise.solver.Balance;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Reconstruction;

/** Faults in the shape of a cell. */
final class ReconstructionFaults {
    private ReconstructionFaults() {}

    @FunctionalInterface
    private interface Coefficient {
        double of(double backward, double forward, double smooth);
    }

    private static final Coefficient ZERO = (backward, forward, smooth) -> 0;
    private static final Coefficient CENTRAL = (backward, forward, smooth) -> 0.5 * (backward + forward);

    static List<Mutant> all() {
        return List.of(
                replacing(MINMOD, "slopes-zeroed", "minmod always returns zero", ZERO, ZERO, "*/convergence/*"),
                replacing(MINMOD, "slopes-unlimited", "minmod returns the central slope", CENTRAL, ZERO, "*/bounded/*"),
                replacing(
                        MINMOD,
                        "slopes-halved",
                        "the slope is halved twice on the way to a face",
                        (backward, forward, smooth) -> 0.5 * MINMOD.slope(backward, forward, smooth),
                        ZERO,
                        "*/convergence/*"),
                replacing(
                        CWENO3,
                        "cweno-weight",
                        "CWENO blends with 1/3, 1/3, 1/3 a parabola that was made for 1/4, 1/2, 1/4",
                        (backward, forward, smooth) -> cweno(1, backward, forward, smooth)[0],
                        (backward, forward, smooth) -> cweno(1, backward, forward, smooth)[1],
                        "*/convergence/*"),
                replacing(
                        CWENO3,
                        "cweno-unlimited",
                        "CWENO keeps its linear weights at a jump",
                        CENTRAL,
                        (backward, forward, smooth) -> 0.5 * (forward - backward),
                        "*/bounded/*"),
                Mutant.replacing(
                        WENO_Z,
                        "weno-linear-weight",
                        "WENO-Z has its outer linear weights swapped: 3/10, 6/10, 1/10",
                        new AlteredWeno(0.3, -4),
                        "*/convergence/*"),
                Mutant.replacing(
                        WENO_Z,
                        "weno-indicator",
                        "the smoothness indicator of WENO-Z's far parabola has a + 4b + 3c for a - 4b + 3c",
                        new AlteredWeno(0.1, 4),
                        "*/convergence/*"));
    }

    private static Mutant replacing(
            Reconstruction sound,
            String name,
            String description,
            Coefficient slope,
            Coefficient curvature,
            String suspects) {
        Reconstruction faulty = new Replacement(sound.name(), sound.order(), sound.balance(), slope, curvature);
        return Mutant.replacing(sound, name, description, faulty, suspects);
    }

    private record Replacement(String name, int order, Balance balance, Coefficient linear, Coefficient quadratic)
            implements Reconstruction {
        @Override
        public double slope(double backward, double forward, double smooth) {
            return linear.of(backward, forward, smooth);
        }

        @Override
        public double curvature(double backward, double forward, double smooth) {
            return quadratic.of(backward, forward, smooth);
        }
    }

    /**
     * WENO-Z with two numbers open to a slip.
     *
     * @param farWeight the far parabola's linear weight; 0.1 is right
     * @param middleFactor the middle cell's factor in the slope of that parabola's indicator; −4 is right
     */
    record AlteredWeno(double farWeight, double middleFactor) implements FiveCellReconstruction {
        @Override
        public String name() {
            return WENO_Z.name();
        }

        @Override
        public int order() {
            return WENO_Z.order();
        }

        @Override
        public Balance balance() {
            return WENO_Z.balance();
        }

        @Override
        public double outerFace(double a, double b, double c, double d, double e, double smooth) {
            double behind = roughness(a - 2 * b + c, a + middleFactor * b + 3 * c, smooth);
            double ahead = roughness(c - 2 * d + e, 3 * c - 4 * d + e, smooth);
            double far = farWeight * boost(behind, behind - ahead);
            double central = 0.6 * boost(roughness(b - 2 * c + d, b - d, smooth), behind - ahead);
            double near = (0.4 - farWeight) * boost(ahead, behind - ahead);
            return (far * (2 * a - 7 * b + 11 * c) + central * (5 * c + 2 * d - b) + near * (2 * c + 5 * d - e))
                    / (6 * (far + central + near));
        }

        private static double roughness(double bend, double rise, double smooth) {
            return 1 + (13.0 / 12 * bend * bend + 0.25 * rise * rise) / (smooth * smooth);
        }

        private static double boost(double roughness, double gap) {
            return 1 + gap * gap / (roughness * roughness);
        }
    }

    /** The slope and the curvature, where the parabola's linear weight is {@code central} times a line's; 2 is right. */
    static double[] cweno(double central, double backward, double forward, double smooth) {
        double mean = 0.5 * (backward + forward);
        double bend = forward - backward;
        double left = weight(backward * backward, smooth);
        double right = weight(forward * forward, smooth);
        double middle = central * weight(mean * mean + 13.0 / 3 * bend * bend, smooth);
        double sum = left + right + middle;
        return new double[] {(left * backward + right * forward + middle * mean) / sum, middle * bend / sum};
    }

    private static double weight(double roughness, double smooth) {
        double relative = 1 + roughness / (smooth * smooth);
        return 1 / (relative * relative);
    }
}
