package org.equipoise.solver.method;

import org.equipoise.solver.Mesh;

/** One point in every cell, ghosts included, with the geometry there. */
public final class Points {
    /** A = 1 − 2M/r. */
    public final double[] lapse;

    public final double[] inverseRadius;

    private final Mesh mesh;
    private final double offset;

    /** @param offset the distance from the cell's centre, in cell widths */
    public Points(Mesh mesh, double mass, double offset) {
        this.mesh = mesh;
        this.offset = offset;
        lapse = new double[mesh.cells() + 2 * Grid.GHOSTS + 1];
        inverseRadius = new double[lapse.length];
        for (int cell = 0; cell < lapse.length; cell++) {
            double radius = radius(cell);
            lapse[cell] = (radius - 2 * mass) / radius;
            inverseRadius[cell] = 1 / radius;
        }
    }

    public double radius(int cell) {
        return mesh.radius(cell - Grid.GHOSTS + 0.5 + offset);
    }
}
