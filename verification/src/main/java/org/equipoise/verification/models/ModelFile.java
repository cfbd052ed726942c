package org.equipoise.verification.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.Suggestions;

/** A model file whose formulas have been read. {@link LawAudit} says whether they agree with each other. Immutable. */
public final class ModelFile {
    private final String name;
    private final Map<String, List<Written>> lists;
    private final Map<String, Written> constants;
    private final Map<String, Written> fields;
    private final Map<String, Written> lets;
    private final Definitions definitions;
    private final Law law;

    /** @param lists the items of {@code variables}, {@code flux} and the other lists, each list of the right length */
    public ModelFile(
            String name,
            Map<String, List<Written>> lists,
            Map<String, Written> constants,
            Map<String, Written> fields,
            Map<String, Written> lets) {
        this.name = name;
        this.lists = Map.copyOf(lists);
        this.constants = new LinkedHashMap<>(constants);
        this.fields = new LinkedHashMap<>(fields);
        this.lets = new LinkedHashMap<>(lets);
        List<String> variables = texts("variables");
        definitions = new Definitions(variables, definitionsBeside(variables));
        constants.values().forEach(constant -> definitions.read(constant, List.of()));
        fields.values().forEach(field -> definitions.read(field, List.of(Law.POSITION)));
        for (Written odd : written("odd")) {
            if (!variables.contains(odd.text())) {
                throw odd.error("'" + odd.text() + "' is not a variable; " + Suggestions.hint(odd.text(), variables));
            }
        }
        List<Expression> source = formulas("source", variables);
        law = new Law(
                name,
                variables,
                formulas("conserved", variables),
                formulas("flux", variables),
                source.isEmpty() ? Collections.nCopies(variables.size(), Expression.ZERO) : source,
                formulas("speeds", variables),
                formulas("invariants", variables),
                formulas("positive", variables),
                formulas("inverse", Law.conservedNames(variables.size())),
                formulas("scales", variables),
                Set.copyOf(texts("odd")));
    }

    private Map<String, Written> definitionsBeside(List<String> variables) {
        Set<String> taken = new HashSet<>();
        written("variables").forEach(variable -> claim(variable.text(), variable, taken, variables.size()));
        Map<String, Written> all = new LinkedHashMap<>();
        for (Map<String, Written> table : List.of(constants, fields, lets)) {
            table.forEach((key, definition) -> claim(key, definition, taken, variables.size()));
            all.putAll(table);
        }
        return all;
    }

    private static void claim(String name, Written where, Set<String> taken, int variables) {
        if (name.equals(Law.POSITION) || Law.conservedNames(variables).contains(name)) {
            String meaning = name.equals(Law.POSITION) ? "the coordinate" : "a conserved variable in an inverse";
            throw where.error("'" + name + "' is " + meaning + "; choose another name");
        }
        if (!Formula.isFreeName(name)) {
            throw where.error("'" + name + "' cannot be a name: use letters, digits and _, and not pi or a function");
        }
        if (!taken.add(name)) {
            throw where.error("'" + name + "' is defined twice");
        }
    }

    private List<String> texts(String key) {
        return written(key).stream().map(Written::text).toList();
    }

    private List<Expression> formulas(String key, List<String> symbols) {
        List<String> allowed = new ArrayList<>(symbols);
        allowed.add(Law.POSITION);
        return written(key).stream()
                .map(item -> definitions.read(item, allowed))
                .toList();
    }

    /** The equations, with every constant, field and let written out. */
    public Law law() {
        return law;
    }

    /** The items of one list, such as {@code flux}; none if the file leaves it out. */
    public List<Written> written(String key) {
        return lists.getOrDefault(key, List.of());
    }

    /** The constants' values, in the file's order. */
    public Map<String, Double> constants() {
        Map<String, Double> values = new LinkedHashMap<>();
        constants
                .keySet()
                .forEach(key -> values.put(key, definitions.meaning(key).value()));
        return values;
    }

    /** The fields as formulas of the position, in the file's order. */
    public Map<String, Expression> fields() {
        Map<String, Expression> values = new LinkedHashMap<>();
        fields.keySet().forEach(key -> values.put(key, definitions.meaning(key)));
        return values;
    }

    /** The fields as they were written, in the file's order. */
    public Map<String, Written> writtenFields() {
        return new LinkedHashMap<>(fields);
    }

    /** What every name stands for: variables, x and r, constants, fields and lets. */
    public Map<String, Expression> meanings() {
        return definitions.meanings();
    }

    /** The same file with some constants and fields replaced. */
    public ModelFile with(Map<String, Written> replacements) {
        Map<String, Written> newConstants = new LinkedHashMap<>(constants);
        Map<String, Written> newFields = new LinkedHashMap<>(fields);
        replacements.forEach((key, replacement) -> {
            if (!constants.containsKey(key) && !fields.containsKey(key)) {
                throw replacement.error(name + " has no constant or field '" + key + "'");
            }
            (constants.containsKey(key) ? newConstants : newFields).put(key, replacement);
        });
        return new ModelFile(name, lists, newConstants, newFields, lets);
    }
}
