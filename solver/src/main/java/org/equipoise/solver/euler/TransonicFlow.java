package org.equipoise.solver.euler;

import java.util.List;
import java.util.stream.Stream;
import org.equipoise.solver.method.Grid;

/**
 * One of the two steady flows through the sonic point, over a few cells. Their velocities depend on the mesh alone. They
 * are held as outflows of unit size: a cell's momentum gives the sign and the scale.
 */
final class TransonicFlow {
    record State(double z, double v) {}

    record Cell(State innerFace, State outerFace, List<State> nodes, double energy, double momentum) {}

    final boolean supersonicInside;
    private final Grid grid;
    private final SteadyBranch branch;
    private final Gas gas;
    private final double mass;
    private final double sonicRadius;
    private final int first;
    private final Cell[] cells;

    TransonicFlow(
            EulerPhysics physics,
            SteadyBranch branch,
            double sonicRadius,
            boolean supersonicInside,
            int first,
            int last) {
        this.branch = branch;
        this.sonicRadius = sonicRadius;
        this.supersonicInside = supersonicInside;
        this.first = first;
        grid = physics.grid;
        gas = physics.gas;
        mass = physics.mass;
        cells = new Cell[last - first + 1];
        for (int cell = first; cell <= last; cell++) {
            cells[cell - first] = sample(cell);
        }
    }

    private Cell sample(int cell) {
        List<State> nodes =
                Stream.of(grid.nodes).map(points -> at(points.radius(cell))).toList();
        return new Cell(
                at(grid.faces.radius(cell)),
                at(grid.faces.radius(cell + 1)),
                nodes,
                grid.mean(nodes.stream()
                        .mapToDouble(node -> gas.energy(node.z, node.v))
                        .toArray()),
                grid.mean(nodes.stream()
                        .mapToDouble(node -> gas.momentum(node.z, node.v))
                        .toArray()));
    }

    Cell cell(int index) {
        return cells[index - first];
    }

    /** How far a cell's energy is from that of this flow with the same momentum, relative to the energy. */
    double misfit(double[][] state, int index) {
        Cell cell = cell(index);
        return Math.abs(1 - Math.abs(state[1][index]) / state[0][index] * (cell.energy / cell.momentum));
    }

    private State at(double wanted) {
        double horizon = 2 * mass;
        // As elsewhere, what lies at or behind the horizon is unused and needs only to be finite.
        double radius = wanted > horizon ? wanted : grid.centres.radius(Grid.GHOSTS);
        double logChange = branch.logChange(sonicRadius, radius, mass);
        double logShift =
                logChange < 0 ? branch.logShift(gas.k, logChange, (radius < sonicRadius) == supersonicInside) : 0;
        double v = gas.k * StrictMath.exp(logShift);
        return new State(sonicRadius / radius * ((sonicRadius - horizon) / (radius - horizon)) / v, v);
    }
}
