package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a table's columns by name, without a search through all of them. */
final class ColumnNames {
    private final Map<String, List<Column>> asWritten = new HashMap<>();
    private final Map<String, List<Column>> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<Column>> simplified = new HashMap<>();
    private final Map<String, List<Column>> otherNames = new HashMap<>();

    ColumnNames(List<Column> columns) {
        for (Column column : columns) {
            add(asWritten, column.name(), column);
            add(inAnyCase, column.name(), column);
            // ParaView numbers the components of a vector so.
            if (column.name().matches(".+:\\d")) {
                add(otherNames, Column.simplified(column.name().replaceFirst(":\\d$", "")), column);
            }
            add(simplified, Column.simplified(column.name()), column);
            column.names().stream().map(Column::simplified).distinct().forEach(name -> add(otherNames, name, column));
        }
    }

    private static void add(Map<String, List<Column>> index, String name, Column column) {
        index.computeIfAbsent(name, unused -> new ArrayList<>()).add(column);
    }

    /** Whether a title is the one that a user typed, who may write * for any text. */
    static boolean fits(String typed, String title) {
        String pattern = Stream.of(typed.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return !title.isEmpty() && title.matches(pattern);
    }

    /** The closest kind of match that there is, in the table's order. */
    List<Column> find(String wanted) {
        String simple = Column.simplified(wanted);
        return Stream.of(asWritten.get(wanted), inAnyCase.get(wanted), simplified.get(simple), otherNames.get(simple))
                .filter(found -> found != null && !simple.isEmpty())
                .findFirst()
                .map(List::copyOf)
                .orElse(List.of());
    }
}
