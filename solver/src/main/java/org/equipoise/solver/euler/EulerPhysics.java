package org.equipoise.solver.euler;

import java.util.function.Supplier;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.method.SlowShocks;
import org.jspecify.annotations.Nullable;

/** The Euler model's passes over a block. */
final class EulerPhysics implements Physics {
    private static final double CAP_MARGIN = 1 + 16 * Math.ulp(1.0);
    private static final double LARGEST_CAP = 1e-12;

    final double mass;
    final Gas gas;
    final Grid grid;
    final Block block;
    final Primitives centres;
    final FluxPass fluxes;
    final SourcePass sources;

    /** The factor of v in the denominators of the speeds that set the time step: k, or k² as printed. */
    final double coupling;

    final boolean keepsShocks;

    /** Whether slow shocks are treated apart. A flux that declares a Mach limit runs just as its author wrote it. */
    final boolean followsShocks;

    /** Whether this is the paper's own scheme, which gets none of our refinements so that its tables can be compared. */
    final boolean asPrinted;

    private final Euler model;
    private final Sampling sampling;
    private final OpenEdge innerEdge;
    private final OpenEdge outerEdge;
    private @Nullable EulerSteadyStates steadyStates;
    private int flattened;

    EulerPhysics(Euler model, Grid grid, Sampling sampling, EulerFlux flux) {
        this.model = model;
        this.grid = grid;
        this.sampling = sampling;
        block = new Block(2, sampling);
        mass = model.mass();
        gas = new Gas(model.soundSpeed());
        centres = new Primitives(gas);
        fluxes = new FluxPass(gas, grid, block, flux);
        sources = new SourcePass(mass, gas, grid, block, centres);
        innerEdge = new OpenEdge(gas, grid, -1);
        outerEdge = new OpenEdge(gas, grid, 1);
        asPrinted = flux.equals(EulerFluxes.ROE_PRINTED);
        coupling = asPrinted ? gas.kSquared : gas.k;
        keepsShocks = flux.balance() == Balance.SMOOTH_AND_SHOCKS;
        followsShocks = keepsShocks && Double.isInfinite(flux.machLimit());
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public void findSteadyStates() {
        // The tables are large, and the standard scheme never asks for them.
        if (steadyStates == null) {
            steadyStates = new EulerSteadyStates(this, sampling, model.sonicRadius());
        }
        centres.recover(block.state, block.first, 0, block.size);
        steadyStates.find();
    }

    @Override
    public void useCellValues() {
        block.useCellValues();
        block.clearSources();
        if (!grid.gauss()) {
            centres.recover(block.state, block.first, 0, block.size);
            sources.addAtCentres();
        }
        if (grid.sampling == Sampling.FACES) {
            fluxes.inner.copy(centres, block.size);
            fluxes.outer.copy(centres, block.size);
        }
    }

    void useCellValue(int cell) {
        block.useCellValue(cell);
        recoverFaces(cell);
        if (!grid.gauss()) {
            sources.addAtCentre(cell);
        }
    }

    void recoverFaces(int cell) {
        fluxes.inner.recover(block.innerFace, 0, cell, cell + 1);
        fluxes.outer.recover(block.outerFace, 0, cell, cell + 1);
    }

    @Override
    public void measure() {
        for (double[] magnitude : block.magnitude) {
            System.arraycopy(block.state[0], block.first, magnitude, 0, block.size);
        }
    }

    @Override
    public int flattenInadmissibleCells() {
        flattened = 0;
        EulerPhysicsLoops.guard(this, 0, block.size, block.innerFace, block.outerFace);
        if (grid.gauss()) {
            EulerPhysicsLoops.guard(this, 0, block.size, block.innerNode, block.outerNode);
        }
        if (grid.nodes.length == 3) {
            EulerPhysicsLoops.guard(this, 0, block.size, block.middleNode, block.middleNode);
        }
        return flattened;
    }

    private void flatten(int cell) {
        useCellValue(cell);
        if (cell > 0 && cell < block.size - 1) {
            flattened++;
        }
    }

    @Override
    public void findFluxes() {
        fluxes.run();
    }

    @Override
    public SlowShocks slowShocks(Scheme scheme, Supplier<Physics> withNeighbours) {
        return followsShocks && scheme.balanced() ? new SubcellShocks(this, scheme, withNeighbours) : SlowShocks.NONE;
    }

    @Override
    public void standShock(int face, int direction) {
        fluxes.standShock(face, direction);
    }

    @Override
    public void addNodeSources() {
        sources.addAtNodes();
    }

    @Override
    public void demote(int cell) {
        block.useCellValue(cell);
        sources.addAtCentre(cell);
        for (int face = Math.max(cell, 1); face <= Math.min(cell + 1, block.size - 1); face++) {
            fluxes.demote(face);
        }
    }

    @Override
    public void holdIncomingWaves(double[][] state, double[][] rates, int side) {
        if (!asPrinted) {
            (side < 0 ? innerEdge : outerEdge).holdIncomingWaves(state, rates);
        }
    }

    // Where k is near 1, an expanding flow gets so fast that V⁰ − |V¹| is lost in rounding. A shorter step would not
    // help, so V⁰ is raised instead.
    @Override
    public boolean cap(double[][] state, int cell) {
        double raised = Math.abs(state[1][cell]) * CAP_MARGIN;
        boolean byRounding = raised > state[0][cell] && raised < state[0][cell] * (1 + LARGEST_CAP);
        if (byRounding) {
            state[0][cell] = raised;
        }
        return byRounding;
    }

    @Override
    public double largestSpeed(double[][] state, int from, int to) {
        return EulerPhysicsLoops.speed(this, from, to, state);
    }

    @Override
    public boolean admitsAll(double[][] state, int from, int to) {
        return EulerPhysicsLoops.offence(this, from, to, state) == 0;
    }

    @Override
    public boolean admits(double[][] state, int cell) {
        return Gas.admits(state[0][cell], state[1][cell]);
    }

    @Override
    public String describe(double[][] state, int cell) {
        double energy = state[0][cell];
        double momentum = state[1][cell];
        if (!Double.isFinite(energy + momentum)) {
            return "the state is " + (energy + momentum);
        }
        return (energy > 0 ? "|v| >= 1" : "rho <= 0") + " (V0 = " + energy + ", V1 = " + momentum + ")";
    }

    @Kernel
    void guard(int cell, double[][] inner, double[][] outer) {
        if (!(admits(inner, cell) && admits(outer, cell))) {
            flatten(cell);
        }
    }

    // (|v| + k)/(1 + k|v|), with v = ratio/share.
    @Kernel
    double speed(int cell, double[][] state) {
        double ratio = Math.abs(gas.reducedRatio(state[0][cell], state[1][cell]));
        double share = gas.boostedShare(ratio);
        return grid.speedFactor[cell] * (ratio + gas.k * share) / (share + coupling * ratio);
    }

    @Kernel
    double offence(int cell, double[][] state) {
        return admits(state, cell) ? 0 : 1;
    }
}
