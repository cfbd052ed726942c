package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names that comments give by number, on one line or several: {@code 1:x}, {@code [2]=mass} or {@code column 3 = p}. */
final class NumberedNames {
    private static final Pattern NUMBER =
            Pattern.compile("\\[(\\d{1,4})]=|(?<![^\\s,])(?:\\[(\\d{1,4})]|\\((\\d{1,4})\\)"
                    + "|(?i:col(?:umn)?\\.? ?)?(\\d{1,4}) ?[:=]) *+(?=\\p{L})");

    private final NavigableMap<Integer, List<String>> names = new TreeMap<>();
    private final Set<Integer> lines = new HashSet<>();

    NumberedNames(List<FileLine> above) {
        above.stream().filter(FileLine::isComment).forEach(this::read);
    }

    private void read(FileLine line) {
        String text = line.content();
        List<MatchResult> marks = NUMBER.matcher(text).results().toList();
        // In "x (1) y (1)" and "u [1] v [2]" the brackets belong to the names.
        String leadIn =
                marks.isEmpty() ? "" : text.substring(0, marks.get(0).start()).strip();
        if (marks.isEmpty() || !(leadIn.isEmpty() || leadIn.matches("(?i).*([:=]|columns?|fields)"))) {
            return;
        }
        for (int i = 0; i < marks.size(); i++) {
            int end = i + 1 < marks.size() ? marks.get(i + 1).start() : text.length();
            String name = text.substring(marks.get(i).end(), end).strip().replaceFirst("[,;]$", "");
            int number = Integer.parseInt(marks.get(i).group().replaceAll("\\D", ""));
            names.computeIfAbsent(number, unused -> new ArrayList<>()).add(name);
        }
        lines.add(line.number());
    }

    boolean isOn(FileLine line) {
        return lines.contains(line.number());
    }

    /** The first name of each column, and the last; nothing unless the numbers are just those of the columns. */
    List<List<String>> ofWidth(int width) {
        if (names.size() != width
                || width == 0
                || names.firstKey() > 1
                || names.lastKey() - names.firstKey() >= width) {
            return List.of();
        }
        return List.of(
                names.values().stream().map(all -> all.get(0)).toList(),
                names.values().stream().map(all -> all.get(all.size() - 1)).toList());
    }
}
