package org.equipoise.verification.cases;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A TOML value and where it was written.
 *
 * @param content text, a Double, a Boolean, or a list or map of values
 */
record Value(Object content, String place) {
    private static final int LONGEST_QUOTE = 60;
    private static final int MAX_DEPTH = 32;

    private static final List<Map.Entry<String, String>> SLIPS = List.of(
            Map.entry("[\u201c\u201d\u201e\u2018\u2019]", "use straight quotes"),
            Map.entry("\u00a0", "replace the no-break space with a plain one"),
            Map.entry("=\\s*\u2212", "write the minus sign as -"),
            Map.entry("^\\s*```", "remove the Markdown fence"),
            Map.entry("=\\s*-?\\d+,\\d", "write decimals with a point"),
            Map.entry("=\\s*-?(\\.\\d|\\d+\\.(?!\\d))", "put a digit on each side of the point"),
            Map.entry("=\\s*(True|False|TRUE|FALSE)\\b", "write true and false in lower case"),
            Map.entry("\"[^\"]*\\\\", "put text with backslashes in 'single quotes'"),
            Map.entry("=\\s*(?!true|false)(-?[\\p{L}(]|[-\\d.]+\\s*[*/^])", "put names and formulas in quotes"));

    static Value table(Map<String, Value> entries, String place) {
        return new Value(Collections.unmodifiableMap(entries), place);
    }

    static Value parse(String text, String file) {
        TomlParseResult result;
        try {
            result = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new BadInputException(file + ": tables or lists are nested too deeply", e);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new BadInputException(file + ":" + error.position().line() + ":"
                    + error.position().column() + ": not valid TOML: " + error.getMessage() + cure(text, error));
        }
        return convert(result, file, file, 0);
    }

    /** For the slips that come from a word processor, another language's syntax or another country's numbers. */
    private static String cure(String text, TomlParseError error) {
        String line =
                text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
        return SLIPS.stream()
                .filter(slip -> Pattern.compile(slip.getKey()).matcher(line).find())
                .map(slip -> "; " + slip.getValue())
                .findFirst()
                .orElse("");
    }

    private static Value convert(Object parsed, String file, String place, int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadInputException(place + ": tables or lists are nested too deeply");
        }
        if (parsed instanceof TomlTable table) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Object> entry : table.entrySet()) {
                TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
                String where = position == null ? place : file + ":" + position.line();
                entries.put(entry.getKey(), convert(entry.getValue(), file, where, depth + 1));
            }
            return table(entries, place);
        }
        if (parsed instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(convert(
                        array.get(i),
                        file,
                        file + ":" + array.inputPositionOf(i).line(),
                        depth + 1));
            }
            return new Value(List.copyOf(items), place);
        }
        return scalar(parsed, place);
    }

    static Value scalar(Object content, String place) {
        if (content instanceof Number number) {
            return new Value(number.doubleValue(), place);
        }
        return new Value(content instanceof Boolean ? content : content.toString(), place);
    }

    /** The same value, with every part of it said to come from another place. */
    Value from(String other) {
        if (isTable()) {
            Map<String, Value> entries = new LinkedHashMap<>();
            entries().forEach((key, value) -> entries.put(key, value.from(other)));
            return table(entries, other);
        }
        return new Value(
                isList() ? items().stream().map(item -> item.from(other)).toList() : content, other);
    }

    boolean isTable() {
        return content instanceof Map;
    }

    boolean isList() {
        return content instanceof List;
    }

    /** Empty unless this is a table. */
    @SuppressWarnings("unchecked")
    Map<String, Value> entries() {
        return isTable() ? (Map<String, Value>) content : Map.of();
    }

    /** This value alone unless it is a list. */
    @SuppressWarnings("unchecked")
    List<Value> items() {
        return isList() ? (List<Value>) content : List.of(this);
    }

    /** As {@link #toString}, without the quotes around text. */
    String plain() {
        return content instanceof String text ? text : toString();
    }

    String abbreviated() {
        String text = toString();
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    @Override
    public String toString() {
        if (isTable()) {
            return entries().entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(joining(", ", "{ ", " }"));
        }
        if (isList()) {
            return items().stream().map(Value::toString).collect(joining(", ", "[", "]"));
        }
        if (content instanceof Double number) {
            return Numbers.exact(number);
        }
        return content instanceof String ? "\"" + content + "\"" : content.toString();
    }
}
