package org.equipoise.solver.burgers;

import org.equipoise.solver.Averages;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Sampling;

/**
 * Fits v² = 1 − K²A to each cell and samples it. The state is stored as K² and v² at the centre, so that a small v
 * keeps its digits. A sample that the state does not reach is NaN, and the cell then has no steady state.
 *
 * <p>Over a neighbour the steady state takes the neighbour's sign, so that a steady shock is no departure from it.
 */
final class BurgersSteadyStates {
    final Grid grid;
    final Block block;
    final BurgersPhysics physics;
    final double[] centreSquare = new double[Block.CAPACITY];
    final double[] invariant = new double[Block.CAPACITY];

    private final Sampling sampling;
    private final ExactFit exact;
    private final ThreeNodeFit threeNodes;

    BurgersSteadyStates(Grid grid, Sampling sampling, BurgersPhysics physics) {
        this.grid = grid;
        this.sampling = sampling;
        this.physics = physics;
        block = physics.block;
        exact = new ExactFit(this, Math.max(1, sampling.reach));
        threeNodes = new ThreeNodeFit(this);
    }

    void find() {
        fit();
        for (int distance = 1; distance <= sampling.reach; distance++) {
            averageOver(-distance);
            averageOver(distance);
        }
        if (!grid.gauss()) {
            block.clearSources();
            block.sourceless = true;
        } else if (grid.nodes.length == 3 || grid.averages == Averages.EXACT) {
            sampleNodes();
        }
        BurgersSteadyStatesLoops.sampleFaces(this, 0, block.size);
    }

    /** Samples the nodes and subtracts their source, as {@link #fitNodes} does by itself. */
    private void sampleNodes() {
        for (int node = 0; node < grid.nodes.length; node++) {
            BurgersSteadyStatesLoops.sample(this, 0, block.size, grid.nodes[node].fluxFactor, 0, block.nodes[node][0]);
        }
        block.clearSources();
        physics.addNodeSources(-1);
    }

    private void fit() {
        if (grid.averages == Averages.EXACT) {
            exact.fit();
            return;
        }
        switch (grid.nodes.length) {
            case 1 -> BurgersSteadyStatesLoops.fitCentre(this, 0, block.size);
            case 2 -> BurgersSteadyStatesLoops.fitNodes(this, 0, block.size);
            default -> threeNodes.fit();
        }
    }

    private void averageOver(int offset) {
        double[] into = block.neighbour(offset)[0];
        if (grid.averages == Averages.EXACT) {
            exact.averageOver(offset, into);
            return;
        }
        switch (grid.nodes.length) {
            case 1 -> BurgersSteadyStatesLoops.sample(this, 0, block.size, grid.centres.fluxFactor, offset, into);
            case 2 -> BurgersSteadyStatesLoops.averageTwoNodes(this, 0, block.size, offset, into);
            default -> BurgersSteadyStatesLoops.averageThreeNodes(this, 0, block.size, offset, into);
        }
    }

    private double value(int cell) {
        return block.state[0][block.first + cell];
    }

    /** The steady state's |v| where the lapse is {@code lapses[index + offset]}. */
    private double speed(int cell, double[] lapses, int offset) {
        int index = block.first + cell;
        return Math.sqrt(
                centreSquare[cell] - invariant[cell] * (lapses[index + offset] - grid.centres.fluxFactor[index]));
    }

    @Kernel
    void fitCentre(int cell) {
        double v = value(cell);
        double squared = v * v;
        invariant[cell] = (1 - squared) / grid.centres.fluxFactor[block.first + cell];
        centreSquare[cell] = squared;
    }

    // The speeds at the nodes are |v| ± K²·spread/|v|, which makes the Gauss average a quadratic equation in K².
    @Kernel
    void fitNodes(int cell) {
        int index = block.first + cell;
        double v = Math.abs(value(cell));
        double meanLapse = 0.5 * (grid.innerNodes.fluxFactor[index] + grid.outerNodes.fluxFactor[index]);
        double spread = 0.25 * (grid.outerNodes.fluxFactor[index] - grid.innerNodes.fluxFactor[index]);
        double deficit = 1 - v * v;
        double linear = meanLapse * v;
        double ratio = 2 * deficit / (linear + Math.sqrt(linear * linear + 4 * deficit * (spread * spread)));
        double fitted = ratio * v;
        double gap = ratio * spread;
        double square = v * v + (gap * gap - fitted * (grid.centres.fluxFactor[index] - meanLapse));
        double sign = Math.copySign(1.0, value(cell));
        double inner = sign * (v + gap);
        double outer = sign * (v - gap);
        block.innerNode[0][cell] = inner;
        block.outerNode[0][cell] = outer;
        block.source[0][cell] = -physics.twoNodeSource(cell, inner, outer);
        invariant[cell] = fitted;
        centreSquare[cell] = gap <= v ? square : Double.NaN;
    }

    @Kernel
    void sample(int cell, double[] lapses, int offset, double[] into) {
        into[cell] = Math.copySign(speed(cell, lapses, offset), value(cell + offset));
    }

    @Kernel
    void averageTwoNodes(int cell, int offset, double[] into) {
        double inner = speed(cell, grid.innerNodes.fluxFactor, offset);
        double outer = speed(cell, grid.outerNodes.fluxFactor, offset);
        into[cell] = Math.copySign(0.5 * (inner + outer), value(cell + offset));
    }

    @Kernel
    void averageThreeNodes(int cell, int offset, double[] into) {
        double inner = speed(cell, grid.innerNodes.fluxFactor, offset);
        double middle = speed(cell, grid.centres.fluxFactor, offset);
        double outer = speed(cell, grid.outerNodes.fluxFactor, offset);
        into[cell] = Math.copySign(Grid.threePointMean(inner, middle, outer), value(cell + offset));
    }

    @Kernel
    void sampleFaces(int cell) {
        double inner = Math.copySign(speed(cell, grid.faces.fluxFactor, 0), value(cell));
        double outer = Math.copySign(speed(cell, grid.faces.fluxFactor, 1), value(cell));
        if (!(Math.abs(inner + outer + block.next[0][cell]) < Double.POSITIVE_INFINITY)) {
            physics.useCellValue(cell);
            return;
        }
        block.innerFace[0][cell] = inner;
        block.outerFace[0][cell] = outer;
        block.innerSteadyFlux[0][cell] = Burgers.flux(inner);
        block.outerSteadyFlux[0][cell] = Burgers.flux(outer);
    }
}
