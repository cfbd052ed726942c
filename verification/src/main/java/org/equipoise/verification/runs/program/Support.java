package org.equipoise.verification.runs.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.LawTable;
import org.equipoise.verification.cases.ModelFiles;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.theory.Theories;

/**
 * Which runs a program can do.
 *
 * @param listed the values that it takes, for the settings that say so
 * @param passed the placeholders that it is given
 */
record Support(Map<String, List<String>> listed, Set<String> passed) {
    /** The settings that the initial data do not show, the weightiest first. */
    private static final List<String> KEYS = Stream.of(
                    List.of("model", "order", "balanced", "flux", "reconstruction", "integrator", "averages"),
                    Placeholders.OF_MODELS,
                    List.of("inner_boundary", "outer_boundary", "cfl", "spacing", "equilibrium"))
            .flatMap(List::stream)
            .toList();

    private static final List<String> NUMBERS = Stream.concat(
                    Stream.of("order", "cfl"), Placeholders.OF_MODELS.stream())
            .toList();
    private static final Map<String, String> DEFAULTS =
            Map.of("model", "", "order", "2", "spacing", "uniform", "equilibrium", "local");

    /** @param constants those of the model files */
    static Support of(Section table, List<String> passed, List<String> constants) {
        table.allowOnly(KEYS, constants);
        Map<String, List<String>> listed = new TreeMap<>();
        for (String key : table.keys()) {
            if (key.equals("balanced")) {
                listed.put(key, List.of(String.valueOf(table.flag(key, true))));
            } else {
                listed.put(
                        key,
                        NUMBERS.contains(key) || !KEYS.contains(key)
                                ? table.numbers(key).stream()
                                        .map(Numbers::exact)
                                        .toList()
                                : table.texts(key));
            }
        }
        return new Support(listed, Set.copyOf(passed));
    }

    private static Map<String, String> values(Case setup) {
        Map<String, String> values = Placeholders.of(setup);
        values.put("spacing", setup.mesh().spacing().toString());
        return values;
    }

    /** What the run needs that the program is known to lack. */
    Optional<String> lack(Case setup) {
        Map<String, String> values = values(setup);
        return Stream.concat(KEYS.stream(), listed.keySet().stream())
                .filter(key -> listed.containsKey(key) && !listed.get(key).contains(values.get(key)))
                .filter(key -> (KEYS.contains(key) && !Placeholders.OF_MODELS.contains(key))
                        || setup.settings().containsKey("model." + key))
                .findFirst()
                .map(key -> key + " = " + values.get(key));
    }

    /**
     * As {@link #lack}, for a case that was not written for this program. A setting that it neither lists nor is
     * given must then have its default, or the program would be blamed for what it was never told.
     */
    Optional<String> lackOrUntold(Case setup) {
        Map<String, String> values = values(setup);
        Map<String, String> usual = Placeholders.of(setup.withScheme(Schemes.of(
                setup.model(),
                setup.scheme().order() >= 5 ? 5 : Math.min(3, setup.scheme().order()))));
        usual.putAll(DEFAULTS);
        Theories.parameters()
                .forEach(parameter ->
                        usual.put(parameter.key(), parameter.isRequired() ? "0" : Numbers.exact(parameter.usual())));
        return lack(setup)
                .or(() -> setup.law().flatMap(this::untold))
                .or(() -> KEYS.stream()
                        .filter(key -> !listed.containsKey(key) && !passed.contains(key))
                        .filter(key -> !(key.equals("spacing") && passed.contains("faces")))
                        .filter(key -> setup.law().isEmpty() || !Placeholders.OF_MODELS.contains(key))
                        .filter(key -> !usual.getOrDefault(key, "").equals(values.get(key)))
                        .findFirst()
                        .map(key -> key + " = " + values.get(key)));
    }

    /** A program that is told only a model's name is not taken to know the built-in model files. */
    private Optional<String> untold(LawTable law) {
        ModelFile file = law.file();
        String name = file.law().name();
        boolean told = Stream.of(file.constants().keySet(), file.fields().keySet(), Set.of("fields"))
                .flatMap(Set::stream)
                .anyMatch(passed::contains);
        if (!listed.containsKey("model")
                && !(passed.contains("model") && (told || !ModelFiles.BUILT_IN.contains(name)))) {
            return Optional.of("model = " + name);
        }
        return law.changed().stream()
                .filter(key -> !listed.containsKey(key) && !passed.contains(key))
                .filter(key -> !(file.fields().containsKey(key) && passed.contains("fields")))
                .findFirst()
                .map(key -> "another " + key);
    }
}
