package org.equipoise.verification.theory;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.SchemePart;

/** The one place that finds the models. */
public final class Theories {
    private static final List<TheoryFinder> FINDERS =
            ServiceLoader.load(TheoryFinder.class, TheoryFinder.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
    private static final List<ModelKind> KINDS = FINDERS.stream()
            .filter(ModelKind.class::isInstance)
            .map(ModelKind.class::cast)
            .sorted(Comparator.comparing(ModelKind::name))
            .toList();

    private Theories() {}

    public static List<ModelKind> kinds() {
        return KINDS;
    }

    public static Theory of(Model model) {
        return FINDERS.stream()
                .flatMap(finder -> finder.of(model).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("nothing is known of the model " + model.name()));
    }

    /** One theory of each kind. */
    public static Stream<Theory> examples() {
        return KINDS.stream().map(ModelKind::example);
    }

    /** The theories of the models that a part can serve: its own if it is a flux, and else all. */
    public static List<Theory> servedBy(SchemePart part) {
        return examples()
                .filter(theory -> !(part instanceof NumericalFlux)
                        || theory.schemes().fluxType().isInstance(part))
                .toList();
    }

    /** Those of every model, each once. */
    public static List<Parameter> parameters() {
        return examples()
                .flatMap(theory -> theory.parameters().keySet().stream())
                .distinct()
                .toList();
    }

    /** Those of every model, each once and in alphabetical order, for files that do not name their model. */
    public static List<Variable> variables() {
        return examples()
                .flatMap(theory -> theory.variables().stream())
                .distinct()
                .sorted(Comparator.comparing(Variable::name))
                .toList();
    }

    /** The titles of the models that have something, for the refusal of one that lacks it. */
    public static String having(Predicate<Theory> property) {
        return examples().filter(property).map(Theory::title).collect(Collectors.joining(" or "));
    }
}
