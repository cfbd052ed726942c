package org.equipoise.solver.method;

import org.equipoise.solver.internal.Kernel;

/** Mends the outer two departures of a five-cell stencil, where the cell's steady state ends or is steep. */
final class FarNeighbours {
    /** The change of a steady state across a cell, as a share of its size, from which short waves need more damping. */
    static final double STEEP = 0.07;

    /** The change at which they get the damping of order 3. */
    private static final double AS_ORDER_THREE = 0.2;

    /** Going further than order 3 keeps this scheme stable on the coarsest meshes on which that one is. */
    private static final double MOST_DAMPING = 1.5;

    final Block block;
    private final Shapes[] shapes;

    FarNeighbours(Block block, Shapes[] shapes) {
        this.block = block;
        this.shapes = shapes;
    }

    /** Where a steady state ends short of a far neighbour, the departure is taken to go on along a line. */
    void fillGaps() {
        for (int variable = 0; variable < shapes.length; variable++) {
            FarNeighboursLoops.findGaps(this, 0, block.size, variable);
        }
    }

    /**
     * Some short waves of the fifth-order scheme stand still. A converging flow amplifies them as it does any wave, and
     * on a coarse mesh faster than they are damped. There small far departures are moved towards the parabola through
     * the three middle cells, with which the scheme is the third-order one.
     */
    void dampWhereSteep() {
        FarNeighboursLoops.findSteepCells(this, 0, block.size);
    }

    @Kernel
    void findGaps(int cell, int variable) {
        if (!(Math.abs(block.farPrevious[variable][cell] + block.farNext[variable][cell]) < Double.POSITIVE_INFINITY)) {
            fill(cell, variable);
        }
    }

    private void fill(int cell, int variable) {
        if (!Double.isFinite(block.farPrevious[variable][cell])) {
            setDeparture(cell, variable, -2, -2 * shapes[variable].backward(cell));
        }
        if (!Double.isFinite(block.farNext[variable][cell])) {
            setDeparture(cell, variable, 2, 2 * shapes[variable].forward(cell));
        }
    }

    private double change(int cell) {
        return Math.abs(block.outerFace[0][cell] - block.innerFace[0][cell]);
    }

    @Kernel
    void findSteepCells(int cell) {
        if (change(cell) > STEEP * block.magnitude[0][cell]) {
            damp(cell);
        }
    }

    private void damp(int cell) {
        double steepness =
                Math.min(MOST_DAMPING, (change(cell) / block.magnitude[0][cell] - STEEP) / (AS_ORDER_THREE - STEEP));
        for (Shapes shape : shapes) {
            double a = shape.farPrevious(cell);
            double b = -shape.backward(cell);
            double d = shape.forward(cell);
            double e = shape.farNext(cell);
            // A jump must stay as it is, so that the reconstruction can avoid it.
            double rough = (Math.abs(a) + Math.abs(b) + Math.abs(d) + Math.abs(e)) / shape.smooth(cell);
            double share = steepness / (1 + rough * rough);
            if (share > 0) {
                setDeparture(cell, shape.variable, -2, a + share * (3 * b + d - a));
                setDeparture(cell, shape.variable, 2, e + share * (3 * d + b - e));
            }
        }
    }

    private void setDeparture(int cell, int variable, int offset, double departure) {
        block.neighbour(offset)[variable][cell] = block.state[variable][block.first + cell + offset] - departure;
    }
}
