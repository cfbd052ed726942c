package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.jspecify.annotations.Nullable;

/** Finds what each dimension of a named array runs along. */
final class GridAxes {
    /** The names of positions, for the first, second and third direction. */
    private static final List<Pattern> DIRECTIONS = Stream.of(
                    "(?:x|x1)[_ ]?(?:[cvf]|cent(?:er|re)s?|edges?|faces?|coords?)?|rc?|radius|lon|longitude",
                    "(?:y|x2)[_ ]?(?:[cvf]|cent(?:er|re)s?|edges?|faces?|coords?)?|theta|lat|latitude",
                    "(?:z|x3)[_ ]?(?:[cvf]|cent(?:er|re)s?|edges?|faces?|coords?)?|phi")
            .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE))
            .toList();

    /** The attributes for the lower end, upper end and number of cells, as Clawpack and others spell them. */
    private static final List<List<String>> BOUNDS =
            List.of(List.of("?.lower", "?.upper", "?.num_cells"), List.of("?min", "?max", "n?"));

    private static final int TIME = DIRECTIONS.size();
    private static final int NONE = TIME + 1;
    private static final int MOST_CANDIDATES = 32;

    /**
     * One dimension.
     *
     * @param source the array of positions or of edges, if there is one
     */
    record GridAxis(String name, int length, @Nullable NamedArray source, boolean isTime) {
        Optional<ArrayValues> positions() {
            return Optional.ofNullable(source)
                    .map(NamedArray::values)
                    .map(values -> values.size() == length
                            ? values
                            : isTime ? values.pick(length, record -> record) : values.midpoints());
        }
    }

    private final Set<String> unlimited;
    private final Map<String, NamedArray> byDimension = new HashMap<>();
    private final Map<String, List<NamedArray>> byGroup = new HashMap<>();
    private final List<String> gridGroups;

    GridAxes(
            List<NamedArray> arrays,
            Map<String, Map<String, ArrayValues>> attributes,
            Set<String> unlimited,
            Allowance allowance) {
        this.unlimited = unlimited;
        Set<String> groupsWithData = new HashSet<>();
        // With no radius beside them, theta and phi are more likely a temperature and a potential.
        boolean hasRadius = arrays.stream().anyMatch(array -> array.name().matches("(?i)rc?|radius"));
        for (NamedArray array : arrays) {
            int along = array.shape().indexOf(array.values().size());
            String dimension = along < 0 || array.dimensions().isEmpty()
                    ? ""
                    : array.dimensions().get(along);
            boolean ownsDimension = !dimension.isEmpty() && dimension.equals(array.path());
            boolean named = direction(array.name()) < NONE
                    && (hasRadius || !array.name().matches("(?i)theta|phi"));
            if (along < 0 || !(ownsDimension || named) || !array.values().isMonotone()) {
                groupsWithData.add(array.group());
            } else if (dimension.isEmpty()) {
                byGroup.computeIfAbsent(array.group(), unused -> new ArrayList<>())
                        .add(array);
            } else {
                byDimension.merge(dimension, array, (first, second) -> ownsDimension ? second : first);
            }
        }
        Set<Integer> lengths =
                arrays.stream().flatMap(array -> array.shape().stream()).collect(Collectors.toSet());
        attributes.forEach((group, named) -> addFromBounds(group, named, lengths, allowance));
        gridGroups = byGroup.keySet().stream()
                .filter(group -> !groupsWithData.contains(group))
                .toList();
    }

    /** Whether an array or a dimension of this name holds positions. */
    static boolean namesPosition(String name) {
        return direction(name) < TIME;
    }

    /** 0, 1 or 2 for the name of a position, and more for any other. */
    static int direction(String name) {
        return IntStream.range(0, TIME)
                .filter(direction -> DIRECTIONS.get(direction).matcher(name).matches())
                .findFirst()
                .orElse(ArrayFile.namesTime(name) || name.equals("times") ? TIME : NONE);
    }

    private void addFromBounds(
            String group, Map<String, ArrayValues> attributes, Set<Integer> lengths, Allowance allowance) {
        for (String axis : List.of("x", "y", "z")) {
            for (List<String> spelling : BOUNDS) {
                double[] given = spelling.stream()
                        .map(name -> attributes.get(name.replace("?", axis)))
                        .filter(values -> values != null && values.size() == 1)
                        .mapToDouble(values -> values.numbers()[0])
                        .toArray();
                if (given.length == 3 && given[0] < given[1] && given[2] > 1 && lengths.contains((int) given[2])) {
                    double[] centres = new double[allowance.numbers((int) given[2])];
                    Arrays.setAll(centres, i -> given[0] + (i + 0.5) * (given[1] - given[0]) / centres.length);
                    ArrayValues values = ArrayValues.of(centres, Storage.DOUBLE);
                    // Its named dimension keeps it from being taken for edges.
                    byGroup.computeIfAbsent(group, unused -> new ArrayList<>())
                            .add(new NamedArray(group, axis, List.of(centres.length), List.of(axis), values));
                }
            }
        }
    }

    /** An axis for each dimension that is longer than 1. Only arrays that are {@code allowed} give positions. */
    List<GridAxis> of(NamedArray array, Predicate<NamedArray> allowed) {
        int[] longer = IntStream.range(0, array.shape().size())
                .filter(i -> array.shape().get(i) > 1)
                .toArray();
        if (!array.dimensions().isEmpty()) {
            return Arrays.stream(longer)
                    .mapToObj(
                            i -> byName(array.dimensions().get(i), array.shape().get(i), allowed))
                    .toList();
        }
        // The reading that explains most dimensions wins: all centres, all edges, or some of each.
        List<NamedArray> candidates = candidates(array, allowed);
        return Stream.of(List.of(0), List.of(1), List.of(0, 1))
                .map(surpluses -> {
                    List<NamedArray> left = new ArrayList<>(candidates);
                    return Arrays.stream(longer)
                            .mapToObj(i -> byLength(array.shape().get(i), surpluses, left))
                            .toList();
                })
                .reduce((best, next) -> explained(next) > explained(best) ? next : best)
                .orElseThrow();
    }

    private static long explained(List<GridAxis> axes) {
        return axes.stream().filter(axis -> axis.source() != null).count();
    }

    /** Whether the array could give the positions of others. */
    boolean isCandidate(NamedArray array) {
        return array.dimensions().stream().anyMatch(dimension -> array.equals(byDimension.get(dimension)))
                || inGroup(array.group()).anyMatch(array::equals);
    }

    private GridAxis byName(String dimension, int length, Predicate<NamedArray> allowed) {
        NamedArray found = byDimension.get(dimension);
        // A run that stops early leaves some variables with fewer records than there are times.
        boolean lags = found != null && found.values().size() > length && direction(found.name()) == TIME;
        NamedArray source =
                found != null && (found.values().size() == length || lags) && allowed.test(found) ? found : null;
        String name = source == null ? dimension.substring(dimension.lastIndexOf('/') + 1) : source.name();
        boolean isTime = direction(name) == TIME || (unlimited.contains(dimension) && !namesPosition(name));
        return new GridAxis(name, length, source, isTime);
    }

    /** Takes the first candidate that fits, and with it all others for the same direction. */
    private static GridAxis byLength(int length, List<Integer> surpluses, List<NamedArray> candidates) {
        Optional<NamedArray> found = surpluses.stream()
                .flatMap(surplus -> candidates.stream()
                        .filter(candidate -> candidate.values().size() == length + surplus)
                        .filter(candidate -> surplus == 0
                                || (namesPosition(candidate.name())
                                        && candidate.dimensions().isEmpty())))
                .findFirst();
        found.ifPresent(taken -> candidates.removeIf(other -> direction(other.name()) == direction(taken.name())));
        return found.map(source -> new GridAxis(source.name(), length, source, direction(source.name()) == TIME))
                .orElse(new GridAxis("", length, null, false));
    }

    /** From the array's own group, the groups around it, and a group that holds nothing but a grid. */
    private List<NamedArray> candidates(NamedArray array, Predicate<NamedArray> allowed) {
        List<NamedArray> found = Stream.concat(
                        NamedArray.outward(array.path()).stream(),
                        gridGroups.size() == 1 ? gridGroups.stream() : Stream.empty())
                .distinct()
                .flatMap(this::inGroup)
                .filter(allowed)
                .toList();
        long rank = array.shape().stream().filter(length -> length > 1).count();
        long directions = found.stream()
                .map(candidate -> direction(candidate.name()))
                .filter(direction -> direction < TIME)
                .distinct()
                .count();
        // Time is the first dimension if there is one to spare, and in a history, where x is a value.
        boolean isHistory =
                rank == 1 && !found.isEmpty() && direction(found.get(0).name()) == TIME;
        int shift = rank > directions || isHistory ? 1 : 0;
        return found.stream()
                .sorted(Comparator.comparingInt(candidate -> (direction(candidate.name()) + shift) % NONE))
                .toList();
    }

    private Stream<NamedArray> inGroup(String group) {
        return byGroup.getOrDefault(group, List.of()).stream().limit(MOST_CANDIDATES);
    }
}
