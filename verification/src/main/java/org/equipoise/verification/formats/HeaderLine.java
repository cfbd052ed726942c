package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/** The ways in which one line above a table can be read as the names of its columns. */
record HeaderLine(FileLine line, Delimiter delimiter) {
    private static final Pattern LEAD_IN = Pattern.compile("(?i)^\\s*+(columns?|fields|variables)\\s*+[:=]");
    private static final Pattern UNIT = Pattern.compile("\\[.*]|\\(.*\\)|-?");
    private static final Pattern BARE_UNIT =
            Pattern.compile("1|%|(1/)?((?:[kcmunMG]?(?:m|g|s|Pa|K|J|W|N|Hz|eV)|erg|dyn|rad|deg|sec"
                    + "|bar|mol)(?:\\^?-?\\d)?[/*. ]?){1,4}");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+|\\t");
    private static final Pattern ARRAY = Pattern.compile("(\\w++)\\[([\\d\\s]*+)]");
    private static final Set<String> OF_SENTENCES =
            Set.of("the", "of", "by", "for", "with", "and", "from", "this", "here", "generated", "created", "written");

    /** The line's cells in each way of splitting it, the plainest first. */
    Stream<List<String>> splits() {
        String text = line.isComment() ? LEAD_IN.matcher(line.content()).replaceFirst("") : line.text();
        List<String> split = Fields.split(text, delimiter);
        if (!line.isComment() && delimiter != Delimiter.SPACE && split.size() > 1) {
            return Stream.of(split, Fields.withoutEmptyEnd(split), withoutEmpty(split));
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

    /** The line as it is most likely meant, for a message or to see whether it is a header at all. */
    List<String> likeliest() {
        return splits().filter(names -> names.size() > 1).findFirst().orElse(List.of());
    }

    /**
     * One name for each column, and then other names that find them too; nothing if the line does not fit.
     *
     * @param groups how many columns each cell or vector of the first row takes
     * @param firstRow its cells
     */
    List<List<String>> ofWidth(int width, List<Integer> groups, List<String> firstRow) {
        Stream<List<String>> adjusted = splits().flatMap(names -> Stream.of(
                withArraysSpelledOut(names),
                without(names, "k", "x3v"),
                without(without(names, "k", "x3v"), "j", "x2v"),
                withRates(names, firstRow)));
        Optional<List<String>> forVectors = splits().filter(names -> names.size() == groups.size())
                .filter(names -> groups.stream().mapToInt(size -> size).sum() == width)
                .findFirst();
        if (forVectors.isPresent()) {
            return components(forVectors.get(), groups);
        }
        return Stream.concat(splits(), adjusted)
                .filter(names -> names.size() == width)
                .map(names -> groups.isEmpty()
                        ? names
                        : names.stream()
                                .map(name -> name.replaceAll("^\\(++|(?<!\\(\\w{1,9})\\)++$", ""))
                                .toList())
                .limit(1)
                .toList();
    }

    /** Whether these words are a setting, a row put aside or a sentence, though they may be as many as the columns. */
    boolean isProse(List<String> names) {
        if (!line.isComment() && delimiter != Delimiter.SPACE) {
            return false;
        }
        if (names.stream().anyMatch(name -> name.equals("=") || NumberStyle.couldBeNumber(name))) {
            return !areUnits(names);
        }
        return !Coordinates.isFamiliar(names.get(0))
                && (names.get(0).contains("=")
                        || names.stream()
                                .anyMatch(name -> name.endsWith(":")
                                        || name.endsWith(",")
                                        || OF_SENTENCES.contains(name.toLowerCase(Locale.ROOT))));
    }

    static boolean areUnits(List<String> names) {
        return names.stream()
                        .allMatch(name -> UNIT.matcher(name).matches()
                                || BARE_UNIT.matcher(name).matches())
                && !names.stream().allMatch(NumberStyle::couldBeNumber);
    }

    /** Units in brackets, so that a column knows them for what they are. */
    static List<String> bracketed(List<String> units) {
        return units.stream()
                .map(unit -> UNIT.matcher(unit).matches() ? unit : "[" + unit + "]")
                .toList();
    }

    private static List<List<String>> components(List<String> names, List<Integer> groups) {
        List<String> own = new ArrayList<>();
        List<String> shared = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            int size = groups.get(group);
            for (int i = 0; i < size; i++) {
                own.add(names.get(group) + (size == 1 ? "" : size <= 3 ? "_" + "xyz".charAt(i) : "_" + (i + 1)));
            }
            shared.addAll(Collections.nCopies(size, names.get(group)));
        }
        return List.of(own, shared);
    }

    /** Clawpack's gauges list their components as q[ 1 2 3], and an empty list as aux[]. */
    private static List<String> withArraysSpelledOut(List<String> names) {
        return names.stream()
                .flatMap(name -> {
                    Matcher array = ARRAY.matcher(name);
                    return array.matches()
                            ? Fields.split(array.group(2), Delimiter.SPACE).stream()
                                    .map(i -> array.group(1) + i)
                            : Stream.of(name);
                })
                .toList();
    }

    /** Athena names the index and the coordinate of a direction that it does not write. */
    private static List<String> without(List<String> names, String index, String coordinate) {
        List<String> kept = new ArrayList<>(names);
        int at = Collections.indexOfSubList(names, List.of(index, coordinate));
        if (at >= 0) {
            kept.subList(at, at + 2).clear();
        }
        return kept;
    }

    /** One name may span an error and its rates, for which the first row has dashes. */
    private static List<String> withRates(List<String> names, List<String> firstRow) {
        int[] filled = IntStream.range(0, firstRow.size())
                .filter(cell -> !firstRow.get(cell).matches("-|\\(-++\\)"))
                .toArray();
        if (filled.length != names.size() || filled.length == 0 || filled[0] != 0) {
            return names;
        }
        List<String> all = new ArrayList<>();
        for (int name = 0; name < filled.length; name++) {
            all.add(names.get(name));
            int next = name + 1 < filled.length ? filled[name + 1] : firstRow.size();
            all.addAll(Collections.nCopies(next - filled[name] - 1, names.get(name) + " rate"));
        }
        return all;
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

    private static List<String> withoutEmpty(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
