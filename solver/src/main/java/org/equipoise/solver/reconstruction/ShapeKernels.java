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
    void wenoZ(int cell) {
        double a = shapes.farPrevious(cell);
        double b = -shapes.backward(cell);
        double d = shapes.forward(cell);
        double e = shapes.farNext(cell);
        double scale = 1 / shapes.smooth(cell);
        double behind = WenoZ.sideRoughness(a * scale, b * scale);
        double ahead = WenoZ.sideRoughness(e * scale, d * scale);
        double behindBoost = WenoZ.boost(behind, behind, ahead);
        double centralBoost = WenoZ.boost(WenoZ.centralRoughness(b * scale, d * scale), behind, ahead);
        double aheadBoost = WenoZ.boost(ahead, behind, ahead);
        shapes.innerFace[cell] = WenoZ.blend(e, d, b, a, aheadBoost, centralBoost, behindBoost);
        shapes.outerFace[cell] = WenoZ.blend(a, b, d, e, behindBoost, centralBoost, aheadBoost);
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
