package org.equipoise.solver;

/**
 * Equal cells between two radii, which may be zero or negative where the model has no black hole. Cells are numbered
 * from 0; other numbers lie beyond the ends.
 */
public record Mesh(double innerRadius, double outerRadius, int cells) {
    public Mesh {
        if (!(innerRadius < outerRadius && Double.isFinite(outerRadius - innerRadius))) {
            throw new IllegalArgumentException(
                    "the radii must be finite, with inner < outer, but are " + innerRadius + " and " + outerRadius);
        }
        if (cells < 2) {
            throw new IllegalArgumentException("a mesh needs at least 2 cells, not " + cells);
        }
        if ((outerRadius - innerRadius) / cells < 16 * Math.ulp(Math.max(-innerRadius, outerRadius))) {
            throw new IllegalArgumentException("the cells are too thin to tell their radii apart in double precision");
        }
    }

    public double length() {
        return outerRadius - innerRadius;
    }

    public double cellWidth() {
        return length() / cells;
    }

    /** The radius that lies the given number of cell widths beyond the inner end. */
    public double radius(double cellWidths) {
        return innerRadius + length() * cellWidths / cells;
    }

    public double centre(int cell) {
        return radius(cell + 0.5);
    }

    /** The radius of the inner face of a cell. */
    public double face(int cell) {
        return radius(cell);
    }
}
