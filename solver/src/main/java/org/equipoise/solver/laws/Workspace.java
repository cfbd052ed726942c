package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;
import org.equipoise.solver.method.Sampling;

/** A block, with the states at its centres, faces and nodes, and the sources there. */
final class Workspace {
    /** The share of the largest amount below which a layer is thin. */
    private static final double THIN = 0.01;

    final CompiledLaw law;
    final Grid grid;
    final Sampling sampling;
    final Block block;
    final FieldTables tables;
    final CellSurvey survey;

    /** The primitives at the centres. */
    final double[][] primitive;

    final States inner;
    final States outer;

    /** Empty below order 3. */
    final States[] nodes;

    /** The source at the last place that was asked for. */
    final double[][] sampled;

    private final boolean limitsDrag;
    private final Loop scales;
    private final Loop centreSource;
    private final Loop[] nodeSources;

    /** @param limitsDrag whether sources may be altered, which they may not if a steady state must balance them */
    Workspace(CompiledLaw law, Grid grid, Sampling sampling, boolean limitsDrag) {
        this.limitsDrag = limitsDrag && law.traits.amount >= 0;
        this.law = law;
        this.grid = grid;
        this.sampling = sampling;
        block = new Block(law.size, sampling);
        tables = new FieldTables(grid);
        survey = new CellSurvey(law, grid, tables);
        primitive = new double[law.size][Block.CAPACITY];
        sampled = new double[law.size][Block.CAPACITY];
        inner = new States(law, face(-1), block.innerFace, primitive);
        outer = new States(law, face(1), block.outerFace, primitive);
        nodes = new States[grid.gauss() ? grid.nodes.length : 0];
        Arrays.setAll(nodes, node -> new States(law, at(grid.nodes[node]), block.nodes[node], primitive));
        scales = law.scales.over(at(grid.centres), primitive, block.magnitude);
        centreSource = law.source.over(at(grid.centres), primitive, sampled);
        nodeSources = new Loop[nodes.length];
        Arrays.setAll(nodeSources, node -> law.source.over(at(grid.nodes[node]), nodes[node].primitive, sampled));
    }

    Stations at(Points points) {
        return tables.overBlock(points, 0);
    }

    /** The faces on one side, −1 or +1, of the block's cells. */
    Stations face(int side) {
        return tables.overBlock(grid.faces, side < 0 ? 0 : 1);
    }

    States faceStates(int side) {
        return side < 0 ? inner : outer;
    }

    double[][] steadyFlux(int side) {
        return side < 0 ? block.innerSteadyFlux : block.outerSteadyFlux;
    }

    /** Whether this is the first block of an evaluation of the rates, and not a lone cell that a boundary asks about. */
    boolean startsSweep() {
        return block.size > 1 && block.first == Grid.GHOSTS - 1;
    }

    /** Takes up the cells that the block has moved to. */
    void load() {
        tables.moveTo(block);
        if (block.size == 1) {
            survey.update(block.state, block.first, block.first + 1);
            survey.measure(block.first, block.first + 1);
        } else if (startsSweep()) {
            survey.update(block.state, Grid.GHOSTS - sampling.ghosts(), Grid.GHOSTS);
            survey.update(block.state, Grid.GHOSTS, grid.end);
            survey.update(block.state, grid.end, grid.end + sampling.ghosts());
        }
        States.copy(survey.cells.primitive, block.first, primitive, 0, block.size);
        inner.film = survey.cells.film;
        outer.film = survey.cells.film;
        for (States node : nodes) {
            node.film = survey.cells.film;
        }
    }

    /** Fills the block's magnitudes. */
    void measure() {
        if (law.law.scales().isEmpty()) {
            survey.fillMagnitudes(block);
        } else {
            scales.run(0, block.size);
            survey.raiseMagnitudes(block);
        }
    }

    boolean isDry(int cell) {
        return survey.cells.isDry(block.first + cell);
    }

    /** Whether nothing can cross the face on one side of a cell, because the law's flux vanishes there. */
    boolean isClosed(int cell, int side) {
        return grid.faces.fluxFactor[block.first + cell + (side < 0 ? 0 : 1)] == 0;
    }

