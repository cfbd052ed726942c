package org.equipoise.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cell values at one time. Immutable: arrays are copied in and out. */
public final class Profile {
    private final Model model;
    private final Mesh mesh;
    private final double time;
    private final double[][] conserved;

    /** Found when first asked for. Threads may race to do so, and find the same. */
    private volatile double @Nullable [][] primitive;

    /** From one array of cell values for each conserved variable. */
    public Profile(Model model, Mesh mesh, double time, double[]... conserved) {
        if (conserved.length != model.variables().size()
                || Arrays.stream(conserved).anyMatch(values -> values.length != mesh.cells())) {
            throw new IllegalArgumentException(
                    "expected " + model.variables().size() + " arrays of " + mesh.cells() + " values");
        }
        this.model = model;
        this.mesh = mesh;
        this.time = time;
        this.conserved = Arrays.stream(conserved).map(double[]::clone).toArray(double[][]::new);
    }

    public Model model() {
        return model;
    }

    public Mesh mesh() {
        return mesh;
    }

    public double time() {
        return time;
    }

    /** The radii of the cell centres. */
    public double[] radii() {
        return IntStream.range(0, mesh.cells()).mapToDouble(mesh::centre).toArray();
    }

    /** One conserved variable, numbered from 0, in every cell. */
    public double[] conserved(int variable) {
        return conserved[variable].clone();
    }

    /** One primitive variable in every cell. From order 3 on, these are the primitives of the cell averages. */
    public double[] values(String variable) {
        int index = model.variables().indexOf(variable);
        if (index < 0) {
            throw new IllegalArgumentException(model.name() + " has " + model.variables() + ", not " + variable);
        }
        double[][] known = primitive;
        if (known == null) {
            known = findPrimitives();
            primitive = known;
        }
        return known[index].clone();
    }

    private double[][] findPrimitives() {
        double[][] values = new double[conserved.length][mesh.cells()];
        double[] state = new double[conserved.length];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int variable = 0; variable < state.length; variable++) {
                state[variable] = conserved[variable][cell];
            }
            double[] found = model.primitiveAt(mesh.centre(cell), state);
            for (int variable = 0; variable < state.length; variable++) {
                values[variable][cell] = found[variable];
            }
        }
        return values;
    }
}
