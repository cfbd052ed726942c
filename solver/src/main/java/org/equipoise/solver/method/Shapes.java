package org.equipoise.solver.method;

import java.util.List;
import org.equipoise.solver.FiveCellReconstruction;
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

    /** What a five-cell reconstruction adds at the two faces. */
    public final double[] innerFace = new double[Block.CAPACITY];

    public final double[] outerFace = new double[Block.CAPACITY];
    public final int variable;
    public final double relativeWidth;
    final double nodeOffset;

    private final Sampling sampling;
    private final Runnable findShapes;

    Shapes(Grid grid, Block block, int variable, Reconstruction reconstruction) {
        this.block = block;
        this.variable = variable;
        relativeWidth = 2.0 / grid.mesh.cells();
        nodeOffset = grid.nodeOffset;
        sampling = grid.sampling;
        findShapes = reconstruction instanceof Looped looped ? looped.loop(this) : () -> oneByOne(reconstruction);
    }

    public double backward(int cell) {
        return block.previous[variable][cell] - block.state[variable][block.first + cell - 1];
    }

    public double forward(int cell) {
        return block.state[variable][block.first + cell + 1] - block.next[variable][cell];
    }

    /** The departure of the cell two further in. The nearer neighbour's is minus {@link #backward}. */
    public double farPrevious(int cell) {
        return block.state[variable][block.first + cell - 2] - block.farPrevious[variable][cell];
    }

    /** The departure of the cell two further out. The nearer neighbour's is {@link #forward}. */
    public double farNext(int cell) {
        return block.state[variable][block.first + cell + 2] - block.farNext[variable][cell];
    }

    public double smooth(int cell) {
        return relativeWidth * block.magnitude[variable][cell];
    }

    void add() {
        findShapes.run();
        switch (sampling) {
            case FIVE_CELLS -> ShapesLoops.addQuartic(this, 0, block.size);
            case GAUSS_NODES -> ShapesLoops.addParabola(this, 0, block.size);
            default -> ShapesLoops.addLine(this, 0, block.size);
        }
    }

    private void oneByOne(Reconstruction reconstruction) {
        for (int cell = 0; cell < block.size; cell++) {
            if (reconstruction instanceof FiveCellReconstruction fiveCells) {
                findFaces(fiveCells, cell);
                continue;
            }
            slope[cell] = reconstruction.slope(backward(cell), forward(cell), smooth(cell));
            if (sampling == Sampling.GAUSS_NODES) {
                curvature[cell] = reconstruction.curvature(backward(cell), forward(cell), smooth(cell));
            }
            if (!Double.isFinite(slope[cell] + curvature[cell])) {
                blame(reconstruction, cell);
            }
        }
    }

    private void findFaces(FiveCellReconstruction reconstruction, int cell) {
        double a = farPrevious(cell);
        double b = -backward(cell);
        double d = forward(cell);
        double e = farNext(cell);
        innerFace[cell] = reconstruction.innerFace(a, b, 0, d, e, smooth(cell));
        outerFace[cell] = reconstruction.outerFace(a, b, 0, d, e, smooth(cell));
        double sum = innerFace[cell] + outerFace[cell];
        if (!Double.isFinite(sum) && Double.isFinite(a + b + d + e + smooth(cell))) {
            throw new PartFailure(
                    reconstruction, "face value", sum, block.first + cell, "the means " + List.of(a, b, 0.0, d, e));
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

    @Kernel
    void addQuartic(int cell) {
        double inner = innerFace[cell];
        double outer = outerFace[cell];
        double tilt = Quartic.tilt(-backward(cell), inner, outer, forward(cell));
        double bend = Quartic.bend(-backward(cell), inner, outer, forward(cell));
        block.innerFace[variable][cell] += inner;
        block.outerFace[variable][cell] += outer;
        block.innerNode[variable][cell] += bend - tilt;
        block.middleNode[variable][cell] += -1.25 * bend;
        block.outerNode[variable][cell] += bend + tilt;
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
