package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Block;
import org.equipoise.solver.internal.Grid;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Points;

/** Adds the source at cell centres or Gauss nodes to a block. */
final class SourcePass {
    final Gas gas;
    final Grid grid;
    final Block block;
    Primitives sampled;
    Points points;
    double weight;

    private final Primitives scratch;

    SourcePass(Gas gas, Grid grid, Block block) {
        this.gas = gas;
        this.grid = grid;
        this.block = block;
        scratch = new Primitives(gas);
        sampled = scratch;
        points = grid.centres;
    }

    void addAtCentres(Primitives centres) {
        add(centres, grid.centres, 1);
    }

    void addAtNodes(double sign) {
        scratch.recover(block.innerNode, 0, 0, block.size);
        add(scratch, grid.innerNodes, 0.5 * sign);
        scratch.recover(block.outerNode, 0, 0, block.size);
        add(scratch, grid.outerNodes, 0.5 * sign);
    }

    /** Adds the source of one cell's own value. */
    void addAtCentre(int cell) {
        double energy = block.state[0][block.first + cell];
        double momentum = block.state[1][block.first + cell];
        addOne(cell, gas.boostedDensity(energy, momentum), gas.velocity(energy, momentum), grid.centres, 1);
    }

    void addOne(int cell, double z, double v, Points where, double factor) {
        double lapse = where.lapse[block.first + cell];
        double inverseRadius = where.inverseRadius[block.first + cell];
        block.source[0][cell] += factor * gas.energySource(gas.momentum(z, v), lapse, inverseRadius);
        block.source[1][cell] += factor * gas.momentumSource(z, v, lapse, inverseRadius, grid.mass);
    }

    private void add(Primitives values, Points where, double factor) {
        sampled = values;
        points = where;
        weight = factor;
        SourcePassLoops.addSampled(this, 0, block.size);
    }

    @Kernel
    void addSampled(int cell) {
        addOne(cell, sampled.z[cell], sampled.v[cell], points, weight);
    }
}
