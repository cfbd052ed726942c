package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Suggestions;

/**
 * A value that replaces one in a case file. Its key is a path such as {@code mesh.cells} or {@code initial.2.until},
 * or just {@code cells} or a parameter's name.
 */
public final class Setting {
    private static final int MAX_COMBINATIONS = 10_000;
    private static final int MAX_PATH = 8;
    private static final Pattern INDEX = Pattern.compile("[1-9][0-9]{0,5}");

    private final String key;
    private final Value value;

    private Setting(String key, Value value) {
        this.key = key;
        this.value = value;
    }

    /** From a number, a Boolean or text. */
    public static Setting of(String key, Object value) {
        return new Setting(key, Value.scalar(value, key + "=" + value));
    }

    /** From the {@code KEY=VALUE} of a command line. Text needs no quotes. */
    public static Setting parse(String assignment) {
        String place = "--set " + Value.scalar(assignment, "").abbreviated().replaceAll("^\"|\"$", "");
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new BadInputException(place + ": expected KEY=VALUE, such as mesh.cells=200");
        }
        return new Setting(
                assignment.substring(0, equals).strip(),
                valueOf(assignment.substring(equals + 1).strip(), place));
    }

    private static Value valueOf(String text, String place) {
        OptionalDouble number = NumberText.parse(text.replaceAll("(?<=[0-9])_(?=[0-9])", ""));
        if (number.isPresent()) {
            return Value.scalar(number.getAsDouble(), place);
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Value.scalar(Boolean.parseBoolean(text), place);
        }
        if ("\"'[{".indexOf(text.charAt(0)) >= 0) {
            Section line = new Section("", Value.parse("value = " + text, place));
            return line.allowOnly("value").value("value").from(place);
        }
        return Value.scalar(text, place);
    }

    /**
     * The alternatives that a key lists: one for each table there, and within a table one for each combination of the
     * values in its lists. An absent key gives one alternative, which sets nothing.
     *
     * @param prefix what to put before the keys found, such as {@code "scheme."}
     */
    public static List<List<Setting>> alternatives(Section section, String key, String prefix) {
        if (!section.has(key)) {
            return List.of(List.of());
        }
        if (section.sections(key).isEmpty()) {
            throw section.error(key, "the list is empty, so nothing would be checked");
        }
        List<List<Setting>> all = new ArrayList<>();
        for (Value table : section.value(key).items()) {
            all.addAll(combine(List.of(List.of()), prefix, table));
        }
        return all;
    }

    private static List<List<Setting>> combine(List<List<Setting>> start, String prefix, Value table) {
        List<List<Setting>> combinations = start;
        for (Map.Entry<String, Value> entry : table.entries().entrySet()) {
            String key = prefix + entry.getKey();
            Value value = entry.getValue();
            combinations = value.isTable() ? combine(combinations, key + ".", value) : extend(combinations, key, value);
        }
        return combinations;
    }

    private static List<List<Setting>> extend(List<List<Setting>> combinations, String key, Value values) {
        long count = (long) combinations.size() * values.items().size();
        if (count == 0 || count > MAX_COMBINATIONS) {
            throw new BadInputException(values.place() + ": " + key + ": the lists give " + count
                    + " combinations; there must be from 1 to " + MAX_COMBINATIONS);
        }
        List<List<Setting>> extended = new ArrayList<>();
        for (List<Setting> combination : combinations) {
            for (Value value : values.items()) {
                List<Setting> longer = new ArrayList<>(combination);
                longer.add(new Setting(key, value));
                extended.add(longer);
            }
        }
        return extended;
    }

    /** The settings of one choice that some other choice lacks, and which so tell it apart. */
    public static Stream<Setting> varying(List<Setting> choice, List<List<Setting>> choices) {
        return choice.stream()
                .filter(setting -> !choices.stream()
                        .allMatch(other -> other.stream().map(Setting::toString).anyMatch(setting.toString()::equals)));
    }

    public String key() {
        return key;
    }

    /** The value, as it would be typed on a command line. */
    public String text() {
        return value.plain();
    }

    @Override
    public String toString() {
        return key + "=" + text();
    }

    /** @param ofModel gives the names of the constants and fields of the case's model file */
    Value applyTo(Value document, Supplier<List<String>> ofModel) {
        return replace(document, path(document, ofModel));
    }

    private List<String> path(Value document, Supplier<List<String>> ofModel) {
        List<String> parameters =
                List.copyOf(new Section("", document).section("parameters").keys());
        List<String> path = List.of(key.split("\\.", -1));
        if (path.size() > MAX_PATH || path.get(0).equals("check")) {
            throw error("'" + key + "' cannot be set");
        }
        if (path.size() == 2 && path.get(0).equals("parameters") && !parameters.contains(path.get(1))) {
            throw error("the case has no parameter '" + path.get(1) + "'"
                    + (parameters.isEmpty() ? "" : "; " + Suggestions.hint(path.get(1), parameters)));
        }
        if (path.size() > 1 || CaseReader.TOP_LEVEL.contains(key)) {
            return path;
        }
        Map<String, List<String>> tables = new LinkedHashMap<>(CaseReader.KEYS);
        tables.put("parameters", parameters);
        if (tables.values().stream().noneMatch(keys -> keys.contains(key))) {
            // These keys are tried only now, so that a parameter of the same name wins.
            tables.merge("mesh", CaseReader.MORE_MESH_KEYS, Setting::both);
            tables.merge("model", ofModel.get(), Setting::both);
        }
        List<String> owners = tables.keySet().stream()
                .filter(table -> tables.getOrDefault(table, List.of()).contains(key))
                .toList();
        if (owners.isEmpty()) {
            List<String> known = tables.values().stream().flatMap(List::stream).toList();
            throw error("unknown key '" + key + "'; " + Suggestions.hint(key, known));
        }
        if (owners.size() > 1) {
            throw error("write " + owners.get(0) + "." + key + " or " + owners.get(1) + "." + key);
        }
        return List.of(owners.get(0), key);
    }

    private static List<String> both(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private Value replace(Value parent, List<String> path) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (parent.isList()) {
            List<Value> items = new ArrayList<>(parent.items());
            boolean numbered = INDEX.matcher(step).matches();
            int index = numbered ? Integer.parseInt(step) - 1 : 0;
            if (index >= items.size() || (!numbered && items.size() > 1)) {
                throw error("expected an entry's number from 1 to " + items.size() + " in place of '" + step + "'");
            }
            items.set(index, replace(items.get(index), numbered ? rest : path));
            return new Value(List.copyOf(items), parent.place());
        }
        if (!parent.isTable()) {
            throw error("there is no key '" + step + "' inside the value " + parent.abbreviated());
        }
        Map<String, Value> entries = new LinkedHashMap<>(parent.entries());
        String name = new Section("", parent).spelt(step);
        entries.put(name, replace(entries.getOrDefault(name, Value.table(Map.of(), value.place())), rest));
        return Value.table(entries, parent.place());
    }

    private BadInputException error(String problem) {
        return new BadInputException(value.place() + ": " + problem);
    }
}
