package org.equipoise.verification.analysis;

import java.util.Arrays;
import java.util.List;
import org.equipoise.verification.io.Numbers;

/** The meshes of a study from coarse to fine, by cell count or, when {@code dimensions} is 0, by spacing. */
public record Meshes(List<Double> sizes, int dimensions) {
    public Meshes {
        sizes = List.copyOf(sizes);
        for (int i = 0; i < sizes.size(); i++) {
            double size = sizes.get(i);
            boolean finer = i == 0 || (dimensions > 0 ? size > sizes.get(i - 1) : size < sizes.get(i - 1));
            if (!(size > 0 && Double.isFinite(size) && finer)) {
                throw new IllegalArgumentException("mesh sizes must be positive and run from coarse to fine: " + sizes);
            }
        }
    }

    /** One-dimensional meshes. */
    public static Meshes ofCells(int... cells) {
        return ofCells(Arrays.stream(cells).asDoubleStream().toArray(), 1);
    }

    /** Total cell counts. */
    public static Meshes ofCells(double[] cells, int dimensions) {
        return new Meshes(Arrays.stream(cells).boxed().toList(), dimensions);
    }

    /** Cell widths or time steps. */
    public static Meshes ofSpacings(double... spacings) {
        return new Meshes(Arrays.stream(spacings).boxed().toList(), 0);
    }

    public int count() {
        return sizes.size();
    }

    public boolean countsCells() {
        return dimensions > 0;
    }

    /** How many times finer mesh {@code index} is than the one before it. */
    public double ratio(int index) {
        double growth = sizes.get(index) / sizes.get(index - 1);
        return countsCells() ? StrictMath.pow(growth, 1.0 / dimensions) : sizes.get(index - 1) / sizes.get(index);
    }

    /** The size as printed in a table. */
    public String label(int index) {
        return Numbers.brief(sizes.get(index), countsCells() ? 12 : 6);
    }

    /** "64 cells" or "h = 0.01". */
    public String describe(int index) {
        return countsCells() ? label(index) + " cells" : "h = " + label(index);
    }
}
