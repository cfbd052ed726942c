package org.equipoise.solver.method;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;

/** The rates of the whole mesh: it fills the ghosts, and has {@link FiniteVolumes} work through the blocks. */
public final class MeshRates implements Rates {
    private final Grid grid;
    private final Physics physics;
    private final Ghosts ghosts;
    private final SlowShocks shocks;
    private final Team team;
    private final List<FiniteVolumes> workers;
    private final boolean holdsInnerEdge;
    private final boolean holdsOuterEdge;

    /** Empty unless the physics is local. */
    private final BlockMemory[] memories;

    private final Team.Job job = this::findRates;
    private double[][] state = new double[0][];
    private double[][] rates = new double[0][];
    private double gridSpeed;
    private Demotions demotions;

    /** Each of the team's workers has a procedure of its own. */
    public MeshRates(Scheme scheme, Ghosts ghosts, SlowShocks shocks, Team team, List<FiniteVolumes> workers) {
        this.ghosts = ghosts;
        this.shocks = shocks;
        this.team = team;
        this.workers = workers;
        grid = workers.get(0).grid;
        physics = workers.get(0).physics;
        demotions = new Demotions(grid);
        // Beside a closed face, waves are too slow for rounding errors to add up.
        holdsInnerEdge = scheme.balanced() && scheme.innerBoundary() == Boundary.STEADY && !grid.closedInside();
        holdsOuterEdge = scheme.balanced() && scheme.outerBoundary() == Boundary.STEADY;
        int variables = physics.block().flux.length;
        memories = new BlockMemory[physics.isLocal() ? (grid.mesh.cells() - 1) / Block.STRIDE + 1 : 0];
        Arrays.setAll(memories, index -> new BlockMemory(grid, Grid.GHOSTS + index * Block.STRIDE, variables, shocks));
    }

    @Override
    public int evaluate(double[][] state, double time, double gridSpeed, Demotions demotions, double[][] rates) {
        ghosts.fill(state);
        shocks.sharpen(state, demotions);
        // A lambda that captured these would be allocated in every stage.
        this.state = state;
        this.gridSpeed = gridSpeed;
        this.demotions = demotions;
        this.rates = rates;
        int flattened = (int) team.sum(job);
        shocks.restore(state, rates);
        if (holdsInnerEdge) {
            physics.holdIncomingWaves(state, rates, -1);
        }
        if (holdsOuterEdge) {
            physics.holdIncomingWaves(state, rates, 1);
        }
        return flattened;
    }

    private int findRates(int worker, int from, int to) {
        FiniteVolumes procedure = workers.get(worker);
        int flattened = 0;
        for (int first = from; first < to; first += Block.STRIDE) {
            flattened += memories.length == 0
                    ? procedure.findRates(state, first, gridSpeed, demotions, rates)
                    : memories[first / Block.STRIDE].findRates(procedure, state, gridSpeed, demotions, rates);
        }
        return flattened;
    }
}
