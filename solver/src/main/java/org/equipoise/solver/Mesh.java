package org.equipoise.solver;

/**
 * Cells between two radii, which may be zero or negative where the model has no black hole. Cells are numbered from 0.
 * Other numbers lie beyond the ends, and are as wide as the cell at that end.
 */
public record Mesh(double innerRadius, double outerRadius, int cells, Spacing spacing) {
    public Mesh {
        double length = outerRadius - innerRadius;
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException(
                    "the radii must be finite, with inner < outer, but are " + innerRadius + " and " + outerRadius);
        }
        if (cells < 2) {
            throw new IllegalArgumentException("a mesh needs at least 2 cells, not " + cells);
        }
        if (length / cells < 16 * Math.ulp(Math.max(-innerRadius, outerRadius))) {
            throw new IllegalArgumentException("the cells are too thin to tell their radii apart in double precision");
        }
        if (!spacing.equals(Spacing.UNIFORM)) {
            requireRisingFaces(innerRadius, length, cells, spacing);
        }
    }

    /** Equal cells. */
    public Mesh(double innerRadius, double outerRadius, int cells) {
        this(innerRadius, outerRadius, cells, Spacing.UNIFORM);
    }

    private static void requireRisingFaces(double innerRadius, double length, int cells, Spacing spacing) {
        double inner = innerRadius;
        for (int cell = 0; cell < cells; cell++) {
            double outer = innerRadius + length * spacing.share((cell + 1.0) / cells);
            if (!(outer - inner >= 16 * Math.ulp(Math.max(Math.abs(innerRadius), Math.abs(outer))))) {
                throw new IllegalArgumentException(
                        "the spacing " + spacing + " must rise enough to give each cell a width, but cell " + cell
                                + " runs from " + inner + " to " + outer);
            }
            inner = outer;
        }
    }

    /** The same interval and spacing with another number of cells. */
    public Mesh withCells(int value) {
        return new Mesh(innerRadius, outerRadius, value, spacing);
    }

    /** Whether the spacing is {@link Spacing#UNIFORM}. */
    public boolean uniform() {
        return spacing.equals(Spacing.UNIFORM);
    }

    public double length() {
        return outerRadius - innerRadius;
    }

    /** The mean width of the cells. */
    public double cellWidth() {
        return length() / cells;
    }

    public double width(int cell) {
        if (uniform()) {
            return cellWidth();
        }
        int nearest = Math.max(0, Math.min(cells - 1, cell));
        return stretchedFace(nearest + 1) - stretchedFace(nearest);
    }

    /** A cell's width over the mean width: its weight in a mean over the mesh. */
    public double relativeWidth(int cell) {
        return width(cell) / cellWidth();
    }

    /** The radius that lies the given number of cells beyond the inner end. Within a cell it is linear. */
    public double radius(double cellWidths) {
        if (uniform()) {
            return innerRadius + length() * cellWidths / cells;
        }
        int face = (int) Math.max(0, Math.min(cells, cellWidths));
        return stretchedFace(face) + (cellWidths - face) * width(face);
    }

    /** The inverse of {@link #radius}. Its whole part is the number of the cell that holds the radius. */
    public double position(double radius) {
        if (uniform()) {
            return (radius - innerRadius) / cellWidth();
        }
        int cell = 0;
        for (int beyond = cells; beyond - cell > 1; ) {
            int middle = (cell + beyond) >>> 1;
            if (stretchedFace(middle) <= radius) {
                cell = middle;
            } else {
                beyond = middle;
            }
        }
        return cell + (radius - stretchedFace(cell)) / width(cell);
    }

    /** The radius midway between a cell's faces. */
    public double centre(int cell) {
        return radius(cell + 0.5);
    }

    /** The radius of the inner face of a cell. */
    public double face(int cell) {
        return radius(cell);
    }

    private double stretchedFace(int face) {
        return face == cells ? outerRadius : innerRadius + length() * spacing.share((double) face / cells);
    }
}
