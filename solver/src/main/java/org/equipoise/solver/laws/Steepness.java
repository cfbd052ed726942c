package org.equipoise.solver.laws;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/** Guards against steady states that the mesh does not resolve, judged by a law's density. */
final class Steepness {
    /** From order 3, a neighbour this many times denser would have its rounding passed on, amplified. */
    private static final double RESOLVED = 2;

    /** If the two faces add up to this many times the cell's density, one step could empty the cell. */
    private static final double STEEPEST = 16;

    private final Workspace work;

    Steepness(Workspace work) {
        this.work = work;
    }

    void restrain() {
        Block block = work.block;
        int density = work.law.traits.density;
        double[] values = block.state[density];
        // A shore is always steep, and has a treatment of its own.
        if (work.law.traits.amount < 0) {
            double[] inner = block.innerFace[density];
            SteepnessLoops.checkFaces(
                    this, 0, block.size, values, block.first, inner, block.outerFace[density], STEEPEST);
        }
        double growth = 1;
        for (int distance = 1; work.grid.gauss() && distance <= work.sampling.reach; distance++) {
            growth *= RESOLVED;
            for (int offset = -distance; offset <= distance; offset += 2 * distance) {
                double[] beside = block.neighbour(offset)[density];
                SteepnessLoops.checkNeighbour(this, 0, block.size, values, block.first, beside, growth, offset);
            }
        }
    }

    @Kernel
    void checkFaces(int cell, double[] values, int first, double[] inner, double[] outer, double most) {
        if (inner[cell] + outer[cell] >= most * values[first + cell]) {
            abandon(cell);
        }
    }

    @Kernel
    void checkNeighbour(int cell, double[] values, int first, double[] beside, double most, int offset) {
        if (beside[cell] > most * values[first + cell]) {
            ignoreFrom(cell, offset);
        }
    }

    private void abandon(int cell) {
        work.useCellValue(cell);
    }

    private void ignoreFrom(int cell, int offset) {
        for (int hidden = offset; Math.abs(hidden) <= work.sampling.reach; hidden += Integer.signum(offset)) {
            work.block.ignore(cell, hidden);
        }
    }
}
