package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;

/** Adds the source at cell centres or Gauss nodes to a block. */
final class SourcePass {
    final double mass;
    final Gas gas;
    final Grid grid;
    final Block block;
    final Primitives centres;

    SourcePass(double mass, Gas gas, Grid grid, Block block, Primitives centres) {
        this.mass = mass;
        this.gas = gas;
        this.grid = grid;
        this.block = block;
        this.centres = centres;
    }

    void addAtCentres() {
        SourcePassLoops.addFromPrimitives(this, 0, block.size);
    }

    void addAtNodes() {
        for (int node = 0; node < grid.nodes.length; node++) {
            SourcePassLoops.addAtNode(this, 0, block.size, grid.nodes[node], block.nodes[node], grid.weights[node]);
        }
    }

    /** Adds the source of one cell's own value. */
    void addAtCentre(int cell) {
        addConserved(cell, block.state[0][block.first + cell], block.state[1][block.first + cell], grid.centres, 1);
    }

    void addOne(int cell, double z, double v, Points where, double weight) {
        double lapse = where.fluxFactor[block.first + cell];
        double inverseRadius = where.inverseRadius[block.first + cell];
        block.source[0][cell] += weight * gas.energySource(gas.momentum(z, v), lapse, inverseRadius);
        block.source[1][cell] += weight * gas.momentumSource(z, v, lapse, inverseRadius, mass);
    }

    private void addConserved(int cell, double energy, double momentum, Points where, double weight) {
        addOne(cell, gas.boostedDensity(energy, momentum), gas.velocity(energy, momentum), where, weight);
    }

    @Kernel
    void addFromPrimitives(int cell) {
        addOne(cell, centres.z[cell], centres.v[cell], grid.centres, 1);
    }

    @Kernel
    void addAtNode(int cell, Points nodes, double[][] values, double weight) {
        addConserved(cell, values[0][cell], values[1][cell], nodes, weight);
    }
}
