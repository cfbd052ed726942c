package org.equipoise.solver.reconstruction;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Shapes;

/** The built-in reconstructions as loops. */
final class ShapeKernels {
    final Shapes shapes;

    ShapeKernels(Shapes shapes) {
        this.shapes = shapes;
    }

    @Kernel
    void minmod(int cell) {
        shapes.slope[cell] = Minmod.minmod(shapes.backward(cell), shapes.forward(cell));
    }

    @Kernel
    void cweno3(int cell) {
        double backward = shapes.backward(cell);
        double forward = shapes.forward(cell);
        double scale = 1 / shapes.smooth(cell);
        double slope = Cweno3.blendedSlope(backward, forward, scale);
        double curvature = Cweno3.blendedCurvature(backward, forward, scale);
        shapes.slope[cell] = slope;
        shapes.curvature[cell] = curvature;
    }
}
