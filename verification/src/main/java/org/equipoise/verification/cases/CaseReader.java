package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.Numbers;

/** Turns the tables of a case file into a case. */
final class CaseReader {
    static final List<String> TOP_LEVEL =
            List.of("title", "model", "mesh", "scheme", "time", "parameters", "initial", "perturbation", "check");
    static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            "model", List.of("name", "mass", "sound_speed"),
            "mesh", List.of("inner_radius", "outer_radius", "cells"),
            "scheme", SchemeReader.KEYS,
            "time", List.of("end")));
    static final List<String> RESERVED_NAMES = List.of("r", "M", "k");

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

        Model model = model(root.section("model"));
        Map<String, Double> constants = constants(root.section("parameters"), model);
        Mesh mesh = mesh(root.section("mesh"), model, constants);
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
                new Problem(model, mesh, new InitialDataReader(model, mesh, constants).read(root)),
                SchemeReader.read(root.section("scheme"), model, parts),
                end,
                constants,
                Collections.unmodifiableMap(extensions));
    }

    private static Model model(Section table) {
        String name = table.choice("name", List.of("burgers", "euler"), Function.<String>identity());
        double mass = table.has("mass") ? table.number("mass", Map.of()) : 1;
        if (mass <= 0) {
            throw table.error("mass", "must be positive");
        }
        if (name.equals("burgers")) {
            if (table.has("sound_speed")) {
                throw table.error("sound_speed", "Burgers has no sound speed; remove the key");
            }
            return new Burgers(mass);
        }
        double soundSpeed = table.number("sound_speed", Map.of());
        if (soundSpeed <= 0 || soundSpeed >= 1) {
            throw table.error("sound_speed", "must lie strictly between 0 and 1, the speed of light");
        }
        return new Euler(mass, soundSpeed);
    }

    private static Map<String, Double> constants(Section parameters, Model model) {
        Map<String, Double> constants = new LinkedHashMap<>();
        constants.put("M", model.mass());
        if (model instanceof Euler euler) {
            constants.put("k", euler.soundSpeed());
        }
        for (String name : parameters.keys()) {
            if (RESERVED_NAMES.contains(name) || !Formula.isFreeName(name)) {
                throw parameters.error(
                        name, "choose a name of letters, digits and '_' that is not r, M, k, pi or a function's");
            }
            constants.put(name, parameters.number(name, constants));
        }
        return Collections.unmodifiableMap(constants);
    }

    private static Mesh mesh(Section table, Model model, Map<String, Double> constants) {
        String horizon = "the horizon at r = 2M = " + Numbers.exact(model.horizon());
        double inner = table.has("inner_radius") ? table.number("inner_radius", constants) : model.horizon();
        if (inner < model.horizon()) {
            throw table.error(
                    "inner_radius", Numbers.exact(inner) + " is inside " + horizon + "; start there or outside");
        }
        double outer = table.number("outer_radius", constants);
        if (outer <= inner) {
            throw table.error(
                    "outer_radius",
                    "must lie outside "
                            + (table.has("inner_radius") ? "the inner radius " + Numbers.exact(inner) : horizon));
        }
        try {
            return new Mesh(inner, outer, table.integer("cells", 2, Case.MAX_CELLS));
        } catch (IllegalArgumentException e) {
            throw table.error("cells", String.valueOf(e.getMessage()));
        }
    }
}
