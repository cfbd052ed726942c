package org.equipoise.solver.laws;

import java.util.Arrays;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/**
 * One steady state that many cells take as their reference. What a cell holds beyond it counts as a departure
 * (Berberich, Chandrashekar and Klingenberg). It is NaN wherever it is not admissible.
 */
final class SharedSteadyState {
    /** Indexed by variable, and then by cell of the grid. */
    final double[][] means;

    private final Workspace work;
    private final Grid grid;
    private final double[][] faces;
    private final double[][] faceFluxes;
    private final double[][][] nodes;
    private final double[][] meanSources;
    private final Spot spot = new Spot();
    private final States point;
    private final double[][] source;
    private final Loop conserve;
    private final Loop findSource;

    SharedSteadyState(Workspace work) {
        this.work = work;
        grid = work.grid;
        CompiledLaw law = work.law;
        means = new double[law.size][grid.length()];
        meanSources = new double[law.size][grid.length()];
        faces = new double[law.size][grid.length() + 1];
        faceFluxes = new double[law.size][grid.length() + 1];
        nodes = new double[grid.nodes.length][law.size][grid.length()];
        source = law.columns(spot.stations);
        point = new States(law, spot.stations, law.columns(spot.stations), law.columns(spot.stations));
        conserve = law.conserved.over(spot.stations, point.primitive, Pass.join(point.conserved, point.margin));
        findSource = law.source.over(spot.stations, point.primitive, source);
    }

    /** Samples a steady state at a face. */
    void sampleFace(InitialData state, int face) {
        sample(state, grid.faces.radius(face));
        States.copy(point.conserved, 0, faces, face, 1);
        States.copy(point.flux, 0, faceFluxes, face, 1);
    }

    /** Samples a steady state at a cell's nodes. */
    void sampleCell(InitialData state, int cell) {
        Workspace.set(meanSources, cell, 0);
        for (int node = 0; node < nodes.length; node++) {
            sample(state, grid.nodes[node].radius(cell));
            States.copy(point.conserved, 0, nodes[node], cell, 1);
            findSource.run(0, 1);
            for (int variable = 0; !point.isDry(0) && variable < source.length; variable++) {
                meanSources[variable][cell] += grid.weights[node] * source[variable][0];
            }
        }
        double[] values = new double[nodes.length];
        for (int variable = 0; variable < means.length; variable++) {
            for (int node = 0; node < nodes.length; node++) {
                values[node] = nodes[node][variable][cell];
            }
            means[variable][cell] = grid.mean(values);
        }
    }

    private void sample(InitialData state, double position) {
        double[] primitive = state.at(position);
        spot.moveTo(position);
        for (int variable = 0; variable < primitive.length; variable++) {
            point.primitive[variable][0] = primitive[variable];
        }
        conserve.run(0, 1);
        point.describe(0, 1);
        if (!point.admits(0)) {
            Arrays.stream(point.conserved).forEach(values -> values[0] = Double.NaN);
        }
    }

    /** Whether the steady state exists all over a cell of the grid. */
    boolean covers(int cell) {
        return !Double.isNaN(means[0][cell] + faces[0][cell] + faces[0][cell + 1]);
    }

    /** Makes it the reference of some cells of the block, and marks those for which it has a gap. */
    void apply(int from, int to, boolean[] gaps) {
        Block block = work.block;
        int first = block.first + from;
        int count = to - from;
        States.copy(faces, first, block.innerFace, from, count);
        States.copy(faces, first + 1, block.outerFace, from, count);
        for (int node = 0; node < nodes.length; node++) {
            States.copy(nodes[node], first, block.nodes[node], from, count);
        }
        for (int offset = 1; offset <= work.sampling.reach; offset++) {
            States.copy(means, first - offset, block.neighbour(-offset), from, count);
            States.copy(means, first + offset, block.neighbour(offset), from, count);
        }
        for (int variable = 0; variable < means.length; variable++) {
            if (work.law.traits.sourced[variable]) {
                System.arraycopy(faceFluxes[variable], first, block.innerSteadyFlux[variable], from, count);
                System.arraycopy(faceFluxes[variable], first + 1, block.outerSteadyFlux[variable], from, count);
            }
            for (int cell = from; cell < to; cell++) {
                int index = block.first + cell;
                block.source[variable][cell] = -meanSources[variable][index];
                block.addToProfile(variable, cell, block.state[variable][index] - means[variable][index]);
            }
        }
        for (int cell = from; cell < to; cell++) {
            gaps[cell] = !covers(block.first + cell)
                    || (work.sampling.reach > 0 && Double.isNaN(block.previous[0][cell] + block.next[0][cell]));
        }
        if (!grid.gauss()) {
            work.addCentreSources(from, to);
        }
        block.facesChanged = true;
    }
}
