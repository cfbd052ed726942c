package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.internal.Stretches;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/**
 * Gives each cell of a block the steady state whose mean is the cell's value. It has the invariants of an anchor, which
 * is its state at the centre, and is found elsewhere by Newton's method from there.
 */
final class LocalSteadyStates {
    private static final int MOST_ROUNDS = 200;
    private static final double FITTED = 4 * Math.ulp(1.0);

    /** A misfit below the first has reached rounding if a round does not shrink it to the second share. */
    private static final double NOISE = 1e-14;

    private static final double STALLED = 0.7;

    final SteadySample.Family family;
    final States anchor;

    /** Empty below order 3, where the anchor is the cell's value. */
    final SteadySample[] nodes;

    final double[] misfit = new double[Block.CAPACITY];

    private final double[] lastMisfit = new double[Block.CAPACITY];
    private final double[] unfitted = new double[Block.CAPACITY];
    private final Workspace work;
    private final Block block;
    private final Grid grid;
    private final Loop invariants;
    private final Loop refit = this::refit;
    private final SteadySample[] faces = new SteadySample[2];
    private final SteadySample[][] neighbours = new SteadySample[5][];
    private final double[][] remainder;
    private final double[][][] nodeStarts;

    LocalSteadyStates(Workspace work, Inversion inversion) {
        this.work = work;
        block = work.block;
        grid = work.grid;
        CompiledLaw law = work.law;
        Stations centres = work.at(grid.centres);
        family = new SteadySample.Family(law, inversion, centres);
        anchor = new States(law, centres, law.columns(centres), work.primitive);
        invariants = law.invariants.over(centres, anchor.primitive, family.invariants);
        remainder = law.columns(centres);
        for (int side = -1; side <= 1; side += 2) {
            States states = work.faceStates(side);
            faces[(side + 1) / 2] =
                    new SteadySample(family, work.face(side), anchor.primitive, states.primitive, states.conserved);
        }
        nodes = new SteadySample[work.nodes.length];
        nodeStarts = new double[nodes.length][law.size][Block.CAPACITY];
        for (int node = 0; node < nodes.length; node++) {
            States states = work.nodes[node];
            nodes[node] = new SteadySample(
                    family, work.at(grid.nodes[node]), nodeStarts[node], states.primitive, states.conserved);
        }
        prepareNeighbours(-1);
        prepareNeighbours(1);
    }

    /** Each sample starts from the one before it, so that Newton's method follows the steady state outward. */
    private void prepareNeighbours(int side) {
        CompiledLaw law = work.law;
        int reach = Math.max(work.sampling.reach, law.traits.amount < 0 ? 0 : 1);
        int count = grid.nodes.length;
        SteadySample before = face(side);
        for (int offset = side; Math.abs(offset) <= reach; offset += side) {
            neighbours[offset + 2] = new SteadySample[count];
            for (int i = 0; i < count; i++) {
                Stations stations = work.tables.overBlock(grid.nodes[side < 0 ? count - 1 - i : i], offset);
                double[][] conserved = grid.gauss() ? law.columns(stations) : block.neighbour(offset);
                before = new SteadySample(family, stations, before.primitive, law.columns(stations), conserved);
                neighbours[offset + 2][i] = before;
            }
        }
    }

    SteadySample face(int side) {
        return faces[(side + 1) / 2];
    }

    /** The samples at the nodes of a neighbour, the nearest first. They must be found in that order, after the face. */
    SteadySample[] neighbour(int offset) {
        return neighbours[offset + 2];
    }

    /** Fills the block's reference profiles, with NaN and a mark in the family's gaps wherever one does not reach. */
    void find() {
        int size = block.size;
        Arrays.fill(family.gaps, 0, size, false);
        block.clearSources();
        States.copy(work.primitive, 0, anchor.primitive, 0, size);
        findInvariants(0, size);
        if (grid.gauss()) {
            fit();
        }
        for (int side = -1; side <= 1; side += 2) {
            face(side).find(0, size);
            work.faceStates(side).describe(0, size);
            work.keepSteadyFlux(side, 0, size);
            for (int offset = side; Math.abs(offset) <= work.sampling.reach; offset += side) {
                for (SteadySample sample : neighbour(offset)) {
                    sample.find(0, size);
                }
                if (grid.gauss()) {
                    average(neighbour(offset), block.neighbour(offset), 0, size);
                }
            }
        }
        if (grid.gauss()) {
            keepUnfittedRemainders();
        }
    }

