package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the header of a Tecplot zone says of its points and cells. */
final class TecplotZone {
    private static final String COUNT = "(\\d{1,9})";
    private static final Pattern CENTRED = Pattern.compile("(?i)\\[([-\\d,\\s]++)]\\s*+=\\s*+cellcentered");
    private static final Pattern UNSUPPORTED = Pattern.compile("(?i)fepoly|sharelist|sharezone|passivevarlist");
    private static final Pattern POSITION = Pattern.compile("(?i)(coordinate)?[xyzr]\\b.*");

    /** The points in each direction; empty for finite elements. */
    final List<Integer> shape;

    /** 0 if the header gives no count. */
    final int points;

    final int cells;
    final boolean byBlock;

    /** The numbers that list the corners of one finite element; 0 in an ordered zone. */
    final int corners;

    private final String header;

    TecplotZone(String whole) {
        header = whole.replaceAll("\"[^\"]*+\"", "\"\"");
        byBlock = setting("(?:f|datapacking)", "(?:fe)?(block)").isPresent() || hasCellValues();
        corners =
                switch (setting("(?:et|zonetype)", "(?:fe)?(\\w++)").orElse("").toLowerCase(Locale.ROOT)) {
                    case "lineseg" -> 2;
                    case "triangle" -> 3;
                    case "quadrilateral", "tetrahedron" -> 4;
                    case "brick" -> 8;
                    default -> 0;
                };
        shape = Stream.of("i", "j", "k")
                .flatMap(axis -> setting(axis, COUNT).stream())
                .map(Integer::valueOf)
                .filter(unused -> corners == 0)
                .toList();
        points = corners > 0 ? count("(?:n|nodes)") : shape.isEmpty() ? 0 : product(shape.stream());
        cells = corners > 0 ? count("(?:e|elements)") : product(shape.stream().map(n -> Math.max(1, n - 1)));
    }

    private int count(String key) {
        return Integer.parseInt(setting(key, COUNT).orElse("0"));
    }

    private static int product(Stream<Integer> factors) {
        return factors.reduce(1, (one, other) -> (int) Math.min((long) one * other, Integer.MAX_VALUE));
    }

    boolean isSupported() {
        return !UNSUPPORTED.matcher(header).find()
                && (corners > 0 ? points > 0 : setting("f", "(fe)").isEmpty())
                && (!hasCellValues() || CENTRED.matcher(header).find());
    }

    private boolean hasCellValues() {
        return header.toLowerCase(Locale.ROOT).contains("cellcentered");
    }

    /** Whether the variable with this index, from 0, has a value for each cell. */
    boolean isCentred(int variable) {
        return CENTRED.matcher(header)
                .results()
                .flatMap(list -> Stream.of(list.group(1).replaceAll("\\s", "").split(",", -1)))
                .filter(range -> range.matches("\\d{1,9}(-\\d{1,9})?"))
                .map(range ->
                        Stream.of(range.split("-", -1)).map(Integer::valueOf).toList())
                .anyMatch(ends -> ends.get(0) <= variable + 1 && variable < ends.get(ends.size() - 1));
    }

    /** A table of the values on cells, each at the mean of its corners, and one of those on points if there are any. */
    List<DataTable> tables(Path file, String title, List<Column> all, int[] lines, int[] connectivity) {
        List<Column> nodal =
                all.stream().filter(column -> !isCentred(column.number() - 1)).toList();
        DataTable onPoints = table(file, title, nodal, lines, points).withShape(shape);
        if (nodal.size() == all.size()) {
            return List.of(onPoints);
        }
        List<Column> places = nodal.stream()
                .filter(column -> POSITION.matcher(column.name()).matches())
                .toList();
        IntFunction<int[]> cornersOf = corners == 0
                ? this::gridCorners
                : cell -> Arrays.stream(connectivity, cell * corners, (cell + 1) * corners)
                        .distinct()
                        .toArray();
        List<Column> centred = new ArrayList<>();
        places.forEach(place -> centred.add(place.averaged(cells, cornersOf)));
        all.stream().filter(column -> !nodal.contains(column)).forEach(centred::add);
        boolean both = places.size() < nodal.size();
        DataTable onCells = table(file, both ? (title + " cells").strip() : title, centred, lines, cells)
                .withShape(shape.stream().map(n -> Math.max(1, n - 1)).toList());
        return both
                ? List.of(
                        onCells,
                        table(file, (title + " points").strip(), nodal, lines, points)
                                .withShape(shape))
                : List.of(onCells);
    }

    /** Rows that are packed by block have the lines of the first variable. */
    private static DataTable table(Path file, String title, List<Column> columns, int[] lines, int rows) {
        return new DataTable(
                file,
                title,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> columns.get(i).as(i + 1, columns.get(i).names()))
                        .toList(),
                IntStream.range(0, rows)
                        .map(row -> lines[Math.min(row, lines.length - 1)])
                        .toArray());
    }

    private int[] gridCorners(int cell) {
        int[] found = {0};
        int rest = cell;
        int stride = 1;
        for (int length : shape) {
            int lower = length < 2 ? 0 : rest % (length - 1) * stride;
            int upper = length < 2 ? 0 : lower + stride;
            found = Arrays.stream(found)
                    .flatMap(point -> IntStream.of(point + lower, point + upper))
                    .toArray();
            rest /= Math.max(1, length - 1);
            stride *= length;
        }
        return found;
    }

    Optional<String> setting(String key, String value) {
        return setting(header, key, value);
    }

    static Optional<String> setting(String header, String key, String value) {
        Matcher found = Pattern.compile("(?i)\\b" + key + "\\s*+=\\s*+" + value).matcher(header);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }
}
