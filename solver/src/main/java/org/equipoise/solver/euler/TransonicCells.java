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
    /** Cells further than this from the sonic one have stencils that stay a cell clear of the sonic radius. */
    private static final int REACH = 2;

    private static final int PROBE = REACH + 1;

    /** A misfit that only rounding can explain. */
    private static final double ROUNDING = 1e-11;

    private final EulerPhysics physics;
    private final Grid grid;
    private final Block block;
    private final Gas gas;
    private final int sonicCell;
    private final TransonicFlow[] flows;

    TransonicCells(EulerPhysics physics, SteadyBranch branch, double sonicRadius) {
        this.physics = physics;
        grid = physics.grid;
        block = physics.block;
        gas = physics.gas;
        double position = (sonicRadius - grid.mesh.innerRadius()) / grid.mesh.cellWidth();
        sonicCell = Grid.GHOSTS + (int) Math.floor(Math.max(-100, Math.min(grid.end + 100, position)));
        flows = new TransonicFlow[] {
            new TransonicFlow(physics, branch, sonicRadius, true, sonicCell - PROBE, sonicCell + PROBE),
            new TransonicFlow(physics, branch, sonicRadius, false, sonicCell - PROBE, sonicCell + PROBE)
        };
    }

    void replaceSteadyStates() {
        int last = Math.min(sonicCell + REACH, block.first + block.size - 1);
        for (int index = Math.max(sonicCell - REACH, block.first); index <= last; index++) {
            TransonicFlow flow = nearestFlow(index);
            if (flow.misfit(block.state, index) < ROUNDING || crossesAlong(flow, index)) {
                follow(flow, index);
            }
        }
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
        sample(block.innerNode, cell, own.innerNode(), scale, sign);
        sample(block.outerNode, cell, own.outerNode(), scale, sign);
        average(block.previous, cell, flow.cell(index - 1), scale, sign);
        average(block.next, cell, flow.cell(index + 1), scale, sign);
        block.addToProfile(0, cell, block.state[0][index] - scale * own.energy());
        physics.recoverFaces(cell);
        physics.sources.addOne(
                cell, scale * own.innerNode().z(), sign * own.innerNode().v(), grid.innerNodes, -0.5);
        physics.sources.addOne(
                cell, scale * own.outerNode().z(), sign * own.outerNode().v(), grid.outerNodes, -0.5);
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
