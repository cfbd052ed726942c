package org.equipoise.solver.reconstruction;

import org.equipoise.solver.Balance;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.method.Shapes;

/**
 * Fifth-order WENO-Z (Borges, Carmona, Costa and Don): a blend of three parabolas, with weights d (1 + (τ/(ε + β))²).
 * Here d is 1/10, 6/10 and 3/10, β is Jiang and Shu's measure of each parabola's roughness, and τ is the difference of
 * the outer two β. With ε = {@code smooth}², the weights do not depend on the units.
 */
record WenoZ() implements FiveCellReconstruction, Shapes.Looped {
    @Override
    public String name() {
        return "scaled-weno-z";
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double outerFace(double a, double b, double c, double d, double e, double smooth) {
        return c + outerRise(a - c, b - c, d - c, e - c, 1 / smooth);
    }

    /** The outer face's value, where the cell's own is zero. */
    static double outerRise(double a, double b, double d, double e, double scale) {
        double behind = sideRoughness(a * scale, b * scale);
        double ahead = sideRoughness(e * scale, d * scale);
        double central = centralRoughness(b * scale, d * scale);
        return blend(
                a, b, d, e, boost(behind, behind, ahead), boost(central, behind, ahead), boost(ahead, behind, ahead));
    }

    // Each roughness is (ε + β)/ε.
    static double sideRoughness(double far, double near) {
        return 1 + (13.0 / 12) * squared(far - 2 * near) + 0.25 * squared(far - 4 * near);
    }

    static double centralRoughness(double b, double d) {
        return 1 + (13.0 / 12) * squared(b + d) + 0.25 * squared(b - d);
    }

    /** The factor on a parabola's linear weight. It serves both faces. */
    static double boost(double own, double behind, double ahead) {
        return 1 + squared((behind - ahead) / own);
    }

    static double blend(double a, double b, double d, double e, double behind, double central, double ahead) {
        return (behind * (2 * a - 7 * b) + 6 * central * (2 * d - b) + 3 * ahead * (5 * d - e))
                / (6 * (behind + 6 * central + 3 * ahead));
    }

    @Override
    public Runnable loop(Shapes shapes) {
        ShapeKernels kernels = new ShapeKernels(shapes);
        return () -> ShapeKernelsLoops.wenoZ(kernels, 0, shapes.block.size);
    }

    private static double squared(double x) {
        return x * x;
    }
}
