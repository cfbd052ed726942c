package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/**
 * Finds the names of columns among the lines above a table. A line binds if it has a name for each column and is no
 * sentence. A nearer line of names that does not fit keeps those above it from binding by chance.
 */
final class Headers {
    /** One line's names, with any others that it gives. */
    private record Candidate(FileLine line, List<List<String>> names) {
        boolean isUnits() {
            return HeaderLine.areUnits(names.get(0));
        }

        boolean isFamiliar() {
            return Coordinates.isFamiliar(names.get(0).get(0));
        }
    }

    private final List<FileLine> above;
    private final Delimiter delimiter;
    private final List<Integer> groups;
    private final List<String> firstRow;
    private final boolean published;
    private final NumberedNames numbered;
    private final Set<Integer> bound = new HashSet<>();

    /** {@code groups} are those of {@link Brackets}. In a published table, the header may hold anything. */
    Headers(List<FileLine> above, Delimiter delimiter, List<Integer> groups, List<String> firstRow, boolean published) {
        this.above = above.stream()
                .sorted(Comparator.comparing(FileLine::isComment).thenComparing(line -> -line.number()))
                .toList();
        this.delimiter = delimiter;
        this.groups = groups;
        this.firstRow = firstRow;
        this.published = published;
        numbered = new NumberedNames(above);
    }

    /** Every row of names that fits: text before comments, near before far, and units last. */
    List<List<String>> ofWidth(int width) {
        List<Candidate> found = new ArrayList<>();
        boolean blocked = false;
        for (FileLine line : above) {
            HeaderLine header = new HeaderLine(line, delimiter);
            List<List<String>> names =
                    numbered.isOn(line) ? numbered.ofWidth(width) : header.ofWidth(width, groups, firstRow);
            if (names.isEmpty() || width == 0) {
                blocked |= found.isEmpty() && looksLikeNames(header);
            } else if (numbered.isOn(line) || (published && !line.isComment()) || !header.isProse(names.get(0))) {
                Candidate candidate = new Candidate(line, names);
                if (!blocked || candidate.isFamiliar() || numbered.isOn(line) || published) {
                    found.add(candidate);
                }
            }
        }
        found.sort(Comparator.comparing(Candidate::isUnits)
                .thenComparing(candidate -> !published && !candidate.isFamiliar()));
        List<List<String>> all = new ArrayList<>();
        for (Candidate candidate : found) {
            boolean units = !all.isEmpty() && candidate.isUnits();
            if (all.isEmpty() || units) {
                bound.add(candidate.line().number());
            }
            all.addAll(units ? List.of(HeaderLine.bracketed(candidate.names().get(0))) : candidate.names());
        }
        return all;
    }

    private static boolean looksLikeNames(HeaderLine header) {
        List<String> names = header.likeliest();
        return !names.isEmpty()
                && !header.isProse(names)
                && !HeaderLine.areUnits(names)
                && Coordinates.isFamiliar(names.get(0));
    }

    /** Whether the line gave the columns their names or their units. */
    boolean isBound(FileLine line) {
        return bound.contains(line.number());
    }

    /** The first line that is bound. */
    int line() {
        return bound.stream().mapToInt(number -> number).min().orElse(0);
    }

    /** Why columns have no names though there is a header; empty if there is none. */
    String trouble(int width) {
        return above.stream()
                .map(line -> new HeaderLine(line, delimiter))
                .filter(header -> !header.likeliest().isEmpty() && !header.isProse(header.likeliest()))
                .findFirst()
                .map(header -> "the header on line " + header.line().number() + " has "
                        + header.likeliest().size() + " names for " + width + " columns")
                .orElse("");
    }
}
