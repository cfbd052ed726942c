package org.equipoise.solver.euler;

import java.util.List;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;
import org.equipoise.solver.method.Sampling;
import org.jspecify.annotations.Nullable;

/** Finds each cell's steady state and samples it over the cell's stencil. */
final class EulerSteadyStates {
    /** A steady state whose faces hold more than this multiple of the cell's energy is too steep for the mesh. */
    static final double STEEPEST = 16;

    /** A steady state is also too steep if its energy falls to this share at the outer face, as it can by the horizon. */
    static final double THINNEST = 1e-6;

    /** A steady state that grows by more than this factor from a cell to its neighbour is not resolved. */
    private static final double RESOLVED = 2;

    /** How much larger than the other a departure across a sonic crossing must be to count as a shock. */
    private static final double SHOCK_CONTRAST = 8;

    final EulerPhysics physics;
    final Gas gas;
    final Block block;
    final double growth;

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
        branch = new SteadyBranch(gas, !physics.asPrinted);
        series = new SteadySeries(branch, physics.centres);
        Grid grid = physics.grid;
        growth = grid.gauss() ? RESOLVED : Double.POSITIVE_INFINITY;
        innerFace = point(grid.faces, 0);
        outerFace = point(grid.faces, 1);
        List<Points> nodes = sampling.reach == 0 ? List.of() : List.of(grid.nodes);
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
            gaussFit.inner.sampleNodeInto(block.innerNode);
            gaussFit.outer.sampleNodeInto(block.outerNode);
        } else {
            SteadySeriesLoops.expand(series, 0, block.size);
        }
        innerFace.solve();
        innerFace.sampleFaceInto(block.innerFace, block.innerSteadyFlux, physics.fluxes.inner);
        outerFace.solve();
        outerFace.sampleFaceInto(block.outerFace, block.outerSteadyFlux, physics.fluxes.outer);
        average(previous, block.previous);
        average(next, block.next);
        transonic.replaceSteadyStates();
        EulerSteadyStatesLoops.requireSteadyState(this, 0, block.size);
        if (block.sparesShocks && !previous.isEmpty()) {
            EulerSteadyStatesLoops.spareShocks(this, 0, block.size + 1);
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

    // NaN, where the steady state does not reach a point, fails every comparison.
    @Kernel
    void requireSteadyState(int cell) {
        double own = block.state[0][block.first + cell];
        if (!(gentle(cell, own) && block.previous[0][cell] < growth * own && block.next[0][cell] < growth * own)) {
            restrain(cell, own);
        }
    }

    private boolean gentle(int cell, double own) {
        return block.innerFace[0][cell] + block.outerFace[0][cell] < STEEPEST * own
                && block.outerFace[0][cell] > THINNEST * own;
    }

    private void restrain(int cell, double own) {
        if (!physics.asPrinted) {
            ignoreIfOutOfReach(cell, -1);
            ignoreIfOutOfReach(cell, 1);
        }
        if (!gentle(cell, own) || !Double.isFinite(block.previous[0][cell] + block.next[0][cell])) {
            physics.useCellValue(cell);
            return;
        }
        // By the horizon a neighbour can be thousands of times denser. CWENO would pass on its rounding, amplified.
        if (block.previous[0][cell] > growth * own) {
            block.ignoreNeighbour(cell, -1);
        }
        if (block.next[0][cell] > growth * own) {
            block.ignoreNeighbour(cell, 1);
        }
    }

    // A steady state may well end beyond the mesh's edge, where the flow has left it anyway.
    private void ignoreIfOutOfReach(int cell, int side) {
        int neighbour = block.first + cell + side;
        boolean beyondMesh = neighbour < Grid.GHOSTS || neighbour >= physics.grid.end;
        if (beyondMesh && Double.isNaN((side < 0 ? block.previous : block.next)[0][cell])) {
            block.ignoreNeighbour(cell, side);
        }
    }

    // Minmod ignores the far side of a steady shock, but CWENO and sharper limiters let it move the shock.
    @Kernel
    void spareShocks(int face) {
        if (gas.turnsSubsonic(block.state, block.first + face)) {
            ignoreShock(face - 1, 1);
            ignoreShock(face, -1);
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
