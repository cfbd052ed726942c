package org.equipoise.verification.runs.measures;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.cases.Section;

/** The cells whose centres lie between two radii. */
public record Window(double from, double to) {
    public static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** From a key that lists two radii; every cell if it is absent. */
    public static Window read(Section keys, String key, Mesh mesh) {
        if (!keys.has(key)) {
            return ALL;
        }
        List<Double> radii = keys.numbers(key);
        if (radii.size() != 2 || radii.get(0) >= radii.get(1)) {
            throw keys.error(key, "expected two radii, the inner one first, such as [2.9, 3.1]");
        }
        Window window = new Window(radii.get(0), radii.get(1));
        if (window.cells(mesh).findAny().isEmpty()) {
            throw keys.error(key, "none of the " + mesh.cells() + " cells has its centre between these radii");
        }
        return window;
    }

    /** From one value for each cell of the mesh. */
    public double[] crop(Mesh mesh, double[] values) {
        return cells(mesh).mapToDouble(cell -> values[cell]).toArray();
    }

    public IntStream cells(Mesh mesh) {
        return IntStream.range(0, mesh.cells()).filter(cell -> mesh.centre(cell) >= from && mesh.centre(cell) <= to);
    }
}
