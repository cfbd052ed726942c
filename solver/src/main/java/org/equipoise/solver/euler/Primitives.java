package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/** z and v at one point of each cell of a block. */
final class Primitives {
    final Gas gas;
    final double[] z = new double[Block.CAPACITY];
    final double[] v = new double[Block.CAPACITY];

    Primitives(Gas gas) {
        this.gas = gas;
    }

    /** Recovers them for a range of cells, from arrays in which the block starts at the given index. */
    void recover(double[][] conserved, int offset, int from, int to) {
        PrimitivesLoops.recoverCell(this, from, to, conserved, offset);
    }

    void copy(Primitives other, int size) {
        System.arraycopy(other.z, 0, z, 0, size);
        System.arraycopy(other.v, 0, v, 0, size);
    }

    @Kernel
    void recoverCell(int cell, double[][] conserved, int offset) {
        double energy = conserved[0][offset + cell];
        double ratio = gas.reducedRatio(energy, conserved[1][offset + cell]);
        double share = gas.boostedShare(ratio);
        z[cell] = energy * share;
        v[cell] = ratio / share;
    }
}
