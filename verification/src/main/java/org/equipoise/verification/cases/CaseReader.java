package org.equipoise.verification.cases;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Spacing;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.ModelKind;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/** Turns the tables of a case file into a case. */
final class CaseReader {
    static final List<String> TOP_LEVEL =
            List.of("title", "model", "mesh", "scheme", "time", "parameters", "initial", "perturbation", "check");
    static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            "model",
                    Stream.concat(
                                    Stream.of("name"),
                                    Theories.parameters().stream().map(Parameter::key))
                            .toList(),
            "mesh", List.of("inner_radius", "outer_radius", "cells"),
            "scheme", SchemeReader.KEYS,
            "time", List.of("end")));
    static final List<String> MORE_MESH_KEYS = List.of("from", "to", "spacing");
    static final List<String> RESERVED_NAMES = Stream.concat(
                    Stream.of("r"), Theories.parameters().stream().map(Parameter::symbol))
            .toList();

    private static final List<CaseExtension> EXTENSIONS =
            ServiceLoader.load(CaseExtension.class, CaseExtension.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private CaseReader() {}

    static Case read(CaseFile file, Parts parts) {
        Section root = file.root();
        root.allowOnly(TOP_LEVEL, EXTENSIONS.stream().map(CaseExtension::table).toList());
        Optional<LawTable> law = LawTable.read(file);
        if (law.isEmpty() && root.section("model").has("name")) {
            requireKnownName(root.section("model"));
        }
        KEYS.forEach((table, keys) -> {
            if (law.isEmpty() || !table.equals("model")) {
                root.section(table).allowOnly(keys, table.equals("mesh") ? MORE_MESH_KEYS : List.of());
            }
        });
        Theory theory = law.map(table -> Theories.of(table.model(null))).orElseGet(() -> theory(root.section("model")));
        Map<String, Double> constants =
                law.map(LawTable::numbers).orElseGet(() -> constants(root.section("parameters"), theory));
        Mesh mesh = mesh(root.section("mesh"), theory.domain(), constants);
        double end = root.section("time").number("end", constants);
        if (end < 0) {
            throw root.section("time").error("end", "must not be negative");
        }
        Map<String, Object> extensions = new TreeMap<>();
        for (CaseExtension extension : EXTENSIONS) {
            if (root.has(extension.table())) {
                extensions.put(extension.table(), extension.read(root.section(extension.table()), file));
            }
        }
        law.ifPresent(table -> extensions.put(LawTable.NAME, table));
        PiecewiseData data = new InitialDataReader(
                        theory, mesh, constants, law.map(LawTable::names).orElse(Map.of()))
                .read(root);
        Section scheme = root.section("scheme");
        if (law.isEmpty() && Equilibrium.of(scheme) == Equilibrium.GIVEN) {
            throw scheme.error(
                    Equilibrium.KEY,
                    "only a model file takes a given steady state; " + theory.title() + " finds each cell's own");
        }
        Model model = law.map(table -> table.audited(data, mesh, scheme)).orElse(theory.model());
        return new Case(
                file.name(),
                root.text("title", file.name()),
                new Problem(model, mesh, data),
                SchemeReader.read(scheme, model, parts),
                end,
                constants,
                Collections.unmodifiableMap(extensions));
    }

    // A slip in a model file's name must not be reported as its constants being unknown keys.
    private static void requireKnownName(Section table) {
        table.choice(
                "name",
                Stream.concat(Theories.kinds().stream().map(ModelKind::name), ModelFiles.BUILT_IN.stream())
                        .toList(),
                Function.<String>identity());
    }

    private static Theory theory(Section table) {
        ModelKind kind = table.choice("name", Theories.kinds(), ModelKind::name);
        Theory theory = kind.with(parameter -> value(table, parameter));
        for (Parameter other : Theories.parameters()) {
            if (table.has(other.key()) && !theory.parameters().containsKey(other)) {
                throw table.error(
                        other.key(), theory.title() + " has no " + other.key().replace('_', ' ') + "; remove the key");
            }
        }
        return theory;
    }

    private static double value(Section table, Parameter parameter) {
        double value = table.has(parameter.key()) || parameter.isRequired()
                ? table.number(parameter.key(), Map.of())
                : parameter.usual();
        if (!parameter.valid().test(value)) {
            throw table.error(parameter.key(), parameter.rule());
        }
        return value;
    }

    private static Map<String, Double> constants(Section parameters, Theory theory) {
        Map<String, Double> constants = new LinkedHashMap<>();
        theory.parameters().forEach((parameter, value) -> constants.put(parameter.symbol(), value));
        for (String name : parameters.keys()) {
            requireFree(parameters, name, RESERVED_NAMES);
            constants.put(name, parameters.number(name, constants));
        }
        return Collections.unmodifiableMap(constants);
    }

    static void requireFree(Section parameters, String name, List<String> taken) {
        if (taken.contains(name) || !Formula.isFreeName(name)) {
            throw parameters.error(
                    name,
                    "choose a name of letters, digits and '_' that is not " + String.join(", ", taken)
                            + ", pi or a function's");
        }
    }

    private static Spacing spacing(Section table, double inner, double outer, Map<String, Double> constants) {
        String text = !table.has("spacing")
                ? "uniform"
                : table.holdsText("spacing") ? table.text("spacing").strip() : "";
        if (text.equals("uniform")) {
            return Spacing.UNIFORM;
        }
        if (text.isEmpty()
                || (Formula.namesIn(text).equals(List.of(text))
                        && !List.of("s", "logarithmic").contains(text))) {
            throw table.error(
                    "spacing", "expected \"uniform\", \"logarithmic\", or a formula that rises as s goes from 0 to 1");
        }
        try {
            if (text.equals("logarithmic")) {
                return Spacing.logarithmic(inner, outer);
            }
            Formula formula = table.formula("spacing", List.of("s"), constants);
            return Spacing.of(text, s -> formula.at(s));
        } catch (IllegalArgumentException e) {
            throw table.error("spacing", String.valueOf(e.getMessage()));
        }
    }

    private static Mesh mesh(Section table, Theory.Domain domain, Map<String, Double> constants) {

        boolean bounded = Double.isFinite(domain.start());
        String from = table.either(bounded ? "inner_radius" : "from");
        String to = table.either(bounded ? "outer_radius" : "to");
        double inner = table.has(from) || !bounded ? table.number(from, constants) : domain.start();
        if (inner < domain.start()) {
            throw table.error(from, Numbers.exact(inner) + " is inside " + domain.edge() + "; start there or outside");
        }
        double outer = table.number(to, constants);
        if (outer <= inner) {
            String start = (bounded ? "outside the inner radius " : "beyond the start at ") + Numbers.exact(inner);
            throw table.error(to, "must lie " + (table.has(from) ? start : "outside " + domain.edge()));
        }
        Spacing spacing = spacing(table, inner, outer, constants);
        try {
            return new Mesh(inner, outer, table.integer("cells", 2, Case.MAX_CELLS), spacing);
        } catch (IllegalArgumentException e) {
            throw table.error(spacing.equals(Spacing.UNIFORM) ? "cells" : "spacing", String.valueOf(e.getMessage()));
        }
    }
}
