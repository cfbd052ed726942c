package org.equipoise.solver.reconstruction;

import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.method.Shapes;

/**
 * The smaller one-sided slope, or none at an extremum. The paper's third argument, the central slope, lies between the
 * two and is never chosen.
 */
record Minmod() implements Reconstruction, Shapes.Looped {
    @Override
    public String name() {
        return "minmod";
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double slope(double backward, double forward, double smooth) {
        return minmod(backward, forward);
    }

    // The median of the two slopes and zero.
    static double minmod(double a, double b) {
        return Arithmetic.larger(Arithmetic.smaller(a, b), Arithmetic.smaller(Arithmetic.larger(a, b), 0));
    }

    @Override
    public Runnable loop(Shapes shapes) {
        ShapeKernels kernels = new ShapeKernels(shapes);
        return () -> ShapeKernelsLoops.minmod(kernels, 0, shapes.block.size);
    }
}
