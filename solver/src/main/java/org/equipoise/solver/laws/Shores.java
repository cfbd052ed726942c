package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/**
 * The cells at the edge of a lake, for a law that can run dry. No moving steady state reaches a shore, so such a cell
 * takes the one at rest, which is empty beyond its end. For shallow water this is the hydrostatic reconstruction of
 * Audusse, Bouchut, Bristeau, Klein and Perthame, at first order.
 */
final class Shores {
    private static final int MOST_SECANTS = 20;

    /** Below this Froude number, a steady state can end only by running dry. */
    private static final double STILL = 1e-2;

    private final Workspace work;
    private final LocalSteadyStates local;
    private final Block block;
    private final Grid grid;
    private final int amount;
    private final Loop conserve;
    private final Loop[] nodeInvariants;
    private final double[] resting;
    private final double[] beyond;

    Shores(Workspace work, LocalSteadyStates local) {
        this.work = work;
        this.local = local;
        block = work.block;
        grid = work.grid;
        amount = work.law.traits.amount;
        States anchor = local.anchor;
        conserve = work.law.conserved.over(
                work.at(grid.centres), anchor.primitive, Pass.join(anchor.conserved, anchor.margin));
        nodeInvariants = new Loop[work.nodes.length];
        Arrays.setAll(
                nodeInvariants,
                node -> work.law.invariants.over(work.at(grid.nodes[node]), anchor.primitive, local.family.invariants));
        resting = new double[work.law.size];
        beyond = new double[work.law.size];
    }

    boolean bordersDryCell(int cell) {
        return amountBeside(cell, -1) <= work.inner.film || amountBeside(cell, 1) <= work.inner.film;
    }

    // At order 1 the second ghost is never filled. Behind a periodic end it stands for a real cell.
    private double amountBeside(int cell, int side) {
        int index = block.first + cell + side;
        int layers = work.sampling.ghosts();
        if (index < Grid.GHOSTS - layers || index >= grid.end + layers) {
            int image = index - side * grid.mesh.cells();
            index = grid.centres.radius(image) == grid.centres.radius(index) ? image : index - side;
        }
        return block.state[amount][index];
    }

    /** Treats a wet cell as a shore, and returns whether it is one. If not, its reference profile is spoilt. */
    boolean treat(int cell) {
        double slowest = work.survey.cells.slowest[block.first + cell];
        double fastest = work.survey.cells.fastest[block.first + cell];
        if (slowest > 0 || fastest < 0) {
            return false;
        }
        for (int variable = 0; variable < resting.length; variable++) {
            local.anchor.primitive[variable][cell] =
                    work.law.traits.moving[variable] ? 0 : work.primitive[variable][cell];
        }
        conserve.run(cell, cell + 1);
        Arrays.setAll(resting, variable -> local.anchor.conserved[variable][cell]);
        local.findInvariants(cell, cell + 1);
        if (grid.gauss() && !fit(cell)) {
            return false;
        }
        block.useCellValue(cell);
        block.facesChanged = true;
        boolean shore = bordersDryCell(cell) || Math.abs(slowest + fastest) < STILL * (fastest - slowest);
        for (int side = -1; side <= 1; side += 2) {
            local.face(side).find(cell, cell + 1);
            shore |= Double.isNaN(local.face(side).conserved[amount][cell]);
            shore |= !averageBeside(cell, side);
            if (!setFace(cell, side)) {
                return false;
            }
            block.ignoreNeighbour(cell, side);
        }
        return shore;
    }

    /** Finds the level at which the nodes, some of them dry, hold the cell's amount between them. */
    private boolean fit(int cell) {
        int deepest = 0;
        double earlier = 1;
        double earlierExcess = excess(cell, 0, earlier);
        for (int node = 1; node < local.nodes.length; node++) {
            double excess = excess(cell, node, earlier);
            deepest = excess < earlierExcess ? node : deepest;
            earlierExcess = Math.min(excess, earlierExcess);
        }
        double factor = 1 / grid.weights[deepest];
        for (int secants = 0; secants < MOST_SECANTS; secants++) {
            double excess = excess(cell, deepest, factor);
            if (Math.abs(excess) <= 2 * Math.ulp(resting[amount]) || excess == earlierExcess) {
                break;
            }
            double next = factor - excess * (factor - earlier) / (excess - earlierExcess);
            earlier = factor;
            earlierExcess = excess;
            factor = Math.max(0.5, Math.min(next, 1 / grid.weights[deepest]));
        }
        return Math.abs(excess(cell, deepest, factor)) <= Math.max(work.inner.film, 1e-6 * resting[amount]);
    }

    /** What the cell would hold too much, if one node had a multiple of its value at rest. */
    private double excess(int cell, int node, double factor) {
        States states = work.nodes[node];
        for (int variable = 0; variable < resting.length; variable++) {
            states.conserved[variable][cell] = factor * resting[variable];
        }
        states.recover(cell, cell + 1);
        States.copy(states.primitive, cell, local.anchor.primitive, cell, 1);
        nodeInvariants[node].run(cell, cell + 1);
        local.findNodes(cell, cell + 1);
        return mean(local.nodes, amount, cell) - resting[amount];
    }

    /** Puts the steady state's mean over a neighbour in {@code beyond}, and returns whether it is wet all over. */
    private boolean averageBeside(int cell, int side) {
        boolean wet = true;
        for (SteadySample sample : local.neighbour(side)) {
            sample.find(cell, cell + 1);
            wet &= !Double.isNaN(sample.conserved[amount][cell]);
        }
        Arrays.setAll(beyond, variable -> mean(local.neighbour(side), variable, cell));
        return wet;
    }

    /** Returns false for a film on a slope, whose level would stand far above the water below it. */
    private boolean setFace(int cell, int side) {
        SteadySample face = local.face(side);
        double beside = amountBeside(cell, side);
        double depth = wet(face, amount, cell);
        // Only what would stand over a dry neighbour's own ground may flow there.
        boolean overBank = beside <= work.inner.film && beyond[amount] < depth;
        depth = overBank ? beyond[amount] : depth;
        boolean backed = beside >= 0.5 * beyond[amount] || work.isBeyond(grid.centres, block.first + cell + side);
        if (depth > 2 * resting[amount] && !backed) {
            return false;
        }
        double kept = depth > 2 * work.inner.film ? 1 : 0;
        for (int variable = 0; variable < resting.length; variable++) {
            face.conserved[variable][cell] = kept * (overBank ? beyond[variable] : wet(face, variable, cell));
        }
        work.faceStates(side).recover(cell, cell + 1);
        work.keepSteadyFlux(side, cell, cell + 1);
        // A shallower face keeps the cell's velocity, and a deeper one its momentum.
        double share = kept * Math.min(1, depth / resting[amount]);
        for (int variable = 0; variable < resting.length; variable++) {
            face.conserved[variable][cell] += share * (block.state[variable][block.first + cell] - resting[variable]);
        }
        return true;
    }

    private double mean(SteadySample[] samples, int variable, int cell) {
        double mean = 0;
        for (int node = 0; node < samples.length; node++) {
            mean += grid.weights[node] * wet(samples[node], variable, cell);
        }
        return mean;
    }

    private static double wet(SteadySample sample, int variable, int cell) {
        double value = sample.conserved[variable][cell];
        return Double.isNaN(value) ? 0 : value;
    }
}
