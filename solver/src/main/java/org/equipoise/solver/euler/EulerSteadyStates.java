package org.equipoise.solver.euler;

import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final SteadyRoots roots;
    private final SteadySeries series;
    private final SteadyPoint innerFace;
    private final SteadyPoint outerFace;
    private final int reach;
    private final NeighbourAverage[] neighbours;
    private final @Nullable GaussFit gaussFit;
    private final TransonicCells transonic;

    EulerSteadyStates(EulerPhysics physics, Sampling sampling, double sonicRadius) {
        this.physics = physics;
        gas = physics.gas;
        block = physics.block;
        Grid grid = physics.grid;
        SteadyBranch branch = new SteadyBranch(gas, !physics.asPrinted);
        roots = new SteadyRoots(physics, branch);
        series = new SteadySeries(gas, physics.centres);
        growth = grid.gauss() ? RESOLVED : Double.POSITIVE_INFINITY;
        innerFace = point(grid.faces, 0);
        outerFace = point(grid.faces, 1);
        reach = sampling.reach;
        neighbours = IntStream.rangeClosed(-reach, reach)
                .filter(offset -> offset != 0)
                .mapToObj(this::neighbour)
                .toArray(NeighbourAverage[]::new);
        gaussFit = grid.gauss()
                ? new GaussFit(point(grid.innerNodes, 0), point(grid.outerNodes, 0), grid.weights[0])
                : null;
        transonic = new TransonicCells(physics, branch, sonicRadius);
        if (reach == 0) {
            block.easeDissipationWhereSteep(grid);
        }
    }

    private SteadyPoint point(Points points, int offset) {
        return new SteadyPoint(physics, series, roots, points, offset);
    }

    private NeighbourAverage neighbour(int offset) {
        return new NeighbourAverage(
                Stream.of(physics.grid.nodes)
                        .map(points -> point(points, offset))
                        .toList(),
                block.neighbour(offset));
    }

    void find() {
        block.clearSources();
        block.sourceless = gaussFit == null;
        if (gaussFit != null) {
            gaussFit.fit();
            double[] weights = physics.grid.weights;
            gaussFit.inner.sampleNodeInto(block.innerNode, weights[0]);
            gaussFit.outer.sampleNodeInto(block.outerNode, weights[0]);
            if (weights.length == 3) {
                EulerSteadyStatesLoops.sampleMiddleNode(this, 0, block.size, weights[1]);
            }
        }
        SteadySeriesLoops.expand(series, 0, block.size);
        boolean mild = sampleFace(innerFace, block.innerFace, block.innerSteadyFlux, physics.fluxes.inner);
        mild &= sampleFace(outerFace, block.outerFace, block.outerSteadyFlux, physics.fluxes.outer);
        for (NeighbourAverage neighbour : neighbours) {
            mild &= neighbour.find();
        }
        if (transonic.replaceSteadyStates() || !mild) {
            EulerSteadyStatesLoops.requireSteadyState(this, 0, block.size);
        }
        if (reach == 2) {
            EulerSteadyStatesLoops.requireResolvedFarNeighbours(this, 0, block.size);
        }
        if (block.sparesShocks && reach > 0) {
            EulerSteadyStatesLoops.spareShocks(this, 1 - reach, block.size + reach);
        }
    }

    private boolean sampleFace(SteadyPoint face, double[][] conserved, double[][] flux, Primitives primitives) {
        boolean mild = face.solve(0, block.size);
        if (reach == 0) {
            face.sampleFaceInto(conserved, flux, primitives);
        } else {
            face.sampleFaceInto(conserved, flux);
        }
        return mild;
    }

    @Kernel
    void sampleMiddleNode(int cell, double weight) {
        double z = physics.centres.z[cell];
        double v = physics.centres.v[cell];
        block.middleNode[0][cell] = gas.energy(z, v);
        block.middleNode[1][cell] = gas.momentum(z, v);
        physics.sources.addOne(cell, z, v, physics.grid.centres, -weight);
    }

    // NaN, where the steady state does not reach a point, fails every comparison.
    @Kernel
    void requireSteadyState(int cell) {
        double own = block.state[0][block.first + cell];
        if (!(gentle(cell, own, 1) && block.previous[0][cell] < growth * own && block.next[0][cell] < growth * own)) {
            restrain(cell, own);
        }
    }

    private boolean gentle(int cell, double own, double innerWeight) {
        return innerWeight * block.innerFace[0][cell] + block.outerFace[0][cell] < STEEPEST * own
                && block.outerFace[0][cell] > THINNEST * own;
    }

    // Even a fast flow's energy grows like 1/A, and a mesh may begin just outside the horizon. Its flux stays mild
    // there.
    private double innerWeight(int index) {
        double share = physics.grid.faces.fluxFactor[index] / physics.grid.centres.fluxFactor[index];
        return index <= Grid.GHOSTS && share > 0 && share < 0.5 ? share : 1;
    }

    private void restrain(int cell, double own) {
        if (!physics.asPrinted) {
            ignoreIfOutOfReach(cell, -1);
            ignoreIfOutOfReach(cell, 1);
        }
        if (!gentle(cell, own, innerWeight(block.first + cell))
                || !Double.isFinite(block.previous[0][cell] + block.next[0][cell])) {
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

    @Kernel
    void requireResolvedFarNeighbours(int cell) {
        double most = growth * growth * block.state[0][block.first + cell];
        if (block.farPrevious[0][cell] > most || block.farNext[0][cell] > most) {
            ignoreIfAbove(most, cell, -2);
            ignoreIfAbove(most, cell, 2);
        }
    }

    private void ignoreIfAbove(double most, int cell, int offset) {
        if (block.neighbour(offset)[0][cell] > most) {
            block.ignore(cell, offset);
        }
    }

    // A steady state may well end beyond the mesh's edge, where the flow has left it anyway.
    private void ignoreIfOutOfReach(int cell, int side) {
        int neighbour = block.first + cell + side;
        boolean beyondMesh = neighbour < Grid.GHOSTS || neighbour >= physics.grid.end;
        if (beyondMesh && Double.isNaN(block.neighbour(side)[0][cell])) {
            block.ignoreNeighbour(cell, side);
        }
    }

    // Minmod ignores the far side of a steady shock, but CWENO and sharper limiters let it move the shock.
    @Kernel
    void spareShocks(int face) {
        if (gas.turnsSubsonic(block.state, block.first + face)) {
            ignoreShock(face - 1, 1);
            ignoreShock(face, -1);
            ignoreFarShock(face - 2, 1);
            ignoreFarShock(face + 1, -1);
        }
    }

    private void ignoreShock(int cell, int side) {
        if (cell >= 0 && cell < block.size && departure(cell, side) > SHOCK_CONTRAST * departure(cell, -side)) {
            block.ignoreNeighbour(cell, side);
        }
    }

    private void ignoreFarShock(int cell, int side) {
        if (reach == 2
                && cell >= 0
                && cell < block.size
                && departure(cell, 2 * side) > SHOCK_CONTRAST * (departure(cell, side) + departure(cell, -side))) {
            block.ignore(cell, 2 * side);
        }
    }

    private double departure(int cell, int offset) {
        return Math.abs(block.state[0][block.first + cell + offset] - block.neighbour(offset)[0][cell]);
    }
}
