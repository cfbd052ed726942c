package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;

/**
 * One TOML table, read with types. Every refusal is a {@link BadInputException} that names the file, the line and the
 * key. Call {@link #allowOnly} first, so that a misspelt key is reported as such and not as a missing one.
 */
public final class Section {
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("x", "r"),
            Map.entry("r", "x"),
            Map.entry("from", "inner_radius"),
            Map.entry("inner_radius", "from"),
            Map.entry("to", "outer_radius"),
            Map.entry("outer_radius", "to"));

    private final String path;
    private final Value table;

    Section(String path, Value table) {
        this.path = path;
        this.table = table;
    }

    /** The keys, in the file's order. */
    public Set<String> keys() {
        return table.entries().keySet();
    }

    public boolean has(String key) {
        return table.entries().containsKey(key);
    }

    /** The key itself, or its synonym if only that is here: x and r, from and inner_radius, to and outer_radius. */
    public String spelt(String key) {
        String other = SYNONYMS.getOrDefault(key, key);
        return has(other) && !has(key) ? other : key;
    }

    /** As {@link #spelt}, but the table must not have both. */
    String either(String key) {
        String other = SYNONYMS.getOrDefault(key, key);
        if (has(key) && has(other)) {
            throw error(other, "this means the same as '" + key + "'; give only one of them");
        }
        return spelt(key);
    }

    public Section allowOnly(String... known) {
        return allowOnly(List.of(known));
    }

    @SafeVarargs
    public final Section allowOnly(Collection<String>... groups) {
        List<String> known = new ArrayList<>();
        for (Collection<String> group : groups) {
            known.addAll(group);
        }
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw new BadInputException(value(key).place() + ": unknown key '" + key + "'"
                        + (path.isEmpty() ? "" : " in " + path) + "; " + Suggestions.hint(key, known));
            }
        }
        return this;
    }

    public String text(String key) {
        return as(key, value(key), String.class, "text in quotes");
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    public boolean flag(String key, boolean otherwise) {
        return has(key) ? as(key, value(key), Boolean.class, "true or false") : otherwise;
    }

    /** A finite number. */
    public double number(String key) {
        return finite(key, as(key, value(key), Double.class, "a number"));
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** A finite number, which may be written as a formula of the constants. */
    public double number(String key, Map<String, Double> constants) {
        return finite(key, formula(key, List.of(), constants).at());
    }

    public int integer(String key, int least, int most) {
        return whole(key, value(key), least, most);
    }

    public int integer(String key, int least, int most, int otherwise) {
        return has(key) ? integer(key, least, most) : otherwise;
    }

    /** A formula, or a number. */
    public Formula formula(String key, List<String> variables, Map<String, Double> constants) {
        return formula(key, text -> Formula.parse(text, variables, constants));
    }

    /** What a reader makes of a formula, or of a number. */
    <T> T formula(String key, Function<String, T> reader) {
        Value value = value(key);
        if (value.content() instanceof Double number) {
            finite(key, number);
        } else {
            as(key, value, String.class, "a number, or a formula in quotes");
        }
        try {
            return reader.apply(value.plain());
        } catch (BadInputException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }

    /** The option whose name is given. */
    public <T> T choice(String key, Collection<? extends T> options, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        options.forEach(option -> byName.put(name.apply(option), option));
        String given = text(key);
        T chosen = byName.get(given);
        if (chosen == null) {
            throw error(key, "'" + given + "' is not known here; " + Suggestions.hint(given, byName.keySet()));
        }
        return chosen;
    }

    /** A constant of the same enum as the default, {@linkplain #spelling spelt as in case files}. */
    public <E extends Enum<E>> E choice(String key, E otherwise) {
        return has(key)
                ? this.<E>choice(
                        key, Arrays.asList(otherwise.getDeclaringClass().getEnumConstants()), Section::spelling)
                : otherwise;
    }

    /** Lower case with hyphens. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** In this and the next lists, a lone value counts as a list of one, and an absent key as an empty list. */
    public List<Double> numbers(String key) {
        return items(key).stream()
                .map(item -> finite(key, as(key, item, Double.class, "numbers")))
                .toList();
    }

    public List<Integer> integers(String key, int least, int most) {
        return items(key).stream().map(item -> whole(key, item, least, most)).toList();
    }

    public List<String> texts(String key) {
        return items(key).stream()
                .map(item -> as(key, item, String.class, "text in quotes"))
                .toList();
    }

    /** Values of any type, as they would be typed after a flag. A table gives NAME=VALUE for each of its keys. */
    public List<String> words(String key) {
        return items(key).stream()
                .flatMap(item -> item.isTable()
                        ? item.entries().entrySet().stream()
                                .map(entry ->
                                        entry.getKey() + "=" + entry.getValue().plain())
                        : Stream.of(item.plain()))
                .toList();
    }

    public List<Section> sections(String key) {
        List<Section> sections = new ArrayList<>();
        for (Value item : items(key)) {
            sections.add(section(key, qualified(key) + "." + (sections.size() + 1), item));
        }
        return sections;
    }

    /** A nested table; an empty one if the key is absent. */
    public Section section(String key) {
        return section(key, qualified(key), has(key) ? value(key) : Value.table(Map.of(), table.place()));
    }

    /** Whether the key holds text, or a list that starts with text, for keys that take either names or tables. */
    public boolean holdsText(String key) {
        return items(key).stream().limit(1).anyMatch(item -> item.content() instanceof String);
    }

    /** The work's result. An {@link IllegalArgumentException} from it becomes a refusal of this table. */
    public <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** A refusal of this table as a whole. */
    public BadInputException error(String problem) {
        return new BadInputException(table.place() + ": " + (path.isEmpty() ? "" : path + ": ") + problem);
    }

    /** A refusal of one key's value. */
    public BadInputException error(String key, String problem) {
        String place = table.entries().getOrDefault(key, table).place();
        return new BadInputException(place + ": " + qualified(key) + ": " + problem);
    }

    /** The table in TOML's inline form. */
    @Override
    public String toString() {
        return table.toString();
    }

    Value value(String key) {
        Value value = table.entries().get(key);
        if (value == null) {
            throw error("the key '" + key + "' is missing");
        }
        return value;
    }

    private Section section(String key, String name, Value value) {
        as(key, value, Map.class, "a table of keys");
        return new Section(name, value);
    }

    private List<Value> items(String key) {
        return has(key) ? value(key).items() : List.of();
    }

    private String qualified(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private <T> T as(String key, Value value, Class<T> type, String expected) {
        if (!type.isInstance(value.content())) {
            throw error(key, "expected " + expected + ", not " + value.abbreviated());
        }
        return type.cast(value.content());
    }

    private double finite(String key, double number) {
        if (!Double.isFinite(number)) {
            throw error(key, "expected a finite number, not " + number);
        }
        return number;
    }

    private int whole(String key, Value value, int least, int most) {
        String expected = String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most);
        double number = as(key, value, Double.class, expected);
        if (!(number >= least && number <= most && number == Math.rint(number))) {
            boolean plain = number == (long) number;
            throw error(key, "expected " + expected + ", not " + (plain ? String.valueOf((long) number) : value));
        }
        return (int) number;
    }
}
