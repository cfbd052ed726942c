package org.equipoise.solver.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.FileWorkloads;
import org.equipoise.solver.fixtures.OwnLimiter;
import org.equipoise.solver.fixtures.Workloads;
import org.equipoise.solver.plain.PlainScheme;
import org.equipoise.solver.simulation.Simulation;

/** What one benchmark times, named like {@code euler-1-roe-2000}. */
record Subject(String model, int order, String variant, int cells) {
    static final int USUAL_CELLS = 2000;
    static final String PLAIN = "plain";
    static final String SCALAR = "scalar";
    static final String THREADS = "threads";
    private static final String PLUGIN = "plugin";
    private static final String STANDARD = "standard";
    private static final String FILE = "file";
    private static final String WATER = "water";

    static Subject named(String name) {
        String[] parts = name.split("-", 3);
        int last = parts[2].lastIndexOf('-');
        return new Subject(
                parts[0],
                Integer.parseInt(parts[1]),
                parts[2].substring(0, last),
                Integer.parseInt(parts[2].substring(last + 1)));
    }

    static List<Subject> all() {
        List<Subject> subjects = new ArrayList<>();
        for (int order = 1; order <= 3; order++) {
            for (String variant : List.of("godunov", "exact", "standard")) {
                subjects.add(new Subject("burgers", order, variant, USUAL_CELLS));
            }
        }
        for (int order = 1; order <= 3; order++) {
            for (String variant : List.of("roe", "roe-printed", "hll", "lax-friedrichs", "standard")) {
                subjects.add(new Subject("euler", order, variant, USUAL_CELLS));
            }
        }
        for (String name : List.of("burgers-5-godunov", "burgers-5-standard", "euler-5-roe", "euler-5-standard")) {
            subjects.add(named(name + "-" + USUAL_CELLS));
        }
        for (int cells : new int[] {500, 200_000}) {
            subjects.add(new Subject("burgers", 1, "godunov", cells));
            subjects.add(new Subject("euler", 1, "roe", cells));
            subjects.add(new Subject("euler", 3, "roe", cells));
        }
        subjects.add(new Subject("euler", 1, SCALAR, USUAL_CELLS));
        for (int order = 1; order <= 3; order++) {
            subjects.add(new Subject(WATER, order, STANDARD, USUAL_CELLS));
            subjects.add(new Subject(WATER, order, "balanced", USUAL_CELLS));
        }
        subjects.add(new Subject("euler", 1, FILE, USUAL_CELLS));
        subjects.add(new Subject("euler", 2, FILE, USUAL_CELLS));
        return subjects;
    }

    /** An order that the paper lacks is set beside its highest: 2 for Euler, and 3 for Burgers. */
    Subject baseline() {
        return new Subject(model, Math.min(order, model.equals("euler") ? 2 : 3), PLAIN, USUAL_CELLS);
    }

    Problem problem() {
        if (model.equals(WATER) || variant.equals(FILE)) {
            return model.equals(WATER) ? FileWorkloads.water(cells) : FileWorkloads.euler(cells);
        }
        Problem shock = model.equals("euler") ? Workloads.euler(cells) : Workloads.burgers(cells);
        return List.of("waves", PLUGIN, THREADS).contains(variant) ? Workloads.rippled(shock) : shock;
    }

    Simulation simulation(Problem problem) {
        Scheme scheme = Workloads.scheme(problem, order)
                .withBalanced(!variant.equals(STANDARD))
                .withAverages(variant.equals("exact") ? Averages.EXACT : Averages.QUADRATURE);
        return Simulation.start(
                problem,
                AllSchemes.EULER_FLUXES.stream()
                        .filter(flux -> flux.name().equals(variant))
                        .findFirst()
                        .map(scheme::withFlux)
                        .orElse(variant.equals(PLUGIN) ? scheme.withReconstruction(OwnLimiter.MINMOD) : scheme));
    }

    /** Starts a run, and returns what takes its next step. */
    Runnable start(Problem problem) {
        if (variant.equals(PLAIN)) {
            PlainScheme plain =
                    model.equals(WATER) ? FileWorkloads.plainWater(problem, order) : Workloads.plain(problem, order);
            return () -> plain.step(Double.MAX_VALUE);
        }
        Simulation simulation = simulation(problem);
        return () -> simulation.step(Double.MAX_VALUE);
    }

    String name() {
        return model + "-" + order + "-" + variant + "-" + cells;
    }
}