    void findInvariants(int from, int to) {
        invariants.run(from, to);
    }

    /** Samples some cells' own nodes, starting from the anchor. */
    void findNodes(int from, int to) {
        for (int node = 0; node < nodes.length; node++) {
            States.copy(anchor.primitive, from, nodeStarts[node], from, to - from);
            nodes[node].find(from, to);
        }
    }

    /** Moves each anchor by what the steady state's mean lacks of the cell's value, until that is rounding. */
    private void fit() {
        work.survey.fillMagnitudes(block);
        States.copy(block.state, block.first, anchor.conserved, 0, block.size);
        Arrays.fill(misfit, 0, block.size, Double.POSITIVE_INFINITY);
        findNodes(0, block.size);
        compare(0, block.size);
        int rounds = 0;
        while (rounds < MOST_ROUNDS && Stretches.run(refit, unfitted, 0, block.size)) {
            rounds++;
        }
        work.addNodeSources(0, block.size, -1);
    }

    private void refit(int from, int to) {
        // A gas that is much denser on average than at the centre responds in proportion. Water rises all alike.
        int density = work.law.traits.density;
        for (int cell = from; density >= 0 && work.law.traits.amount < 0 && cell < to; cell++) {
            double mean = block.state[density][block.first + cell] - remainder[density][cell];
            double share = anchor.conserved[density][cell] / mean;
            for (double[] lacking : remainder) {
                lacking[cell] *= share;
            }
        }
        for (int variable = 0; variable < remainder.length; variable++) {
            WorkspaceLoops.add(work, from, to, 1, remainder[variable], anchor.conserved[variable]);
        }
        anchor.findPrimitives(from, to);
        findInvariants(from, to);
        for (int node = 0; node < nodes.length; node++) {
            States.copy(nodes[node].primitive, from, nodeStarts[node], from, to - from);
            nodes[node].find(from, to);
        }
        compare(from, to);
    }

    private void compare(int from, int to) {
        System.arraycopy(misfit, from, lastMisfit, from, to - from);
        Arrays.fill(misfit, from, to, 0);
        average(nodes, remainder, from, to);
        for (int variable = 0; variable < remainder.length; variable++) {
            LocalSteadyStatesLoops.subtract(
                    this, from, to, block.state[variable], block.first, block.magnitude[variable], remainder[variable]);
        }
        for (int cell = from; cell < to; cell++) {
            double hoped = (misfit[cell] > NOISE ? 2 : STALLED) * lastMisfit[cell];
            unfitted[cell] = misfit[cell] < hoped ? misfit[cell] - FITTED : 0;
        }
    }

    @Kernel
    void subtract(int cell, double[] values, int first, double[] magnitudes, double[] means) {
        double lacking = values[first + cell] - means[cell];
        means[cell] = lacking;
        misfit[cell] += Math.abs(lacking) / magnitudes[cell];
    }

    // A fit that has stalled leaves part of the cell's value unexplained, which counts as a departure.
    private void keepUnfittedRemainders() {
        for (int cell = 0; cell < block.size; cell++) {
            for (int variable = 0; misfit[cell] > FITTED && variable < remainder.length; variable++) {
                block.addToProfile(variable, cell, remainder[variable][cell]);
                block.facesChanged = true;
            }
        }
    }

    private void average(SteadySample[] samples, double[][] means, int from, int to) {
        for (int variable = 0; variable < means.length; variable++) {
            double[] first = samples[0].conserved[variable];
            double[] second = samples[1].conserved[variable];
            if (samples.length == 2) {
                LocalSteadyStatesLoops.meanOfTwo(this, from, to, first, second, means[variable]);
            } else {
                double[] third = samples[2].conserved[variable];
                LocalSteadyStatesLoops.meanOfThree(this, from, to, first, second, third, means[variable]);
            }
        }
    }

    @Kernel
    void meanOfTwo(int cell, double[] inner, double[] outer, double[] means) {
        means[cell] = 0.5 * (inner[cell] + outer[cell]);
    }

    @Kernel
    void meanOfThree(int cell, double[] inner, double[] middle, double[] outer, double[] means) {
        means[cell] = Grid.threePointMean(inner[cell], middle[cell], outer[cell]);
    }
}
