package org.equipoise.solver.method;

import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;

/**
 * Lets a reconstruction for equal cells keep its order on a stretched mesh. It turns the departures of a cell's
 * neighbours into those that neighbours of the cell's own width would have.
 *
 * <p>Each departure is first scaled by its distance. That is exact for a line and enough for order 3, and keeps a jump
 * on one side from the other. Five cells also need a correction that makes the result exact for a quartic. It mixes the
 * two sides, so it is held to the size of the departures on the smoothest part of the stencil. On smooth data it is far
 * smaller than that, except at an extremum where the widths jump, as at a periodic end. So a smooth bend is allowed too.
 */
final class EqualCells {
    private static final int[] OFFSETS = {-2, -1, 1, 2};

    final Block block;

    /** By neighbour, from the inside out, and by cell. */
    final double[][] scale;

    /** What the scaled departure of neighbour j adds to that of neighbour i, at 4 i + j, and by cell. */
    final double[][] mix;

    /** The second difference to expect of smooth data, as a share of their size. */
    final double bend;

    private final Grid grid;

    EqualCells(Grid grid, Block block) {
        this.grid = grid;
        this.block = block;
        bend = 4.0 / grid.mesh.cells() / grid.mesh.cells();
        boolean fiveCells = grid.sampling == Sampling.FIVE_CELLS;
        scale = new double[4][grid.length()];
        mix = new double[fiveCells ? 16 : 0][grid.length()];
        for (int cell = Grid.GHOSTS - 1; cell <= grid.end; cell++) {
            double[] faces = faces(cell);
            for (int i = 0; i < 4; i++) {
                scale[i][cell] = 2 * OFFSETS[i] / (faces[OFFSETS[i] + 2] + faces[OFFSETS[i] + 3]);
            }
            for (int entry = 0; entry < mix.length; entry++) {
                int i = entry / 4;
                int j = entry % 4;
                double mean = integral(faces, j, OFFSETS[i] + 0.5) - integral(faces, j, OFFSETS[i] - 0.5);
                mix[entry][cell] = mean / scale[j][cell] - (i == j ? 1 : 0);
            }
        }
    }

    /** A limiter of order 2 needs no such help where the widths change smoothly, and would lose its bounds by it. */
    static boolean needed(Grid grid) {
        return grid.gauss() && !grid.mesh.uniform();
    }

    /** The six faces of a cell's stencil, from its centre and in its own width. */
    private double[] faces(int cell) {
        double[] faces = {0, 0, -0.5, 0.5, 0, 0};
        for (int distance = 1; distance <= 2; distance++) {
            faces[2 - distance] = faces[3 - distance] - grid.width(cell - distance) / grid.width(cell);
            faces[3 + distance] = faces[2 + distance] + grid.width(cell + distance) / grid.width(cell);
        }
        return faces;
    }

    /** The integral up to x of the quartic whose mean is 1 over one neighbour and 0 over the other four cells. */
    private static double integral(double[] faces, int neighbour, double x) {
        int outerFace = OFFSETS[neighbour] + 3;
        double sum = 0;
        for (int face = outerFace; face < faces.length; face++) {
            double lagrange = 1;
            for (int other = 0; other < faces.length; other++) {
                lagrange *= other == face ? 1 : (x - faces[other]) / (faces[face] - faces[other]);
            }
            sum += lagrange;
        }
        return sum * (faces[outerFace] - faces[outerFace - 1]);
    }

    void convert(int variable) {
        if (grid.sampling == Sampling.FIVE_CELLS) {
            EqualCellsLoops.fiveCells(this, 0, block.size, variable);
        } else {
            EqualCellsLoops.threeCells(this, 0, block.size, variable);
        }
    }

    private double scaled(int cell, int variable, int offset, double[][] reference, double[] scales) {
        int index = block.first + cell;
        return scales[index] * (block.state[variable][index + offset] - reference[variable][cell]);
    }

    private void set(int cell, int variable, int offset, double[][] reference, double departure) {
        reference[variable][cell] = block.state[variable][block.first + cell + offset] - departure;
    }

    private double correction(int cell, int row, double a, double b, double d, double e) {
        int index = block.first + cell;
        return (mix[row][index] * a + mix[row + 1][index] * b) + (mix[row + 2][index] * d + mix[row + 3][index] * e);
    }

    @Kernel
    void threeCells(int cell, int variable) {
        double previous = scaled(cell, variable, -1, block.previous, scale[1]);
        double next = scaled(cell, variable, 1, block.next, scale[2]);
        set(cell, variable, -1, block.previous, previous);
        set(cell, variable, 1, block.next, next);
    }

    @Kernel
    void fiveCells(int cell, int variable) {
        double a = scaled(cell, variable, -2, block.farPrevious, scale[0]);
        double b = scaled(cell, variable, -1, block.previous, scale[1]);
        double d = scaled(cell, variable, 1, block.next, scale[2]);
        double e = scaled(cell, variable, 2, block.farNext, scale[3]);
        double toA = correction(cell, 0, a, b, d, e);
        double toB = correction(cell, 4, a, b, d, e);
        double toD = correction(cell, 8, a, b, d, e);
        double toE = correction(cell, 12, a, b, d, e);
        double wanted = Math.abs(toA) + Math.abs(toB) + Math.abs(toD) + Math.abs(toE);
        double sides = Arithmetic.smaller(Math.abs(a) + Math.abs(b), Math.abs(d) + Math.abs(e));
        double most = 2 * Arithmetic.smaller(sides, Math.abs(b) + Math.abs(d)) + bend * block.magnitude[variable][cell];
        double share = wanted > most ? most / wanted : 1;
        set(cell, variable, -2, block.farPrevious, a + share * toA);
        set(cell, variable, -1, block.previous, b + share * toB);
        set(cell, variable, 1, block.next, d + share * toD);
        set(cell, variable, 2, block.farNext, e + share * toE);
    }
}
