package org.equipoise.solver.laws;

import java.util.Arrays;
import java.util.BitSet;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The cells around a throat. There rounding decides whether a cell's own steady state turns back or ends, so they share
 * the {@link ThroatFlow} that fits the two cells beside the sonic point.
 */
final class Throats {
    private static final int MOST_ROUNDS = 20;
    private static final double FITTED = 2 * Math.ulp(1.0);

    private final Workspace work;
    private final Grid grid;
    private final Inversion inversion;
    private final SharedSteadyState shared;
    private final BitSet sharing = new BitSet();
    private final @Nullable ThroatFlow[] flows = new ThroatFlow[2];
    private final Spot spot = new Spot();
    private final States point;
    private final double[][] start;
    private final double[][] invariants;
    private final Loop findInvariants;

    /** The cells below this one hold samples of an earlier throat. */
    private int taken;

    Throats(Workspace work, Inversion inversion) {
        this.work = work;
        this.inversion = inversion;
        grid = work.grid;
        shared = new SharedSteadyState(work);
        CompiledLaw law = work.law;
        start = law.columns(spot.stations);
        invariants = law.columns(spot.stations);
        point = new States(law, spot.stations, law.columns(spot.stations), start);
        findInvariants = law.invariants.over(spot.stations, point.primitive, invariants);
    }

    void clear() {
        sharing.clear();
        taken = 0;
    }

    /** Looks for a throat near a face of the grid at which the fastest speed rises through zero, or the slowest. */
    void examine(int face, boolean fastest) {
        int reach = work.sampling.reach;
        States cells = work.survey.cells;
        double[] speeds = fastest ? cells.fastest : cells.slowest;
        int from = face - 1;
        int to = face + 1;
        for (int more = 0; more <= reach; more++) {
            from -= from >= Grid.GHOSTS && speeds[from - 1] < 0 ? 1 : 0;
            to += to <= grid.end && speeds[to] > 0 ? 1 : 0;
        }
        if (from - reach < taken || !rises(Math.min(from - reach, face - 2), Math.max(to + reach, face + 2))) {
            return;
        }
        ThroatFlow flow = flow(fastest);
        if (flow.free < 0 || !fit(flow, face)) {
            return;
        }
        shared.sampleFace(flow, face);
        for (int cell = face - 1; cell >= from - reach; cell--) {
            shared.sampleCell(flow, cell);
            shared.sampleFace(flow, cell);
        }
        for (int cell = face; cell < to + reach; cell++) {
            shared.sampleCell(flow, cell);
            shared.sampleFace(flow, cell + 1);
        }
        for (int cell = from; cell < to; cell++) {
            sharing.set(cell, shared.covers(cell));
        }
        taken = to + reach;
    }

    /** Whether some cells lie in a row, with none of them the image of another. */
    private boolean rises(int from, int to) {
        return (from >= Grid.GHOSTS || work.isBeyond(grid.centres, from))
                && (to <= grid.end || work.isBeyond(grid.centres, to - 1));
    }

    private ThroatFlow flow(boolean fastest) {
        ThroatFlow flow = flows[fastest ? 1 : 0];
        if (flow == null) {
            flow = new ThroatFlow(work.law, inversion, work.law.sonic(fastest));
            flows[fastest ? 1 : 0] = flow;
        }
        return flow;
    }

    /** Adjusts the invariants until the flow's means over the two cells at a face have those of the cells' values. */
    private boolean fit(ThroatFlow flow, int face) {
        flow.guess(work.survey.cells.primitive, face - 1, grid.centres.radius(face) - grid.centres.radius(face - 1));
        double[] wanted = meanInvariants(work.block.state, face);
        double[] change = wanted.clone();
        Workspace.set(flow.invariants, 0, 0);
        double lastMisfit = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            for (int i = 0; i < change.length; i++) {
                flow.invariants[i][0] += change[i];
            }
            if (!flow.find(grid.faces.radius(face - 2), grid.faces.radius(face + 2))) {
                return false;
            }
            if (!grid.gauss() || round == MOST_ROUNDS) {
                return true;
            }
            shared.sampleCell(flow, face - 1);
            shared.sampleCell(flow, face);
            double[] found = meanInvariants(shared.means, face);
            double misfit = 0;
            for (int i = 0; i < change.length; i++) {
                change[i] = i == flow.free ? 0 : wanted[i] - found[i];
                misfit += change[i] == 0 ? 0 : Math.abs(change[i]) / (Math.abs(wanted[i]) + Math.abs(found[i]));
            }
            if (!(misfit > FITTED && misfit < lastMisfit)) {
                return true;
            }
            lastMisfit = misfit;
        }
    }

    private double[] meanInvariants(double[][] conserved, int face) {
        double[] mean = new double[conserved.length];
        for (int cell = face - 1; cell <= face; cell++) {
            spot.moveTo(grid.centres.radius(cell));
            States.copy(conserved, cell, point.conserved, 0, 1);
            States.copy(work.survey.cells.primitive, cell, start, 0, 1);
            point.recover(0, 1);
            findInvariants.run(0, 1);
            Arrays.setAll(mean, i -> mean[i] + 0.5 * invariants[i][0]);
        }
        return mean;
    }

    /** Replaces the reference of the block's cells that lie at a throat. */
    void apply(boolean[] gaps) {
        Block block = work.block;
        int end = block.first + block.size;
        for (int from = sharing.nextSetBit(block.first); from >= 0 && from < end; ) {
            int to = Math.min(sharing.nextClearBit(from), end);
            shared.apply(from - block.first, to - block.first, gaps);
            from = sharing.nextSetBit(to);
        }
    }
}
