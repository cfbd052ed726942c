package org.equipoise.verification.models;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.laws.LawModel;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.ModelFiles;

/** Short ways to load and run a model file. */
final class Trials {
    static final List<Integer> ORDERS = List.of(1, 2, 3, 5);

    private Trials() {}

    /** A built-in file, an example or a test's own, with names and their replacements in turn. */
    static ModelFile file(String name, String... replacements) {
        Map<String, Written> changes = new HashMap<>();
        for (int i = 0; i < replacements.length; i += 2) {
            changes.put(replacements[i], new Written(replacements[i + 1], "case.toml:1", "model." + replacements[i]));
        }
        return (ModelFiles.BUILT_IN.contains(name) ? ModelFiles.builtIn(name) : ModelFiles.load(path(name)))
                .with(changes);
    }

    static Path path(String name) {
        return Stream.of("../examples/model-files", "../reference-data/models", "src/test/resources/model-files")
                .map(folder -> Path.of(folder, name + ".toml"))
                .filter(path -> path.toFile().exists())
                .findFirst()
                .orElseThrow();
    }

    static LawModel model(String name, String... replacements) {
        return new LawModel(file(name, replacements).law());
    }

    static Scheme scheme(Model model, int order, Boundary ends) {
        return Schemes.of(model, order).withBoundaries(ends, ends);
    }

    static Simulation run(Model model, Mesh mesh, InitialData data, Scheme scheme, double end) {
        Simulation simulation = Simulation.start(new Problem(model, mesh, data), scheme);
        simulation.advanceTo(end);
        return simulation;
    }

    /** The largest change of any conserved variable in a run, over the largest value of any. */
    static double drift(Model model, Mesh mesh, InitialData data, Scheme scheme, double end) {
        return distance(
                run(model, mesh, data, scheme, 0).profile(),
                run(model, mesh, data, scheme, end).profile());
    }

    static double distance(Profile first, Profile second) {
        double difference = 0;
        double size = Double.MIN_NORMAL;
        for (int variable = 0; variable < first.model().variables().size(); variable++) {
            double[] one = first.conserved(variable);
            double[] other = second.conserved(variable);
            for (int cell = 0; cell < one.length; cell++) {
                difference = Math.max(difference, Math.abs(one[cell] - other[cell]));
                size = Math.max(size, Math.abs(one[cell]));
            }
        }
        return difference / size;
    }

    /** Bisects towards a root, from where the function is at most zero to where it is above. */
    static double root(DoubleUnaryOperator function, double below, double above) {
        double middle = 0.5 * (below + above);
        if (middle == below || middle == above) {
            return below;
        }
        return function.applyAsDouble(middle) > 0 ? root(function, below, middle) : root(function, middle, above);
    }
}
