package org.equipoise.solver.laws;

import java.util.Arrays;
import java.util.BitSet;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.jspecify.annotations.Nullable;

/** The passes over a block, for any law. */
final class LawPhysics implements Physics {
    /** A reconstruction in a thin layer is dropped if it outruns the fastest cell by this factor. */
    private static final double TOO_FAST = 1.5;

    private final CompiledLaw law;
    private final Grid grid;
    private final Workspace work;
    private final Block block;
    private final CellSurvey survey;
    private final FaceFluxes fluxes;
    private final boolean rusanov;
    private final @Nullable InitialData equilibrium;
    private final HeldEdge innerEdge;
    private final HeldEdge outerEdge;
    private @Nullable References references;
    private BitSet sourceless = new BitSet();
    private boolean nodesKnown;
    private int flattened;
    private double slowestSpeed = Double.NaN;

    LawPhysics(CompiledLaw law, Grid grid, Sampling sampling, LawFlux flux, @Nullable InitialData equilibrium) {
        this.law = law;
        this.grid = grid;
        this.equilibrium = equilibrium;
        rusanov = flux.equals(LawFlux.RUSANOV);
        work = new Workspace(law, grid, sampling, equilibrium == null && law.steadyState == null);
        block = work.block;
        survey = work.survey;
        fluxes = new FaceFluxes(block, work.outer, work.inner, grid.mesh.cells());
        innerEdge = new HeldEdge(survey, Grid.GHOSTS);
        outerEdge = new HeldEdge(survey, grid.end - 1);
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public void findSteadyStates() {
        // The standard scheme never needs these arrays.
        if (references == null) {
            references = new References(work, equilibrium);
            sourceless = references.sourceless;
        }
        if (references.exist()) {
            work.load();
            nodesKnown = false;
        } else {
            useCellValues();
        }
        references.find();
        // At order 1 nothing else would notice that a departure has taken a face out of bounds.
        if (block.facesChanged && work.sampling == Sampling.FACES && references.exist()) {
            flattenInadmissibleCells();
        }
    }

    @Override
    public void useCellValues() {
        work.load();
        nodesKnown = false;
        block.useCellValues();
        block.clearSources();
        if (!grid.gauss() && !law.traits.homogeneous) {
            work.addCentreSources(0, block.size);
        }
        if (law.traits.uniform && work.sampling == Sampling.FACES) {
            work.inner.copy(survey.cells, block.first, block.size);
            work.outer.copy(survey.cells, block.first, block.size);
        } else {
            block.facesChanged = true;
        }
    }

    @Override
    public void measure() {
        work.measure();
    }

    @Override
    public int flattenInadmissibleCells() {
        flattened = 0;
        double limit = law.traits.amount < 0 || !(survey.speed > 0) || work.sampling == Sampling.FACES
                ? Double.POSITIVE_INFINITY
                : TOO_FAST * survey.speed;
        recoverFaces(0, block.size);
        LawPhysicsLoops.guard(this, 0, block.size, work.inner, limit);
        LawPhysicsLoops.guard(this, 0, block.size, work.outer, limit);
        for (States node : work.nodes) {
            node.recover(0, block.size);
            LawPhysicsLoops.guard(this, 0, block.size, node, limit);
        }
        block.facesChanged = false;
        nodesKnown = true;
        return flattened;
    }

    @Kernel
    void guard(int cell, States states, double limit) {
        if (!(states.margin[cell] >= 0 && Arithmetic.larger(-states.slowest[cell], states.fastest[cell]) <= limit)) {
            flatten(cell, states);
        }
    }

    private void flatten(int cell, States offending) {
        int side = offending == work.inner ? -1 : offending == work.outer ? 1 : 0;
        int face = block.first + cell + (side < 0 ? 0 : 1);
        if (side != 0 && (work.isClosed(cell, side) || work.isBeyond(grid.faces, face))) {
            return;
        }
        work.useCellValue(cell);
        sourceless.clear(cell);
        recoverFaces(cell, cell + 1);
        for (States node : work.nodes) {
            node.recover(cell, cell + 1);
        }
        flattened += cell > 0 && cell < block.size - 1 ? 1 : 0;
    }

    private void recoverFaces(int from, int to) {
        work.inner.recover(from, to);
        work.outer.recover(from, to);
    }

    @Override
    public void findFluxes() {
        if (block.facesChanged) {
            recoverFaces(0, block.size);
        } else {
            // A boundary may have changed these two.
            work.outer.recover(0, block.first == Grid.GHOSTS - 1 ? 1 : 0);
            work.inner.recover(block.first + block.size > grid.end ? block.size - 1 : block.size, block.size);
        }
        fluxes.run(rusanov);
        close(1);
        close(block.size - 1);
    }

    // The states at a closed face may be NaN, which its flux factor of zero would not wipe out.
    private void close(int face) {
        if (work.isClosed(face, -1)) {
            Workspace.set(block.flux, face, 0);
            Workspace.set(block.innerSteadyFlux, face, 0);
            Workspace.set(block.outerSteadyFlux, face - 1, 0);
        }
    }

    @Override
    public void addNodeSources() {
        if (law.traits.homogeneous) {
            return;
        }
        for (int node = 0; !nodesKnown && node < work.nodes.length; node++) {
            work.nodes[node].recover(0, block.size);
        }
        work.addNodeSources(0, block.size, 1);
        for (int cell = sourceless.nextSetBit(0); cell >= 0; cell = sourceless.nextSetBit(cell + 1)) {
            Workspace.set(block.source, cell, 0);
        }
    }

    @Override
    public void demote(int cell) {
        block.useCellValue(cell);
        work.addCentreSources(cell, cell + 1);
        for (int face = Math.max(cell, 1); face <= Math.min(cell + 1, block.size - 1); face++) {
            States.copy(block.state, block.first + face - 1, block.outerFace, face - 1, 1);
            States.copy(block.state, block.first + face, block.innerFace, face, 1);
            work.outer.recover(face - 1, face);
            work.inner.recover(face, face + 1);
            fluxes.runCautiously(face);
            close(face);
        }
    }

    @Override
    public void holdIncomingWaves(double[][] state, double[][] rates, int side) {
        (side < 0 ? innerEdge : outerEdge).hold(state, rates);
    }

    @Override
    public boolean cap(double[][] state, int cell) {
        return survey.cap(state, cell);
    }

    @Override
    public double largestSpeed(double[][] state, int from, int to) {
        survey.update(state, from, to);
        if (work.sampling != Sampling.FACES || !survey.isMeasured()) {
            survey.measure(from, to);
        }
        if (Double.isNaN(slowestSpeed)) {
            slowestSpeed = Math.max(speedOfSource(), speedOfInflow(state));
        }
        return Math.max(survey.largestSpeed(from, to), slowestSpeed);
    }

    /** The speed that the source gives the initial data within a step. Without it, data at rest would allow any step. */
    private double speedOfSource() {
        Tape accelerations = law.accelerations;
        double[] arguments = new double[law.size + 1];
        double strongest = 0;
        double filling = 0;
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            for (int variable = 0; variable < law.size; variable++) {
                arguments[variable] = survey.cells.primitive[variable][cell];
            }
            arguments[law.size] = grid.centres.radius(cell);
            if (survey.cells.isDry(cell)) {
                filling = Math.max(filling, law.speedOfFilling(arguments[law.size], 0.25 * grid.narrowest));
            } else {
                for (double acceleration : accelerations.at(arguments)) {
                    strongest = Math.max(strongest, Double.isFinite(acceleration) ? Math.abs(acceleration) : 0);
                }
            }
        }
        return Math.max(filling, Math.sqrt(0.25 * strongest * grid.narrowest));
    }

