package org.equipoise.verification.runs.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.Numbers;

/**
 * Which runs a program can do.
 *
 * @param listed the values that it takes, for the settings that say so
 * @param passed the placeholders that it is given
 */
record Support(Map<String, List<String>> listed, Set<String> passed) {
    /** The settings that a program cannot tell from its initial data. The first that it lacks is reported. */
    private static final List<String> KEYS = List.of(
            "model",
            "order",
            "balanced",
            "flux",
            "reconstruction",
            "integrator",
            "averages",
            "mass",
            "sound_speed",
            "inner_boundary",
            "outer_boundary",
            "cfl");

    private static final List<String> NUMBERS = List.of("order", "mass", "sound_speed", "cfl");
    private static final Map<String, String> DEFAULTS =
            Map.of("model", "", "order", "2", "mass", "1", "sound_speed", "0");

    static Support of(Section table, List<String> passed) {
        table.allowOnly(KEYS);
        Map<String, List<String>> listed = new TreeMap<>();
        for (String key : table.keys()) {
            if (key.equals("balanced")) {
                listed.put(key, List.of(String.valueOf(table.flag(key, true))));
            } else {
                listed.put(
                        key,
                        NUMBERS.contains(key)
                                ? table.numbers(key).stream()
                                        .map(Numbers::exact)
                                        .toList()
                                : table.texts(key));
            }
        }
        return new Support(listed, Set.copyOf(passed));
    }

    /** What the run needs that the program is known to lack. */
    Optional<String> lack(Case setup) {
        Map<String, String> values = Placeholders.of(setup);
        return KEYS.stream()
                .filter(key -> listed.containsKey(key) && !listed.get(key).contains(values.get(key)))
                .filter(key -> !key.equals("sound_speed") || !"0".equals(values.get(key)))
                .findFirst()
                .map(key -> key + " = " + values.get(key));
    }

    /**
     * As {@link #lack}, for a case that was not written for this program. A setting that it neither lists nor is
     * given must then have its default, or the program would be blamed for what it was never told.
     */
    Optional<String> lackOrUntold(Case setup) {
        if (!setup.problem().forcing().equals(Forcing.NONE)) {
            return Optional.of("the forcing of a manufactured solution");
        }
        Map<String, String> values = Placeholders.of(setup);
        Map<String, String> usual = Placeholders.of(setup.withScheme(
                Schemes.of(setup.model(), Math.min(3, setup.scheme().order()))));
        usual.putAll(DEFAULTS);
        return lack(setup)
                .or(() -> KEYS.stream()
                        .filter(key -> !listed.containsKey(key) && !passed.contains(key))
                        .filter(key -> !usual.getOrDefault(key, "").equals(values.get(key)))
                        .findFirst()
                        .map(key -> key + " = " + values.get(key)));
    }
}
