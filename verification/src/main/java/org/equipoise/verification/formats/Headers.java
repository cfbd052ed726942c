package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/** Finds the names of columns among the lines above a table. */
final class Headers {
    private static final Pattern LEAD_IN = Pattern.compile("(?i)^\\s*+(columns?|fields|variables)\\s*+[:=]");
    private static final Pattern NUMBERING = Pattern.compile("(?<!\\S)(\\[\\d++]=?|\\(\\d++\\)|\\d++:) ?(?=\\p{L})");
    private static final Pattern UNIT = Pattern.compile("\\[.*]|\\(.*\\)|-?");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+|\\t");

    private Headers() {}

    /**
     * Every line that has a name for each column, the likeliest first: text before comments, near before far, and a
     * row of units last.
     */
    static List<List<String>> among(List<FileLine> above, Delimiter delimiter, int width) {
        return above.stream()
                .sorted(Comparator.comparing(FileLine::isComment).thenComparing(line -> -line.number()))
                .flatMap(line -> readings(line, delimiter)
                        .filter(names -> names.size() == width)
                        .filter(names -> !line.isComment() || isWorded(names))
                        .limit(1))
                .sorted(Comparator.comparing(names ->
                        names.stream().allMatch(name -> UNIT.matcher(name).matches())))
                .toList();
    }

    static List<List<String>> orElse(List<List<String>> found, List<List<String>> fallback, int width) {
        return found.isEmpty()
                ? fallback.stream().filter(names -> names.size() == width).toList()
                : found;
    }

    /** A comment with a number or an equals sign among its words is a row put aside, or a setting. */
    private static boolean isWorded(List<String> names) {
        return names.stream().noneMatch(name -> NumberStyle.couldBeNumber(name) || name.equals("="));
    }

    private static Stream<List<String>> readings(FileLine line, Delimiter delimiter) {
        String text = line.content();
        if (line.isComment()) {
            text = NUMBERING.matcher(LEAD_IN.matcher(text).replaceFirst("")).replaceAll("");
        }
        List<String> split = Fields.split(text, delimiter);
        if (!line.isComment() && delimiter != Delimiter.SPACE && split.size() > 1) {
            return Stream.of(split, withoutEmptyEnd(split), withoutEmpty(split));
        }
        if (!line.isComment() && delimiter != Delimiter.SPACE && delimiter != Delimiter.TAB) {
            return Stream.of();
        }
        List<String> words = Fields.split(text, Delimiter.SPACE);
        return Stream.of(
                Fields.split(text, delimiter == Delimiter.SPACE ? Delimiter.COMMA : delimiter),
                Fields.split(text, Delimiter.COMMA),
                withUnitsJoined(words),
                words,
                WIDE_GAP.splitAsStream(text.strip()).toList());
    }

    private static List<String> withUnitsJoined(List<String> words) {
        List<String> names = new ArrayList<>();
        for (String word : words) {
            if (!names.isEmpty() && word.length() > 1 && UNIT.matcher(word).matches()) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
        }
        return names;
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    private static List<String> withoutEmpty(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
