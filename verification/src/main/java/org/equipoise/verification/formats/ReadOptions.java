package org.equipoise.verification.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** What a user says to settle an ambiguous file. What is null is detected. */
public record ReadOptions(
        @Nullable Delimiter delimiter,
        @Nullable NumberStyle decimal,
        int skippedLines,
        boolean published,
        boolean restarted) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, 0, false, false);

    /** For a table from a paper, whose first full row is its header even if that holds numbers. */
    public static final ReadOptions PUBLISHED = new ReadOptions(null, null, 0, true, false);

    private static final Map<String, String> SYMBOLS =
            Map.of(",", "comma", ";", "semicolon", "\t", "tab", "\\t", "tab", " ", "space", "|", "bar", ".", "point");

    /** From what a user typed: a name such as "comma", or the character itself. */
    public static ReadOptions of(@Nullable String delimiter, @Nullable String decimal, int skippedLines) {
        return new ReadOptions(
                delimiter == null ? null : choose(delimiter, "delimiter", List.of(Delimiter.values())),
                decimal == null ? null : choose(decimal, "decimal mark", List.of(NumberStyle.POINT, NumberStyle.COMMA)),
                skippedLines,
                false,
                false);
    }

    /** For a history that was restarted, in which no text among the rows starts another table. */
    public ReadOptions acrossRestarts(boolean wanted) {
        return new ReadOptions(delimiter, decimal, skippedLines, published, wanted);
    }

    private static <T extends Enum<T>> T choose(String given, String what, List<T> choices) {
        List<String> names = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(SYMBOLS.getOrDefault(given, given.toLowerCase(Locale.ROOT)));
        if (index < 0) {
            throw new BadInputException("'" + given + "' is not a " + what + "; " + Suggestions.hint(given, names));
        }
        return choices.get(index);
    }

    /** In the order of preference, where several read a file equally well. */
    public enum Delimiter {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        SPACE(' ');

        final char symbol;

        Delimiter(char symbol) {
            this.symbol = symbol;
        }
    }
}
