package org.equipoise.solver.method;

import org.equipoise.solver.Mesh;

/** One point in every cell, ghosts included, with the geometry there. */
public final class Points {
    /** The {@linkplain Geometry#fluxFactor flux factor} A. */
    public final double[] fluxFactor;

    public final double[] inverseRadius;

    private final Mesh mesh;
    private final double offset;

    /** @param offset the distance from the cell's centre, in cell widths */
    public Points(Mesh mesh, Geometry geometry, double offset) {
        this.mesh = mesh;
        this.offset = offset;
        fluxFactor = new double[mesh.cells() + 2 * Grid.GHOSTS + 1];
        inverseRadius = new double[fluxFactor.length];
        for (int cell = 0; cell < fluxFactor.length; cell++) {
            double radius = radius(cell);
            fluxFactor[cell] = geometry.fluxFactor(radius);
            inverseRadius[cell] = 1 / radius;
        }
    }

    public double radius(int cell) {
        return mesh.radius(cell - Grid.GHOSTS + 0.5 + offset);
    }
}
