package org.equipoise.solver.burgers;

import java.util.function.Supplier;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.PartFailure;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.method.SlowShocks;

/** The Burgers model's passes over a block. */
final class BurgersPhysics implements Physics {
    final double mass;
    final Grid grid;
    final Block block;

    private final BurgersFlux flux;
    private final BurgersSteadyStates steadyStates;

    BurgersPhysics(double mass, Grid grid, Sampling sampling, BurgersFlux flux) {
        this.mass = mass;
        this.grid = grid;
        this.flux = flux;
        block = new Block(1, sampling);
        steadyStates = new BurgersSteadyStates(grid, sampling, this);
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public void findSteadyStates() {
        steadyStates.find();
    }

    @Override
    public void useCellValues() {
        block.useCellValues();
        if (grid.gauss()) {
            block.clearSources();
        } else {
            BurgersPhysicsLoops.centreSource(this, 0, block.size);
        }
    }

    void useCellValue(int cell) {
        block.useCellValue(cell);
        if (!grid.gauss()) {
            centreSource(cell);
        }
    }

    @Override
    public void findFluxes() {
        if (flux instanceof Godunov) {
            BurgersPhysicsLoops.godunov(this, 1, block.size);
            return;
        }
        for (int face = 1; face < block.size; face++) {
            double left = block.outerFace[0][face - 1];
            double right = block.innerFace[0][face];
            double answer = flux.evaluate(left, right, block.gridSpeed(grid, face));
            // States whose own flux overflows are no fault of the numerical one.
            if (!Double.isFinite(answer) && Double.isFinite(Burgers.flux(left) + Burgers.flux(right))) {
                throw new PartFailure(flux, "flux", answer, block.first + face, "v = " + left + " and " + right);
            }
            block.flux[0][face] = answer;
        }
    }

    /** The paper's own schemes, up to order 3 on equal cells, stay as it gives them. */
    @Override
    public SlowShocks slowShocks(Scheme scheme, Supplier<Physics> withNeighbours) {
        boolean asPrinted = grid.mesh.uniform() && grid.sampling != Sampling.FIVE_CELLS;
        return asPrinted || scheme.balance() != Balance.SMOOTH_AND_SHOCKS
                ? SlowShocks.NONE
                : new RestingShocks(grid, withNeighbours);
    }

    @Override
    public void addNodeSources() {
        addNodeSources(1);
    }

    /** Adds the mean source at the nodes, or for the sign −1 subtracts it. */
    void addNodeSources(double sign) {
        if (grid.nodes.length == 2) {
            BurgersPhysicsLoops.addTwoNodeSource(this, 0, block.size, sign);
        } else {
            BurgersPhysicsLoops.addThreeNodeSource(this, 0, block.size, sign);
        }
    }

    @Override
    public double largestSpeed(double[][] state, int from, int to) {
        return BurgersPhysicsLoops.speed(this, from, to, state[0]);
    }

    @Override
    public boolean admitsAll(double[][] state, int from, int to) {
        return Double.isFinite(BurgersPhysicsLoops.value(this, from, to, state[0]));
    }

    @Override
    public boolean admits(double[][] state, int cell) {
        return Double.isFinite(state[0][cell]);
    }

    @Override
    public String describe(double[][] state, int cell) {
        return "v is " + state[0][cell];
    }

    private double source(int cell, double[] values, double[] inverseRadius) {
        return Burgers.source(values[cell], mass, inverseRadius[block.first + cell]);
    }

    double twoNodeSource(int cell, double inner, double outer) {
        double atInner = Burgers.source(inner, mass, grid.innerNodes.inverseRadius[block.first + cell]);
        return 0.5 * (atInner + Burgers.source(outer, mass, grid.outerNodes.inverseRadius[block.first + cell]));
    }

    @Kernel
    void addTwoNodeSource(int cell, double sign) {
        block.source[0][cell] += sign * twoNodeSource(cell, block.innerNode[0][cell], block.outerNode[0][cell]);
    }

    @Kernel
    void addThreeNodeSource(int cell, double sign) {
        double inner = source(cell, block.innerNode[0], grid.innerNodes.inverseRadius);
        double middle = source(cell, block.middleNode[0], grid.centres.inverseRadius);
        double outer = source(cell, block.outerNode[0], grid.outerNodes.inverseRadius);
        block.source[0][cell] += sign * Grid.threePointMean(inner, middle, outer);
    }

    @Kernel
    void centreSource(int cell) {
        int index = block.first + cell;
        block.source[0][cell] = Burgers.source(block.state[0][index], mass, grid.centres.inverseRadius[index]);
    }

    @Kernel
    void godunov(int face) {
        block.flux[0][face] = Godunov.flux(block.outerFace[0][face - 1], block.innerFace[0][face]);
    }

    @Kernel
    double speed(int cell, double[] v) {
        return grid.speedFactor[cell] * Math.abs(v[cell]);
    }

    @Kernel
    double value(int cell, double[] v) {
        return v[cell];
    }
}
