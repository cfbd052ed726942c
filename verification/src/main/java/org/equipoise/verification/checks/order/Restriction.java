package org.equipoise.verification.checks.order;

import java.util.Arrays;
import org.equipoise.solver.Mesh;

/** Carries cell averages to a coarser mesh of the same interval and keeps their total. The meshes need not nest. */
final class Restriction {
    private Restriction() {}

    /** On a stretched mesh, value times width is the average over equal steps of the spacing's s. */
    static double[] to(Mesh mesh, double[] fine) {
        Mesh fineMesh = mesh.withCells(fine.length);
        double[] weighted = new double[fine.length];
        Arrays.setAll(weighted, cell -> fine[cell] * fineMesh.relativeWidth(cell));
        double[] coarse = to(mesh.cells(), weighted);
        Arrays.setAll(coarse, cell -> coarse[cell] / mesh.relativeWidth(cell));
        return coarse;
    }

    static double[] to(int cells, double[] fine) {
        double[] coarse = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            // Faces are counted in units of 1/(cells * fine.length), which makes them all whole numbers.
            long from = (long) cell * fine.length;
            long to = from + fine.length;
            double sum = partOf(fine, to, cells) - partOf(fine, from, cells);
            for (int i = (int) (from / cells); i < to / cells; i++) {
                sum += fine[i];
            }
            coarse[cell] = sum / ((double) fine.length / cells);
        }
        return coarse;
    }

    /** The integral from a fine cell's inner face to a point in it, under the parabola that fits three averages. */
    private static double partOf(double[] fine, long position, int cells) {
        if (position % cells == 0) {
            return 0;
        }
        int cell = (int) (position / cells);
        double x = (double) (position % cells) / cells;
        int middle = Math.max(1, Math.min(fine.length - 2, cell));
        double bend = fine[middle + 1] - 2 * fine[middle] + fine[middle - 1];
        double slope = (fine[middle + 1] - fine[middle - 1]) / 2 + (cell - middle) * bend;
        return x * (fine[cell] + (x - 1) * (slope / 2 + bend * (2 * x - 1) / 12));
    }
}
