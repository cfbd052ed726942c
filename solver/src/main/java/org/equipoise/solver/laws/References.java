package org.equipoise.solver.laws;

import java.util.BitSet;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each cell's reference profile in a balanced scheme: the given steady state, or else the flow through a throat,
 * the cell's own steady state, the one at rest on a shore, or failing all those the cell's value.
 */
final class References {
    /** The cells whose source the steady fluxes stand for in full, whatever the nodes hold. */
    final BitSet sourceless = new BitSet();

    private final Workspace work;
    private final Block block;
    private final Grid grid;
    private final SonicFaces sonicFaces;
    private final Steepness steepness;
    private final boolean[] gaps;
    private final @Nullable SharedSteadyState given;
    private final @Nullable LocalSteadyStates local;
    private final @Nullable Shores shores;
    private @Nullable Throats throats;

    References(Workspace work, @Nullable InitialData equilibrium) {
        this.work = work;
        block = work.block;
        grid = work.grid;
        sonicFaces = new SonicFaces(work);
        steepness = new Steepness(work);
        Inversion inversion = work.law.steadyState;
        given = equilibrium == null ? null : sample(equilibrium);
        local = given != null || inversion == null ? null : new LocalSteadyStates(work, inversion);
        shores = local == null || work.law.traits.amount < 0 ? null : new Shores(work, local);
        gaps = local == null ? new boolean[Block.CAPACITY] : local.family.gaps;
    }

    private SharedSteadyState sample(InitialData equilibrium) {
        SharedSteadyState shared = new SharedSteadyState(work);
        shared.sampleFace(equilibrium, 0);
        for (int cell = 0; cell < grid.length(); cell++) {
            shared.sampleCell(equilibrium, cell);
            shared.sampleFace(equilibrium, cell + 1);
        }
        return shared;
    }

    /** Whether there is any steady state to take. If not, {@link #find} keeps the references that it finds in place. */
    boolean exist() {
        return given != null || local != null;
    }

    void find() {
        sourceless.clear();
        if (work.startsSweep()) {
            sonicFaces.find();
            findThroats();
        }
        if (given != null) {
            given.apply(0, block.size, gaps);
        } else if (local != null) {
            local.find();
            if (throats != null) {
                throats.apply(gaps);
            }
        }
        if (shores != null && block.size > 1) {
            ReferencesLoops.markShores(
                    this, -1, block.size + 1, block.state[work.law.traits.amount], block.first, work.inner.film);
        }
        if (local != null && block.size > 1 && work.law.traits.density >= 0) {
            steepness.restrain();
        }
        for (int cell = 0; cell < block.size; cell++) {
            if (gaps[cell]) {
                mend(cell);
            }
        }
        sonicFaces.hideShocks();
        // What lies behind a closed end has no bearing on the mesh.
        if (work.startsSweep() && work.isClosed(1, -1) && work.isBeyond(grid.centres, block.first)) {
            block.hideAcross(1);
        }
    }

    @Kernel
    void markShores(int cell, double[] amounts, int first, double film) {
        if (amounts[first + cell] <= film) {
            markAround(cell);
        }
    }

    private void markAround(int dry) {
        for (int cell = Math.max(0, dry - 1); cell <= Math.min(block.size - 1, dry + 1); cell++) {
            gaps[cell] = true;
        }
    }

    private void findThroats() {
        if (throats != null) {
            throats.clear();
        }
        BitSet slow = sonicFaces.slowRises;
        BitSet fast = sonicFaces.fastRises;
        if (local == null || (slow.isEmpty() && fast.isEmpty())) {
            return;
        }
        if (throats == null) {
            throats = new Throats(work, local.family.inversion);
        }
        // One set then holds the faces of both families, in order.
        slow.xor(fast);
        for (int face = slow.nextSetBit(0); face >= 0; face = slow.nextSetBit(face + 1)) {
            throats.examine(face, fast.get(face));
        }
    }

    private void mend(int cell) {
        Shores shore = block.size > 1 ? shores : null;
        if (local != null && work.isDry(cell)) {
            work.useCellValue(cell);
            block.ignoreNeighbour(cell, -1);
            block.ignoreNeighbour(cell, 1);
        } else if ((shore != null && shore.bordersDryCell(cell)) || !bridge(cell, -1) || !bridge(cell, 1)) {
            if (shore != null && shore.treat(cell)) {
                sourceless.set(cell);
            } else {
                work.useCellValue(cell);
            }
        }
    }

    /** Fills the gaps on one side that do not matter, and returns whether the cell can keep its steady state. */
    private boolean bridge(int cell, int side) {
        int index = block.first + cell;
        if (grid.gauss()
                && Double.isNaN(block.innerNode[0][cell] + block.nodes[1][0][cell] + block.outerNode[0][cell])) {
            return false;
        }
        double[][] face = work.faceStates(side).conserved;
        if (Double.isNaN(face[0][cell])) {
            if (!work.isClosed(cell, side) && !work.isBeyond(grid.faces, side < 0 ? index : index + 1)) {
                return false;
            }
            States.copy(block.state, index, face, cell, 1);
            Workspace.set(work.steadyFlux(side), cell, 0);
            block.facesChanged = true;
        }
        if (work.sampling.reach > 0 && Double.isNaN(block.neighbour(side)[0][cell])) {
            boolean apart = work.isBeyond(grid.centres, index + side)
                    || work.isClosed(cell, side)
                    || sonicFaces.hasShock(cell, side);
            if (block.size == 1 || !apart) {
                return false;
            }
            block.ignoreNeighbour(cell, side);
        }
        return true;
    }
}
