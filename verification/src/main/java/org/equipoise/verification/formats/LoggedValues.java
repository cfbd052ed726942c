package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.TextFiles;

/** Makes a table of the values that follow some names in a log, as in {@code N = 64, L2 error: 1.5e-3}. */
final class LoggedValues {
    private static final int MOST_LINES = 1_000_000;

    /** A word or a number, such as 64 x 64 or 1,024, up to the punctuation of its sentence. */
    private static final String VALUE =
            "([^\\s,;|()\\[\\]{}\"']+?(?: ?[x×] ?\\d++){0,2}(?:,\\d[^\\s,;|]*+)?)" + "[.:]?(?![^\\s,;|()\\[\\]{}\"'])";

    private record Found(String text, int line) {}

    private LoggedValues() {}

    /** Empty unless every name has a value twice or more. The names must come equally often, and in turn. */
    static Optional<DataTable> read(Path file, List<String> names, ReadOptions options) {
        List<FileLine> lines = new ArrayList<>();
        try {
            TextFiles.forEachLine(file, TextFiles.DATA_FILE_LIMIT, (text, number) -> {
                if (number > options.skippedLines()
                        && lines.size() <= MOST_LINES
                        && !new FileLine(text, 0).isComment()) {
                    lines.add(new FileLine(text, number));
                }
            });
        } catch (BadInputException noText) {
            return Optional.empty();
        }
        List<List<Found>> found = names.stream().map(name -> find(name, lines)).toList();
        if (lines.size() > MOST_LINES || found.stream().anyMatch(values -> values.size() < 2)) {
            return Optional.empty();
        }
        NumberStyle style = Objects.requireNonNullElse(options.decimal(), NumberStyle.UNKNOWN);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            requireInTurn(file, names.get(0), found.get(0), names.get(i), found.get(i));
            ColumnBuilder cells = new ColumnBuilder(style);
            found.get(i).forEach(value -> cells.add(value.text));
            columns.add(cells.build(i + 1, List.of(names.get(i))));
        }
        int[] rows = found.get(0).stream().mapToInt(Found::line).toArray();
        requireNoneMissed(file, names, found, lines);
        List<Remark> alarms = lines.stream()
                .filter(line -> line.number() >= rows[0])
                .map(line -> new Remark(Remark.Kind.MESSAGE, line.number(), line.text()))
                .filter(Remark::isAlarm)
                .toList();
        return Optional.of(new DataTable(file, "", columns, rows).with(TableFacts.NONE.withRemarks(alarms)));
    }

    /** A name is first sought as it is spelled and before an equals sign or a colon, and then ever more loosely. */
    private static List<Found> find(String name, List<FileLine> lines) {
        String words = words(name);
        List<Found> worded = List.of();
        String unit = "[\"']?(?: ?\\[[^]]*+]| ?\\([^)\\d]*+\\))?";
        for (String form : List.of(
                "%s" + unit + "\\s*+[=:]\\s*+(?:array\\()?\\[(?<list>[^]]++)]",
                "%s" + unit + "[\\s.]*+[=:]\\s*+[\"']?(?:np\\.\\w++\\()?" + VALUE,
                "%s" + unit + "(?:\\s*+\\.{2,}+)?\\s++(?:is )?(?=[-+.]*+\\d|(?i:-?nan|-?inf)\\b)" + VALUE,
                "(?<![\\p{L}\\d_.,])(\\d[\\d,x]*+)\\s++%s(?![\\p{L}\\d_])")) {
            for (int flags : new int[] {0, Pattern.CASE_INSENSITIVE}) {
                Pattern pattern = Pattern.compile(form.replace("%s", words), flags);
                List<Found> found = new ArrayList<>();
                for (FileLine line : lines) {
                    for (Matcher value = pattern.matcher(line.text()); value.find(); ) {
                        String cells = value.group(1).strip();
                        Stream.of(form.contains("<list>") ? cells.split("[\\s,]++", -1) : new String[] {cells})
                                .forEach(cell -> found.add(new Found(cell, line.number())));
                    }
                }
                if (found.stream().anyMatch(value -> value.text.matches("[-+.]*+\\d.*"))) {
                    return found;
                }
                worded = worded.isEmpty() ? found : worded;
            }
        }
        return worded;
    }

    private static String words(String name) {
        return "(?<![\\p{L}\\d_/])"
                + Arrays.stream(name.strip().split("\\s+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("\\s++"));
    }

    /** A later line that has all the names in another form may hold the finest mesh. */
    private static void requireNoneMissed(
            Path file, List<String> names, List<List<Found>> found, List<FileLine> lines) {
        Set<Integer> read =
                found.stream().flatMap(List::stream).map(Found::line).collect(Collectors.toSet());
        List<Pattern> mentions = names.stream()
                .map(name -> Pattern.compile(words(name) + "\\W++\\d", Pattern.CASE_INSENSITIVE))
                .toList();
        for (FileLine line : lines) {
            if (names.size() > 1
                    && line.number() > found.get(0).get(0).line
                    && !read.contains(line.number())
                    && mentions.stream()
                            .allMatch(name -> name.matcher(line.text()).find())) {
                throw FileLine.error(
                        file,
                        line.number(),
                        "this line names its values otherwise than the others; mend it, or start it with #");
            }
        }
    }

    private static void requireInTurn(Path file, String name, List<Found> own, String otherName, List<Found> other) {
        boolean inTurn = own.size() == other.size()
                && IntStream.range(1, own.size())
                        // Two lists, each on one line, are in turn too.
                        .filter(i ->
                                own.get(i - 1).line != own.get(i).line || other.get(i - 1).line != other.get(i).line)
                        .allMatch(i -> Math.max(own.get(i - 1).line, other.get(i - 1).line)
                                <= Math.min(own.get(i).line, other.get(i).line));
        if (!inTurn) {
            throw FileLine.error(
                    file,
                    Math.max(own.get(own.size() - 1).line, other.get(other.size() - 1).line),
                    "the log has " + own.size() + " values of " + FileLine.quote(name) + " and " + other.size() + " of "
                            + FileLine.quote(otherName) + ", which do not come in turn; did a run break off?"
                            + " If a name stands for several things, give more of the words before the value");
        }
    }
}
