package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/** z and v at one point of each cell of a block. */
final class Primitives {
    final Gas gas;
    final double[] z = new double[Block.CAPACITY];
    final double[] v = new double[Block.CAPACITY];
    double[][] conserved = new double[0][];
    int offset;

    Primitives(Gas gas) {
        this.gas = gas;
    }

    /** Recovers them for a range of cells, from arrays in which the block starts at the given index. */
    void recover(double[][] conserved, int offset, int from, int to) {
        this.conserved = conserved;
        this.offset = offset;
        PrimitivesLoops.recoverCell(this, from, to);
    }

    void copy(Primitives other, int size) {
        System.arraycopy(other.z, 0, z, 0, size);
        System.arraycopy(other.v, 0, v, 0, size);
    }

    @Kernel
    void recoverCell(int cell) {
        double energy = conserved[0][offset + cell];
        double ratio = gas.reducedRatio(energy, conserved[1][offset + cell]);
        double share = gas.boostedShare(ratio);
        z[cell] = energy * share;
        v[cell] = ratio / share;
    }
}
