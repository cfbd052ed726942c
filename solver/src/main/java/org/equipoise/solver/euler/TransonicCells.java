package org.equipoise.solver.euler;

import org.equipoise.solver.euler.TransonicFlow.Cell;
import org.equipoise.solver.euler.TransonicFlow.State;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Sampling;

/**
 * Lets the cells around the sonic radius follow a flow through it. There a cell's own steady state is useless: rounding
 * decides whether it turns back or ends before the sonic point. So where the flow is transonic, these cells take the
 * exact transonic flow as their reference, and carry what they differ from it as their own departure.
 */
final class TransonicCells {
    /** The cells this far from the sonic one tell whether the flow passes through the speed of sound. */
    private static final int PROBE = 3;

    /** A misfit that only rounding can explain. */
    private static final double ROUNDING = 1e-11;

    private final EulerPhysics physics;
    private final Grid grid;
    private final Block block;
    private final Gas gas;
    private final int sonicCell;
    private final int stencil;

    /** Cells further than this from the sonic one have stencils that stay a cell clear of the sonic radius. */
    private final int reach;

    private final TransonicFlow[] flows;

    TransonicCells(EulerPhysics physics, SteadyBranch branch, double sonicRadius) {
        this.physics = physics;
        grid = physics.grid;
        block = physics.block;
        gas = physics.gas;
        double position = grid.mesh.position(sonicRadius);
        sonicCell = Grid.GHOSTS + (int) Math.floor(Math.max(-100, Math.min(grid.end + 100, position)));
        stencil = Math.max(1, grid.sampling.reach);
        reach = stencil + 1;
        int first = sonicCell - reach - stencil;
        int last = sonicCell + reach + stencil;
        flows = new TransonicFlow[] {
            new TransonicFlow(physics, branch, sonicRadius, true, first, last),
            new TransonicFlow(physics, branch, sonicRadius, false, first, last)
        };
    }

    /** Returns whether any cell of the block follows the transonic flow. */
    boolean replaceSteadyStates() {
        boolean any = false;
        int last = Math.min(sonicCell + reach, block.first + block.size - 1);
        for (int index = Math.max(sonicCell - reach, block.first); index <= last; index++) {
            TransonicFlow flow = nearestFlow(index);
            if (flow.misfit(block.state, index) < ROUNDING || crossesAlong(flow, index)) {
                follow(flow, index);
                any = true;
            }
        }
        return any;
    }

    // A cell on the sonic radius fits both flows. Any other knows best, since a neighbour may lie across a shock.
    private TransonicFlow nearestFlow(int index) {
        boolean fitsFirst = flows[0].misfit(block.state, index) < ROUNDING;
        if (fitsFirst != (flows[1].misfit(block.state, index) < ROUNDING)) {
            return flows[fitsFirst ? 0 : 1];
        }
        return flows[neighboursMisfit(flows[0], index) <= neighboursMisfit(flows[1], index) ? 0 : 1];
    }

    private double neighboursMisfit(TransonicFlow flow, int index) {
        return (real(index - 1) ? flow.misfit(block.state, index - 1) : 0)
                + (real(index + 1) ? flow.misfit(block.state, index + 1) : 0);
    }

    private boolean real(int index) {
        return index >= Grid.GHOSTS && index < grid.end;
    }

    // No other smooth steady state passes this test, since each stays on one side of the speed of sound.
    private boolean crossesAlong(TransonicFlow flow, int index) {
        int inner = sonicCell - PROBE;
        int outer = sonicCell + PROBE;
        if (!real(inner) || !real(outer) || (block.state[1][inner] > 0) != (block.state[1][outer] > 0)) {
            return false;
        }
        // A flow that slows down through the speed of sound forms a shock, and a weak shock would pass for it.
        if (physics.keepsShocks && (block.state[1][inner] > 0) == flow.supersonicInside) {
            return false;
        }
        double near = 0.5 * Math.min(distanceFromSonic(flow.cell(inner)), distanceFromSonic(flow.cell(outer)));
        return flow.misfit(block.state, inner) < near
                && flow.misfit(block.state, outer) < near
                && flow.misfit(block.state, index) < near;
    }

    private double distanceFromSonic(Cell cell) {
        return Math.min(1, Math.abs(1 - gas.sonicRatio * cell.energy() / cell.momentum()));
    }

    private void follow(TransonicFlow flow, int index) {
        int cell = index - block.first;
        Cell own = flow.cell(index);
        double momentum = block.state[1][index];
        double scale = Math.abs(momentum) / own.momentum();
        double sign = Math.signum(momentum);
        block.useCellValue(cell);
        sampleFace(block.innerFace, block.innerSteadyFlux, cell, own.innerFace(), scale, sign);
        sampleFace(block.outerFace, block.outerSteadyFlux, cell, own.outerFace(), scale, sign);
        for (int node = 0; node < grid.nodes.length; node++) {
            State state = own.nodes().get(node);
            sample(block.nodes[node], cell, state, scale, sign);
            physics.sources.addOne(cell, scale * state.z(), sign * state.v(), grid.nodes[node], -grid.weights[node]);
        }
        for (int distance = 1; distance <= stencil; distance++) {
            average(block.neighbour(-distance), cell, flow.cell(index - distance), scale, sign);
            average(block.neighbour(distance), cell, flow.cell(index + distance), scale, sign);
        }
        block.addToProfile(0, cell, block.state[0][index] - scale * own.energy());
        physics.recoverFaces(cell);

        if (!grid.gauss()) {
            physics.sources.addAtCentre(cell);
        }
        if (grid.sampling == Sampling.FACES) {
            block.easeDissipation(cell);
        }
    }

    private void sample(double[][] into, int cell, State state, double scale, double sign) {
        into[0][cell] = gas.energy(scale * state.z(), state.v());
        into[1][cell] = gas.momentum(scale * state.z(), sign * state.v());
    }

    private void sampleFace(double[][] into, double[][] flux, int cell, State state, double scale, double sign) {
        sample(into, cell, state, scale, sign);
        flux[0][cell] = into[1][cell];
        flux[1][cell] = gas.momentumFlux(scale * state.z(), state.v());
    }

    private static void average(double[][] into, int cell, Cell neighbour, double scale, double sign) {
        into[0][cell] = scale * neighbour.energy();
        into[1][cell] = sign * scale * neighbour.momentum();
    }
}
