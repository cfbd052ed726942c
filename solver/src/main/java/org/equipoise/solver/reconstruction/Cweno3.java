package org.equipoise.solver.reconstruction;

import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.method.Shapes;

/**
 * Third-order central WENO (Levy, Puppo and Russo): a blend of the two one-sided lines and a central parabola, with
 * weights d/(ε + β)². Here d is 1/4, 1/4 and 1/2, β measures each candidate's roughness, and ε = {@code smooth}².
 */
record Cweno3() implements Reconstruction, Shapes.Looped {
    @Override
    public String name() {
        return "cweno3";
    }

    @Override
    public int order() {
        return 3;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double slope(double backward, double forward, double smooth) {
        return blendedSlope(backward, forward, 1 / smooth);
    }

    @Override
    public double curvature(double backward, double forward, double smooth) {
        return blendedCurvature(backward, forward, 1 / smooth);
    }

    static double blendedSlope(double backward, double forward, double scale) {
        double b = backward * scale;
        double f = forward * scale;
        double central = centralWeight(b, f);
        return ((lineWeight(b, f) + 0.5 * central) * backward + (lineWeight(f, b) + 0.5 * central) * forward)
                * normalisation(b, f);
    }

    static double blendedCurvature(double backward, double forward, double scale) {
        double b = backward * scale;
        double f = forward * scale;
        return centralWeight(b, f) * (forward - backward) * normalisation(b, f);
    }

    // Weights are multiplied through by all three denominators, so that one division serves.
    private static double lineWeight(double own, double other) {
        return squared((1 + other * other) * centralRoughness(own, other));
    }

    private static double centralWeight(double b, double f) {
        return 2 * squared((1 + b * b) * (1 + f * f));
    }

    private static double centralRoughness(double b, double f) {
        return 1 + (13.0 / 3) * squared(f - b) + 0.25 * squared(f + b);
    }

    private static double normalisation(double b, double f) {
        return 1 / (lineWeight(b, f) + lineWeight(f, b) + centralWeight(b, f));
    }

    private static double squared(double x) {
        return x * x;
    }

    @Override
    public Runnable loop(Shapes shapes) {
        ShapeKernels kernels = new ShapeKernels(shapes);
        return () -> ShapeKernelsLoops.cweno3(kernels, 0, shapes.block.size);
    }
}
