package org.equipoise.solver.method;

import java.util.Arrays;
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
 * The standard scheme, and a cell without a steady state, drop the terms in V*.
 */
public final class FiniteVolumes implements Rates {
    final Grid grid;
    final Block block;
    final double[] inverseWidth;

    private final Scheme scheme;
    private final Physics physics;
    private final Boundaries boundaries;
    private final Ghosts ghosts;
    private final SlowShocks shocks;
    private final boolean flattens;
    private final boolean continuesInward;
    private final boolean continuesOutward;
    private final Shapes[] shapes;
    private final @Nullable FarNeighbours farNeighbours;
    private final @Nullable EqualCells equalCells;

    public FiniteVolumes(
            Grid grid, Scheme scheme, Physics physics, Boundaries boundaries, Ghosts ghosts, SlowShocks shocks) {
        this.grid = grid;
        this.scheme = scheme;
        this.physics = physics;
        this.boundaries = boundaries;
        this.ghosts = ghosts;
        this.shocks = shocks;
        block = physics.block();
        // A limiter that never exceeds the smaller slope, such as minmod, ignores the far side of a shock by itself.
        block.sparesShocks = grid.gauss() || scheme.reconstruction().slope(1e-6, 1, 1) > 1e-6;
        inverseWidth = new double[grid.length()];
        Arrays.setAll(inverseWidth, cell -> 1 / grid.width(cell));
        continuesInward = scheme.balanced() && scheme.innerBoundary() == Boundary.STEADY;
        continuesOutward = scheme.balanced() && scheme.outerBoundary() == Boundary.STEADY;
        flattens = Stepper.fallsBack(scheme);
        equalCells = EqualCells.needed(grid) ? new EqualCells(grid, block) : null;
        shapes = new Shapes[block.flux.length];
        for (int variable = 0; variable < shapes.length; variable++) {
            shapes[variable] = new Shapes(grid, block, variable, scheme.reconstruction());
        }
        farNeighbours =
                scheme.balanced() && grid.sampling == Sampling.FIVE_CELLS ? new FarNeighbours(block, shapes) : null;
    }

    @Override
    public int evaluate(double[][] state, double time, double gridSpeed, Demotions demotions, double[][] rates) {
        ghosts.fill(state);
        shocks.sharpen(state, demotions);
        block.gridSpeed = gridSpeed;
        int flattened = 0;
        for (int from = Grid.GHOSTS; from < grid.end; from += Block.CAPACITY - 2) {
            block.moveTo(state, from - 1, Math.min(Block.CAPACITY, grid.end - from + 2));
            flattened += reconstruct();
            boundaries.reflectAtWalls(block);
            physics.findFluxes();
            shocks.replaceFluxes();
            if (grid.gauss()) {
                physics.addNodeSources();
            }
            int last = block.first + block.size - 1;
            for (int cell = demotions.next(block.first); cell <= last; cell = demotions.next(cell + 1)) {
                physics.demote(cell - block.first);
            }
            for (int variable = 0; variable < rates.length; variable++) {
                FiniteVolumesLoops.rate(this, 1, block.size - 1, variable, rates[variable]);
            }
        }
        shocks.restore(state, rates);
        // Beside a closed face, waves are too slow for rounding errors to add up.
        if (continuesInward && !grid.closedInside()) {
            physics.holdIncomingWaves(state, rates, -1);
        }
        if (continuesOutward) {
            physics.holdIncomingWaves(state, rates, 1);
        }
        return flattened;
    }

    private int reconstruct() {
        if (scheme.balanced()) {
            physics.findSteadyStates();
            continueSteadyStates();
            shocks.hideFromReconstruction();

        } else {
            physics.useCellValues();
        }
        if (grid.sampling == Sampling.FACES) {
            return 0;
        }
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

    private void prepareDepartures() {
        if (farNeighbours != null) {
            farNeighbours.fillGaps();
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
        rates[face] = (inner - outer) * inverseWidth[face] + block.source[variable][cell];
    }
}
