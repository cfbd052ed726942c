package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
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
        List<String> known = new ArrayList<>(TOP_LEVEL);
        EXTENSIONS.forEach(extension -> known.add(extension.table()));
        root.allowOnly(known);
        KEYS.forEach((table, keys) -> root.section(table).allowOnly(keys));

        Theory theory = theory(root.section("model"));
        Map<String, Double> constants = constants(root.section("parameters"), theory);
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
        return new Case(
                file.name(),
                root.text("title", file.name()),
                new Problem(theory.model(), mesh, new InitialDataReader(theory, mesh, constants).read(root)),
                SchemeReader.read(root.section("scheme"), theory.model(), parts),
                end,
                constants,
                Collections.unmodifiableMap(extensions));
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
            if (RESERVED_NAMES.contains(name) || !Formula.isFreeName(name)) {
                throw parameters.error(
                        name,
                        "choose a name of letters, digits and '_' that is not " + String.join(", ", RESERVED_NAMES)
                                + ", pi or a function's");
            }
            constants.put(name, parameters.number(name, constants));
        }
        return Collections.unmodifiableMap(constants);
    }

    private static Mesh mesh(Section table, Theory.Domain domain, Map<String, Double> constants) {

        double inner = table.has("inner_radius") ? table.number("inner_radius", constants) : domain.start();
        if (inner < domain.start()) {
            throw table.error(
                    "inner_radius", Numbers.exact(inner) + " is inside " + domain.edge() + "; start there or outside");
        }
        double outer = table.number("outer_radius", constants);
        if (outer <= inner) {
            throw table.error(
                    "outer_radius",
                    "must lie outside "
                            + (table.has("inner_radius") ? "the inner radius " + Numbers.exact(inner) : domain.edge()));
        }
        try {
            return new Mesh(inner, outer, table.integer("cells", 2, Case.MAX_CELLS));
        } catch (IllegalArgumentException e) {
            throw table.error("cells", String.valueOf(e.getMessage()));
        }
    }
}
