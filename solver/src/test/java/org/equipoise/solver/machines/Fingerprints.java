package org.equipoise.solver.machines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Flows;
import org.equipoise.solver.fixtures.Workloads;
import org.equipoise.solver.simulation.Simulation;

/** A hash of every bit of a short run of every scheme, on data that also reach the rare paths. */
final class Fingerprints {
    private Fingerprints() {}

    public static void main(String[] arguments) {
        all().forEach(run -> System.out.println(run.get()));
    }

    static List<Supplier<String>> all() {
        Problem hard = new Problem(
                Flows.PAPER,
                new Mesh(2, 10, 43),
                r -> r < 5 ? new double[] {1, -0.999} : new double[] {r < 8 ? 1e-8 : 1, 0.3 * (9 - r) - 0.3});
        List<Supplier<String>> runs = new ArrayList<>();
        for (Problem problem : List.of(Workloads.burgers(275), Workloads.euler(275), hard)) {
            for (Scheme scheme : AllSchemes.balancedAndStandard(problem.model())) {
                runs.add(() -> problem.mesh() + " " + scheme + " " + hash(problem, scheme));
            }
        }
        return runs;
    }

    private static int hash(Problem problem, Scheme scheme) {
        Simulation simulation = Simulation.start(problem, scheme);
        for (int step = 0; step < 12; step++) {
            simulation.step(100);
        }
        double[][] conserved = new double[problem.model().variables().size()][];
        Arrays.setAll(conserved, simulation.profile()::conserved);
        return Arrays.deepHashCode(conserved);
    }
}
