package org.equipoise.solver.method;

import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.internal.Kernel;

/** Adds the reconstruction of one variable's departures to the reference profiles of a block. */
public final class Shapes {
    /** A reconstruction with a loop of its own, which must give the bits of its scalar methods. */
    public interface Looped {
        Runnable loop(Shapes shapes);
    }

    public final Block block;
    public final double[] slope = new double[Block.CAPACITY];
    public final double[] curvature = new double[Block.CAPACITY];
    public final int variable;
    public final double relativeWidth;
    final double nodeOffset;

    private final boolean curved;
    private final Runnable findShapes;

    Shapes(Grid grid, Block block, int variable, Reconstruction reconstruction) {
        this.block = block;
        this.variable = variable;
        relativeWidth = 2.0 / grid.mesh.cells();
        nodeOffset = grid.nodeOffset;
        curved = grid.gauss();
        findShapes = reconstruction instanceof Looped looped ? looped.loop(this) : () -> oneByOne(reconstruction);
    }

    public double backward(int cell) {
        return block.previous[variable][cell] - block.state[variable][block.first + cell - 1];
    }

    public double forward(int cell) {
        return block.state[variable][block.first + cell + 1] - block.next[variable][cell];
    }

    public double smooth(int cell) {
        return relativeWidth * block.magnitude[variable][cell];
    }

    void add() {
        findShapes.run();
        if (curved) {
            ShapesLoops.addParabola(this, 0, block.size);
        } else {
            ShapesLoops.addLine(this, 0, block.size);
        }
    }

    private void oneByOne(Reconstruction reconstruction) {
        for (int cell = 0; cell < block.size; cell++) {
            slope[cell] = reconstruction.slope(backward(cell), forward(cell), smooth(cell));
            if (curved) {
                curvature[cell] = reconstruction.curvature(backward(cell), forward(cell), smooth(cell));
            }
            if (!Double.isFinite(slope[cell] + curvature[cell])) {
                blame(reconstruction, cell);
            }
        }
    }

    /** Differences that are not finite are no fault of the reconstruction. */
    private void blame(Reconstruction reconstruction, int cell) {
        if (Double.isFinite(backward(cell) + forward(cell) + smooth(cell))) {
            boolean sloped = Double.isFinite(slope[cell]);
            throw new PartFailure(
                    reconstruction,
                    sloped ? "curvature" : "slope",
                    sloped ? curvature[cell] : slope[cell],
                    block.first + cell,
                    "backward = " + backward(cell) + " and forward = " + forward(cell));
        }
    }

    @Kernel
    void addLine(int cell) {
        double half = 0.5 * slope[cell];
        block.innerFace[variable][cell] += -half;
        block.outerFace[variable][cell] += half;
    }

    // x² − 1/12 is 1/6 at the faces, and vanishes at the Gauss nodes.
    @Kernel
    void addParabola(int cell) {
        double half = 0.5 * slope[cell];
        double bend = (1.0 / 6) * curvature[cell];
        double toNode = nodeOffset * slope[cell];
        block.innerFace[variable][cell] += bend - half;
        block.outerFace[variable][cell] += bend + half;
        block.innerNode[variable][cell] += -toNode;
        block.outerNode[variable][cell] += toNode;
    }
}
