package org.equipoise.verification.runs.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeReader;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.Theories;

/** Names in braces, which stand for the settings and files of a run. Doubled braces keep a name as it is. */
final class Placeholders {
    /** The keys of every model's parameters. One that the case's model lacks stands for 0. */
    static final List<String> OF_MODELS =
            Theories.parameters().stream().map(Parameter::key).toList();

    /** Each setting's placeholder is the last part of its key. */
    static final List<String> SETTINGS = Stream.of(
                    List.of("model"),
                    OF_MODELS,
                    List.of("inner_radius", "outer_radius", "cells", "end"),
                    SchemeReader.KEYS)
            .flatMap(List::stream)
            .toList();

    private static final List<String> FILES = List.of("initial", "output", "folder", "faces", "fields", "manufactured");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\{[A-Za-z_]\\w*+})}|\\{([A-Za-z_]\\w*+)}");

    private Placeholders() {}

    /** The names that the text uses. An unknown one is refused. */
    static List<String> in(String text, Set<String> parameters, Function<String, BadInputException> refusal) {
        List<String> known = Stream.of(FILES, SETTINGS, List.of("spacing", "from", "to"), List.copyOf(parameters))
                .flatMap(List::stream)
                .toList();
        List<String> used = new ArrayList<>();
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); ) {
            String name = found.group(2);
            if (name != null && !known.contains(name)) {
                throw refusal.apply("{" + name + "} is no placeholder (to keep it as text, write {{" + name + "}}); "
                        + Suggestions.hint(name, known));
            }
            if (name != null) {
                used.add(name);
            }
        }
        return used;
    }

    /** The values of the case's settings and parameters. */
    static Map<String, String> of(Case setup) {
        Map<String, String> values = new HashMap<>(Map.of("model", setup.model().name()));
        OF_MODELS.forEach(key -> values.put(key, "0"));
        setup.settings().forEach((key, value) -> {
            String name = key.substring(key.indexOf('.') + 1);
            if (key.startsWith("parameters.") != SETTINGS.contains(name)) {
                values.put(name, value);
            }
        });
        values.put("inner_radius", Numbers.exact(setup.mesh().innerRadius()));
        values.put("outer_radius", Numbers.exact(setup.mesh().outerRadius()));
        // A parameter, a constant or a field of one of these names comes first.
        setup.law().ifPresent(law -> {
            law.file().constants().forEach((name, value) -> values.putIfAbsent(name, Numbers.exact(value)));
            law.file().writtenFields().forEach((name, field) -> values.putIfAbsent(name, field.text()));
        });
        values.putIfAbsent("from", values.get("inner_radius"));
        values.putIfAbsent("to", values.get("outer_radius"));
        values.putIfAbsent("equilibrium", "local");
        values.putIfAbsent("spacing", setup.mesh().spacing().toString());
        return values;
    }

    static String fill(String text, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null ? found.group(1) : values.getOrDefault(found.group(2), found.group())));
    }
}
