package org.equipoise.solver.method;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The well-balanced procedure of Castro and Parés, for any model and reconstruction. With A the flux factor, V* the
 * cell's steady state and P its reconstruction:
 *
 * <pre>dV/dt = −[A (F − F(V*))] between the faces / Δr + mean of S(P) − S(V*)</pre>
 *
 * The standard scheme, and a cell without a steady state, drop the terms in V*. An instance works on one block
 * at a time, for one thread.
 */
public final class FiniteVolumes {
    final Grid grid;
    final Physics physics;
    final Block block;

    private final Scheme scheme;
    private final Boundaries boundaries;
    private final SlowShocks shocks;
    private final boolean flattens;
    private final boolean continuesInward;
    private final boolean continuesOutward;
    private final Shapes[] shapes;
    private final @Nullable FarNeighbours farNeighbours;
    private final RoughSteadyStates roughSteadyStates;
    private final @Nullable EqualCells equalCells;

    public FiniteVolumes(Grid grid, Scheme scheme, Physics physics, Boundaries boundaries, SlowShocks shocks) {
        this.grid = grid;
        this.scheme = scheme;
        this.physics = physics;
        this.boundaries = boundaries;
        this.shocks = shocks;
        block = physics.block();
        // A limiter that never exceeds the smaller slope, such as minmod, ignores the far side of a shock by itself.
        block.sparesShocks = grid.gauss() || scheme.reconstruction().slope(1e-6, 1, 1) > 1e-6;
        continuesInward = scheme.balanced() && scheme.innerBoundary() == Boundary.STEADY;
        continuesOutward = scheme.balanced() && scheme.outerBoundary() == Boundary.STEADY;
        flattens = Stepper.fallsBack(scheme);
        equalCells = EqualCells.needed(grid) ? new EqualCells(grid, block) : null;
        shapes = new Shapes[block.flux.length];
        for (int variable = 0; variable < shapes.length; variable++) {
            shapes[variable] = new Shapes(grid, block, variable, scheme.reconstruction());
        }
        roughSteadyStates = new RoughSteadyStates(grid, block);
        farNeighbours =
                scheme.balanced() && grid.sampling == Sampling.FIVE_CELLS ? new FarNeighbours(block, shapes) : null;
    }

    /** Writes the rates of the block that begins with a given cell, and returns the number of flattened cells. */
    int findRates(double[][] state, int from, double gridSpeed, Demotions demotions, double[][] rates) {
        block.moveTo(state, from - 1, Math.min(Block.CAPACITY, grid.end - from + 2));
        block.gridSpeed = gridSpeed;
        int flattened = reconstruct();
        boundaries.reflectAtWalls(block);
        physics.findFluxes();
        int last = block.first + block.size - 1;
        for (int face = shocks.next(from); face <= last; face = shocks.next(face + 1)) {
            physics.standShock(face - block.first, shocks.direction(face));
        }
        if (grid.gauss()) {
            physics.addNodeSources();
        }
        for (int cell = demotions.next(block.first); cell <= last; cell = demotions.next(cell + 1)) {
            physics.demote(cell - block.first);
        }
        for (int variable = 0; variable < rates.length; variable++) {
            FiniteVolumesLoops.rate(this, 1, block.size - 1, variable, rates[variable]);
        }
        return flattened;
    }

    private int reconstruct() {
        if (scheme.balanced()) {
            physics.findSteadyStates();
            continueSteadyStates();
        } else {
            physics.useCellValues();
        }
        if (grid.sampling == Sampling.FACES) {
            return 0;
        }
        hideShocks();
        physics.measure();
        prepareDepartures();
        for (Shapes shape : shapes) {
            shape.add();
        }
        block.facesChanged = true;
        if (block.first == Grid.GHOSTS - 1 && grid.closedInside()) {
            keepClosedFaceHarmless();
        }
        return flattens ? physics.flattenInadmissibleCells() : 0;
    }

    private void hideShocks() {
        int end = block.first + block.size + grid.sampling.reach;
        for (int face = shocks.next(block.first - grid.sampling.reach); face < end; face = shocks.next(face + 1)) {
            block.hideAcross(face - block.first);
        }
    }

    private void prepareDepartures() {
        if (farNeighbours != null) {
            farNeighbours.fillGaps();
            roughSteadyStates.drop();
        }
        for (int variable = 0; equalCells != null && variable < shapes.length; variable++) {
            equalCells.convert(variable);
        }
        if (farNeighbours != null) {
            farNeighbours.dampWhereSteep();
        }
    }

    // Nothing crosses a closed face, but a wild state there would still flatten the cell or spread NaN.
    private void keepClosedFaceHarmless() {
        for (int variable = 0; variable < shapes.length; variable++) {
            block.innerFace[variable][1] = block.state[variable][Grid.GHOSTS];
            block.outerFace[variable][0] = block.state[variable][Grid.GHOSTS];
        }
    }

    // A ghost that continues a steady state departs from it by nothing. Computing its value instead would leave a
    // rounding error that an inflow feeds back, step after step. A hidden ghost has no value of its own.
    private void continueSteadyStates() {
        if (block.first == Grid.GHOSTS - 1) {
            if (continuesInward || grid.hidden(Grid.GHOSTS - 1)) {
                continueInto(0, -1);
            } else if (grid.hidden(Grid.GHOSTS - 2)) {
                block.hideAcross(0);
            } else if (grid.hidden(Grid.GHOSTS - 3)) {
                block.hideAcross(-1);
            }
        }
        if (continuesOutward) {
            int last = block.size - 1;
            if (block.first + last == grid.end) {
                continueInto(last, 1);
            } else {
                // The cells near the edge must look the same from this block as from the next.
                block.hideAcross(grid.end - block.first);
            }
        }
    }

    private void continueInto(int ghost, int side) {
        int edge = ghost - side;
        block.useCellValue(ghost);
        block.ignoreNeighbour(ghost, side);
        block.hideAcross(Math.max(ghost, edge));
        for (int variable = 0; variable < shapes.length; variable++) {
            if (side < 0) {
                block.outerFace[variable][ghost] = block.innerFace[variable][edge];
            } else {
                block.innerFace[variable][ghost] = block.outerFace[variable][edge];
            }
        }
    }

    @Kernel
    void rate(int cell, int variable, double[] rates) {
        int face = block.first + cell;
        double inner =
                grid.faces.fluxFactor[face] * (block.flux[variable][cell] - block.innerSteadyFlux[variable][cell]);
        double outer = grid.faces.fluxFactor[face + 1]
                * (block.flux[variable][cell + 1] - block.outerSteadyFlux[variable][cell]);
        rates[face] = (inner - outer) * grid.inverseWidth[face] + block.source[variable][cell];
    }
}