    /** The speed in a fixed boundary's ghosts, if the mesh itself is still or dry. */
    private double speedOfInflow(double[][] state) {
        double speed = 0;
        for (int ghost : new int[] {Grid.GHOSTS - 1, grid.end}) {
            speed = Math.max(speed, survey.admits(state, ghost) ? survey.cells.speed(ghost) : 0);
        }
        return survey.speed > 0 ? 0 : speed;
    }

    @Override
    public boolean admitsAll(double[][] state, int from, int to) {
        survey.update(state, from, to);
        return survey.cells.admitsAll(from, to);
    }

    @Override
    public boolean admits(double[][] state, int cell) {
        return survey.admits(state, cell);
    }

    @Override
    public String describe(double[][] state, int cell) {
        survey.update(state, cell, cell + 1);
        double[] conserved =
                Arrays.stream(state).mapToDouble(values -> values[cell]).toArray();
        double[] primitive = Arrays.stream(survey.cells.primitive)
                .mapToDouble(values -> values[cell])
                .toArray();
        if (!Double.isFinite(Arrays.stream(conserved).sum())) {
            return "the state is " + Arrays.stream(conserved).sum();
        }
        return Arrays.stream(primitive).allMatch(Double::isFinite) && !survey.cells.isDry(cell)
                ? law.law.variables() + " = " + Arrays.toString(primitive) + " is not admissible"
                : "no admissible state has the conserved variables " + Arrays.toString(conserved);
    }
}
