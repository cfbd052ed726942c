package org.equipoise.verification.checks.order;

import java.util.List;
import org.equipoise.solver.InitialData;

/** Tells the real jumps of initial data from the places where a perturbation that has all but vanished is cut off. */
final class Jumps {
    private static final double SMALLEST = 1e-7;

    private Jumps() {}

    static List<Double> of(InitialData data) {
        return data.jumps().stream()
                .filter(radius -> !alike(data.at(Math.nextDown(radius)), data.at(Math.nextUp(radius)), SMALLEST))
                .toList();
    }

    /** Whether velocities agree to the tolerance, and densities to that fraction. */
    static boolean alike(double[] one, double[] other, double tolerance) {
        int velocity = one.length - 1;
        return Math.abs(one[velocity] - other[velocity]) <= tolerance
                && (velocity == 0 || Math.abs(one[0] / other[0] - 1) <= tolerance);
    }
}
