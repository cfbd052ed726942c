package org.equipoise.verification.mutants;

import static org.equipoise.solver.reconstruction.Reconstructions.CWENO3;
import static org.equipoise.solver.reconstruction.Reconstructions.MINMOD;

import java.util.List;
import org.equipoise.solver.Balance;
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
                        "*/bounded/*"));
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