    /** Whether a point lies outside the mesh. The ghosts at a wall or a periodic end stand for points inside. */
    boolean isBeyond(Points points, int index) {
        double position = points.radius(index);
        return position < grid.mesh.innerRadius() || position > grid.mesh.outerRadius();
    }

    /** Gives one cell the standard scheme. */
    void useCellValue(int cell) {
        block.useCellValue(cell);
        block.facesChanged = true;
        if (!grid.gauss()) {
            addCentreSources(cell, cell + 1);
        }
    }

    void addCentreSources(int from, int to) {
        centreSource.run(from, to);
        addSampled(from, to, 1, survey.cells, block.first, grid.centres);
    }

    /** Adds a multiple of the mean source of the states at the nodes. */
    void addNodeSources(int from, int to, double factor) {
        for (int node = 0; node < nodes.length; node++) {
            nodeSources[node].run(from, to);
            addSampled(from, to, factor * grid.weights[node], nodes[node], 0, grid.nodes[node]);
        }
    }

    private void addSampled(int from, int to, double weight, States states, int offset, Points points) {
        if (law.traits.amount >= 0) {
            WorkspaceLoops.spareDry(this, from, to, states.conserved[law.traits.amount], offset, states.film);
        }
        for (int variable = 0; variable < law.size; variable++) {
            if (law.traits.sourced[variable]) {
                if (limitsDrag) {
                    limitDrag(from, to, variable, states, offset, points);
                }
                WorkspaceLoops.add(this, from, to, weight, sampled[variable], block.source[variable]);
            }
        }
    }

    /** Friction grows without bound as a layer thins. It may stop the flow within a step, but not reverse it. */
    private void limitDrag(int from, int to, int variable, States states, int offset, Points points) {
        double thin = THIN * survey.largest(law.traits.amount);
        for (int cell = from; cell < to; cell++) {
            double value = states.conserved[variable][offset + cell];
            double source = sampled[variable][cell];
            double most = Math.abs(value) * block.gridSpeed / grid.narrowest;
            if (value * source < 0
                    && Math.abs(source) > most
                    && (states.conserved[law.traits.amount][offset + cell] < thin
                            || isDrag(variable, source, states, offset + cell, points.radius(block.first + cell)))) {
                sampled[variable][cell] = Math.copySign(most, source);
            }
        }
    }

    /** Unlike gravity, which may well reverse a flow, most of a drag is gone once the flow has stopped. */
    private boolean isDrag(int variable, double source, States states, int place, double position) {
        double[] stopped = new double[law.size];
        Arrays.setAll(stopped, k -> k == variable ? 0 : states.conserved[k][place]);
        return law.sourceAt(position, law.primitiveAt(position, stopped))[variable] / source < 0.5;
    }

    @Kernel
    void spareDry(int cell, double[] amounts, int offset, double film) {
        if (Math.abs(amounts[offset + cell]) <= film) {
            keepSupply(cell);
        }
    }

    /** A dry state has no source, unless something such as rain fills it. */
    private void keepSupply(int cell) {
        boolean fills = sampled[law.traits.amount][cell] > 0;
        for (double[] values : sampled) {
            values[cell] = fills && Double.isFinite(values[cell]) ? values[cell] : 0;
        }
    }

    @Kernel
    void add(int cell, double weight, double[] terms, double[] sums) {
        sums[cell] += weight * terms[cell];
    }

    /** Takes the flux of the face states on one side as the steady state's. */
    void keepSteadyFlux(int side, int from, int to) {
        // Without a source it is the same at both faces. Leaving it out conserves that variable whatever the rounding.
        for (int variable = 0; variable < law.size; variable++) {
            if (law.traits.sourced[variable]) {
                System.arraycopy(faceStates(side).flux[variable], from, steadyFlux(side)[variable], from, to - from);
            }
        }
    }

    static void set(double[][] columns, int place, double value) {
        for (double[] values : columns) {
            values[place] = value;
        }
    }
}
