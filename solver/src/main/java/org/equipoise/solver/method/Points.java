package org.equipoise.solver.method;

/** One point in every cell, ghosts included, with the geometry there. */
public final class Points {
    /** The {@linkplain Geometry#fluxFactor flux factor} A. */
    public final double[] fluxFactor;

    public final double[] inverseRadius;

    /** The distance from the cell's centre, in cell widths. */
    public final double offset;

    private final Ends ends;

    Points(Ends ends, Geometry geometry, double offset) {
        this.ends = ends;
        this.offset = offset;
        fluxFactor = new double[ends.mesh().cells() + 2 * Grid.GHOSTS + 1];
        inverseRadius = new double[fluxFactor.length];
        for (int cell = 0; cell < fluxFactor.length; cell++) {
            double radius = radius(cell);
            fluxFactor[cell] = geometry.fluxFactor(radius);
            inverseRadius[cell] = 1 / radius;
        }
    }

    /** Behind a wall or a periodic end, this is the radius of the point that the ghost copies. */
    public double radius(int cell) {
        return ends.radius(cell - Grid.GHOSTS, offset);
    }
}
