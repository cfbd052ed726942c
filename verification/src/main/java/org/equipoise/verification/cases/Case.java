package org.equipoise.verification.cases;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.InitialFlow;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/**
 * A problem, the scheme that solves it and the time at which to stop.
 *
 * @param constants what formulas may use beside r: the parameters of the model and of the case
 * @param extensions what each {@link CaseExtension} read, by the name of its table
 */
public record Case(
        String name,
        String title,
        Problem problem,
        Scheme scheme,
        double end,
        Map<String, Double> constants,
        Map<String, Object> extensions) {
    public static final int MAX_CELLS = 10_000_000;

    /** A case that comes from no file. */
    public static Case of(String name, Problem problem, Scheme scheme, double end) {
        return new Case(name, name, problem, scheme, end, Map.of(), Map.of());
    }

    public Model model() {
        return problem.model();
    }

    public Theory theory() {
        return Theories.of(model());
    }

    /** Present if the model comes from a model file. */
    public Optional<LawTable> law() {
        return extension(LawTable.class);
    }

    public InitialFlow flow() {
        return new InitialFlow(
                theory(), mesh(), problem.initialData(), unperturbed().initialData());
    }

    public Mesh mesh() {
        return problem.mesh();
    }

    public InitialData initialData() {
        return problem.initialData();
    }

    /** The scheme's {@linkplain SchemeFamily#label short name}. */
    public String schemeLabel() {
        return SchemeFamily.label(model(), scheme);
    }

    /** The cell values that this project's solver starts from. */
    public Profile initialProfile() {
        return blaming(() -> Simulation.start(problem, scheme).profile());
    }

    /** The work's result. An {@link IllegalArgumentException} from it becomes a refusal of this case. */
    public <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    public <T> Optional<T> extension(Class<T> type) {
        return extensions.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public Case withProblem(Problem value) {
        return new Case(name, title, value, scheme, end, constants, extensions);
    }

    public Case withScheme(Scheme value) {
        return new Case(name, title, problem, value, end, constants, extensions);
    }

    public Case withEnd(double value) {
        return new Case(name, title, problem, scheme, value, constants, extensions);
    }

    /** The same case for this project's solver. */
    public Case withOwnSolver() {
        return new Case(
                name,
                title,
                problem,
                scheme,
                end,
                constants,
                law().map(table -> Map.<String, Object>of(LawTable.NAME, table)).orElse(Map.of()));
    }

    public Case withCells(int cells) {
        try {
            return withProblem(new Problem(model(), mesh().withCells(cells), problem.initialData(), problem.forcing()));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " on " + cells + " cells: " + e.getMessage(), e);
        }
    }

    public Case withData(InitialData initialData, Forcing forcing) {
        return withProblem(new Problem(model(), mesh(), initialData, forcing));
    }

    /** The same case without its {@code [[perturbation]]} tables. */
    public Case unperturbed() {
        return problem.initialData() instanceof PiecewiseData data
                ? withData(data.unperturbed(), problem.forcing())
                : this;
    }

    /** Every setting in force, defaults included, under the keys that {@code --set} takes. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("model.name", model().name());
        theory().parameters()
                .forEach((parameter, value) -> settings.put("model." + parameter.key(), Numbers.exact(value)));
        Optional<LawTable> law = law();
        law.ifPresent(table -> settings.putAll(table.settings()));
        settings.put(law.isPresent() ? "mesh.from" : "mesh.inner_radius", Numbers.exact(mesh().innerRadius()));
        settings.put(law.isPresent() ? "mesh.to" : "mesh.outer_radius", Numbers.exact(mesh().outerRadius()));
        settings.put("mesh.cells", String.valueOf(mesh().cells()));
        if (!mesh().uniform()) {
            settings.put("mesh.spacing", mesh().spacing().toString());
        }
        settings.putAll(SchemeReader.settings(scheme));
        law.ifPresent(table -> settings.put("scheme." + Equilibrium.KEY, Section.spelling(Equilibrium.of(model()))));
        settings.put("time.end", Numbers.exact(end));
        constants.forEach((key, value) -> {
            if (law.map(table -> table.isParameter(key)).orElse(!CaseReader.RESERVED_NAMES.contains(key))) {
                settings.put("parameters." + key, Numbers.exact(value));
            }
        });
        if (problem.initialData() instanceof PiecewiseData data) {
            settings.putAll(data.settings());
        }
        extensions.forEach((table, value) -> settings.put(table, value.toString()));
        settings.remove(LawTable.NAME);
        return settings;
    }
}
