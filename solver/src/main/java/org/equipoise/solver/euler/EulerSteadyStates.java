package org.equipoise.solver.euler;

import java.util.List;
import org.equipoise.solver.internal.Block;
import org.equipoise.solver.internal.Grid;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Points;
import org.equipoise.solver.internal.Sampling;
import org.jspecify.annotations.Nullable;

/** Finds each cell's steady state and samples it over the cell's stencil. */
final class EulerSteadyStates {
    /** A steady state whose faces hold more than this multiple of the cell's energy is too steep for the mesh. */
    static final double STEEPEST = 16;

    /** A steady state that grows by more than this factor from a cell to its neighbour is not resolved. */
    static final double RESOLVED = 2;

    /** How much larger than the other a departure across a sonic crossing must be to count as a shock. */
    private static final double SHOCK_CONTRAST = 8;

    final EulerPhysics physics;
    final Gas gas;
    final Block block;

    private final SteadyBranch branch;
    private final SteadySeries series;
    private final SteadyPoint innerFace;
    private final SteadyPoint outerFace;
    private final List<SteadyPoint> previous;
    private final List<SteadyPoint> next;
    private final @Nullable GaussFit gaussFit;
    private final TransonicCells transonic;

    EulerSteadyStates(EulerPhysics physics, Sampling sampling, double sonicRadius) {
        this.physics = physics;
        gas = physics.gas;
        block = physics.block;
        branch = new SteadyBranch(gas);
        series = new SteadySeries(branch, physics.centres);
        Grid grid = physics.grid;
        innerFace = point(grid.faces, 0);
        outerFace = point(grid.faces, 1);
        List<Points> nodes = switch (sampling) {
            case FACES -> List.of();
            case NEIGHBOURS -> List.of(grid.centres);
            case GAUSS_NODES -> List.of(grid.innerNodes, grid.outerNodes);
        };
        previous = nodes.stream().map(points -> point(points, -1)).toList();
        next = nodes.stream().map(points -> point(points, 1)).toList();
        gaussFit = grid.gauss() ? new GaussFit(point(grid.innerNodes, 0), point(grid.outerNodes, 0)) : null;
        transonic = new TransonicCells(physics, branch, sonicRadius);
    }

    private SteadyPoint point(Points points, int offset) {
        return new SteadyPoint(physics, branch, series, points, offset);
    }

    void find() {
        block.clearSources();
        if (gaussFit != null) {
            gaussFit.fit();
        }
        SteadySeriesLoops.expand(series, 0, block.size);
        innerFace.solve();
        innerFace.sampleFaceInto(block.innerFace, block.innerSteadyFlux, physics.fluxes.inner);
        outerFace.solve();
        outerFace.sampleFaceInto(block.outerFace, block.outerSteadyFlux, physics.fluxes.outer);
        average(previous, block.previous);
        average(next, block.next);
        if (gaussFit != null) {
            sampleNodes(gaussFit);
        }
        transonic.replaceSteadyStates();
        EulerSteadyStatesLoops.requireSteadyState(this, 0, block.size);
        if (gaussFit != null) {
            EulerSteadyStatesLoops.spareShocks(this, 0, block.size + 1);
            EulerSteadyStatesLoops.spareSteepCells(this, 0, block.size);
        }
    }

    private void average(List<SteadyPoint> nodes, double[][] into) {
        for (int node = 0; node < nodes.size(); node++) {
            SteadyPoint point = nodes.get(node);
            point.solve();
            if (node == 0) {
                point.sampleInto(into);
            } else {
                point.averageInto(into);
            }
        }
    }

    private void sampleNodes(GaussFit fit) {
        fit.inner.solve();
        fit.inner.sampleInto(block.innerNode);
        fit.outer.solve();
        fit.outer.sampleInto(block.outerNode);
        physics.sources.addAtNodes(-1);
        EulerSteadyStatesLoops.carryMisfit(this, 0, block.size);
    }

    // What the fit left over is the cell's own departure. Carried along, it costs neither balance nor accuracy.
    @Kernel
    void carryMisfit(int cell) {
        block.addToProfile(
                0,
                cell,
                block.state[0][block.first + cell] - 0.5 * (block.innerNode[0][cell] + block.outerNode[0][cell]));
    }

    @Kernel
    void requireSteadyState(int cell) {
        double faces = block.innerFace[0][cell] + block.outerFace[0][cell];
        // Adds nothing but the NaN of a neighbour that the steady state does not reach.
        double reach = 0 * (block.previous[0][cell] + block.next[0][cell]);
        if (!(faces + reach < STEEPEST * block.state[0][block.first + cell])) {
            physics.useCellValue(cell);
        }
    }

    // Minmod ignores the far side of a steady shock, but CWENO gives it a small weight, which would move the shock.
    @Kernel
    void spareShocks(int face) {
        int index = block.first + face;
        double left = block.state[1][index - 1];
        double right = block.state[1][index];
        double leftSonic = gas.sonicRatio * block.state[0][index - 1];
        double rightSonic = gas.sonicRatio * block.state[0][index];
        if ((left > leftSonic && right < rightSonic) || (left > -leftSonic && right < -rightSonic)) {
            ignoreShock(face - 1, 1);
            ignoreShock(face, -1);
        }
    }

    // By the horizon a neighbour can be thousands of times denser. CWENO would pass on its rounding, amplified.
    @Kernel
    void spareSteepCells(int cell) {
        double limit = RESOLVED * block.state[0][block.first + cell];
        if (block.previous[0][cell] > limit) {
            block.ignoreNeighbour(cell, -1);
        }
        if (block.next[0][cell] > limit) {
            block.ignoreNeighbour(cell, 1);
        }
    }

    private void ignoreShock(int cell, int side) {
        if (cell >= 0 && cell < block.size && departure(cell, side) > SHOCK_CONTRAST * departure(cell, -side)) {
            block.ignoreNeighbour(cell, side);
        }
    }

    private double departure(int cell, int side) {
        return Math.abs(block.state[0][block.first + cell + side] - (side < 0 ? block.previous : block.next)[0][cell]);
    }
}
