package org.equipoise.solver.euler;

import java.util.List;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Grid;

/** Averages each cell's steady state over the nodes of one of its neighbours. */
final class NeighbourAverage {
    final Gas gas;
    final SteadyPoint inner;
    final SteadyPoint middle;
    final SteadyPoint outer;
    final double[][] into;

    private final SteadyPoint[] nodes;

    NeighbourAverage(List<SteadyPoint> nodes, double[][] into) {
        this.nodes = nodes.toArray(SteadyPoint[]::new);
        this.into = into;
        inner = nodes.get(0);
        middle = nodes.get(nodes.size() / 2);
        outer = nodes.get(nodes.size() - 1);
        gas = inner.gas;
    }

    /** Returns what {@link SteadyPoint#solve} does, for all the nodes. */
    boolean find() {
        boolean mild = true;
        for (SteadyPoint node : nodes) {
            mild &= node.solve(0, inner.block.size);
        }
        switch (nodes.length) {
            case 1 -> middle.sampleInto(into);
            case 2 -> NeighbourAverageLoops.twoNodes(this, 0, inner.block.size);
            default -> NeighbourAverageLoops.threeNodes(this, 0, inner.block.size);
        }
        return mild;
    }

    @Kernel
    void twoNodes(int cell) {
        double innerZ = inner.boostedDensity(cell);
        double innerV = inner.velocity(cell);
        double outerZ = outer.boostedDensity(cell);
        double outerV = outer.velocity(cell);
        into[0][cell] = 0.5 * (gas.energy(innerZ, innerV) + gas.energy(outerZ, outerV));
        into[1][cell] = 0.5 * (gas.momentum(innerZ, innerV) + gas.momentum(outerZ, outerV));
    }

    @Kernel
    void threeNodes(int cell) {
        double innerZ = inner.boostedDensity(cell);
        double innerV = inner.velocity(cell);
        double middleZ = middle.boostedDensity(cell);
        double middleV = middle.velocity(cell);
        double outerZ = outer.boostedDensity(cell);
        double outerV = outer.velocity(cell);
        into[0][cell] = Grid.threePointMean(
                gas.energy(innerZ, innerV), gas.energy(middleZ, middleV), gas.energy(outerZ, outerV));
        into[1][cell] = Grid.threePointMean(
                gas.momentum(innerZ, innerV), gas.momentum(middleZ, middleV), gas.momentum(outerZ, outerV));
    }
}
