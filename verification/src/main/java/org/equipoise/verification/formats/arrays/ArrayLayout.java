package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;
import org.equipoise.verification.formats.arrays.GridAxes.GridAxis;
import org.equipoise.verification.io.Groups;

/** Makes zones of named arrays: those on one grid are its columns, and each time is a zone of its own. */
final class ArrayLayout {
    /** Names that say nothing, where the group or the file gives the real one. */
    private static final Set<String> BLANK_NAMES = Set.of("", "arr_0", "data", "value", "values");

    private static final int MOST_COMPONENTS = 32;
    private static final int MOST_UNEXPLAINED_COMPONENTS = 12;
    private static final int LEAST_GRID_LENGTH = 8;

    /** A zone, and the innermost group that holds all its arrays. */
    record Placed(ArrayZone zone, String group) {}

    /** An array with the roles of its dimensions. That of the time or of the components is -1 if there is none. */
    private record Member(NamedArray array, String group, String name, List<GridAxis> axes, int time, int components) {
        List<GridAxis> grid() {
            return IntStream.range(0, axes.size())
                    .filter(index -> index != time && index != components)
                    .mapToObj(axes::get)
                    .toList();
        }

        /** Empty if it does not change with time. */
        Optional<GridAxis> clock() {
            return time < 0 ? Optional.empty() : Optional.of(axes.get(time));
        }
    }

    private final GridAxes finder;
    private final UnaryOperator<String> unitOfPath;
    private final Allowance allowance;
    private final List<String> notes;
    private final Set<List<Integer>> shapesOfPositions = new HashSet<>();
    private final Map<String, Integer> arraysInGroup = new HashMap<>();
    private int arrayCount;

    ArrayLayout(GridAxes finder, UnaryOperator<String> unitOfPath, Allowance allowance, List<String> notes) {
        this.finder = finder;
        this.unitOfPath = unitOfPath;
        this.allowance = allowance;
        this.notes = notes;
    }

    List<Placed> zones(List<NamedArray> arrays) {
        arrayCount = arrays.size();
        for (NamedArray array : arrays) {
            arraysInGroup.merge(array.group(), 1, Integer::sum);
            if (GridAxes.namesPosition(array.name())) {
                shapesOfPositions.add(array.shape());
            }
        }
        List<Member> members = new ArrayList<>();
        arrays.stream()
                .filter(array -> !finder.isCandidate(array))
                .forEach(array -> members.add(member(array, source -> true)));
        // What could have given positions and did not is an array like any other.
        Set<NamedArray> used = new HashSet<>();
        members.forEach(member -> member.axes().forEach(axis -> used.add(axis.source())));
        arrays.stream()
                .filter(array -> finder.isCandidate(array) && !used.contains(array))
                .forEach(array -> members.add(member(array, used::contains)));
        List<List<Member>> sets = grouped(members, Member::grid)
                .flatMap(set -> set.stream().map(Member::name).distinct().count() == set.size()
                        ? Stream.of(set)
                        : grouped(set, Member::group))
                .flatMap(set -> set.stream()
                                        .flatMap(member -> member.clock().stream())
                                        .distinct()
                                        .count()
                                <= 1
                        ? Stream.of(set)
                        : grouped(set, Member::clock))
                .toList();
        Map<String, Long> setsInGroup =
                sets.stream().collect(Collectors.groupingBy(ArrayLayout::commonGroup, Collectors.counting()));
        return sets.stream()
                .flatMap(set -> records(set, title(set, sets.size(), setsInGroup)))
                .toList();
    }

    private Member member(NamedArray array, Predicate<NamedArray> allowed) {
        List<GridAxis> axes = finder.of(array, allowed);
        int time = IntStream.range(0, axes.size() < 2 ? 0 : axes.size())
                .filter(index -> axes.get(index).isTime())
                .findFirst()
                .orElse(-1);
        int components = shapesOfPositions.contains(array.shape()) ? -1 : components(axes, time);
        if (components >= 0 && axes.stream().allMatch(axis -> axis.source() == null) && notes.size() < 3) {
            notes.add((array.path().isEmpty() ? "the array" : array.path()) + ", of shape "
                    + array.shape().stream().map(String::valueOf).collect(Collectors.joining(" x "))
                    + ", is read as " + axes.get(components).length() + " columns");
        }
        String group = array.group();
        if (BLANK_NAMES.contains(array.name()) && !group.isEmpty() && arraysInGroup.getOrDefault(group, 0) == 1) {
            String name = group.substring(group.lastIndexOf('/') + 1);
            return new Member(array, NamedArray.parent(group), name, axes, time, components);
        }
        return new Member(array, group, array.name(), axes, time, components);
    }

    /** The dimension that counts variables: a short one that has no positions, beside others that are a grid. */
    private static int components(List<GridAxis> axes, int time) {
        List<Integer> space =
                IntStream.range(0, axes.size()).filter(i -> i != time).boxed().toList();
        List<Integer> bare =
                space.stream().filter(i -> axes.get(i).source() == null).toList();
        if (space.size() < 2 || bare.isEmpty()) {
            return -1;
        }
        int first = bare.get(0);
        int last = bare.get(bare.size() - 1);
        int shorter = axes.get(first).length() < axes.get(last).length() ? first : last;
        int length = axes.get(shorter).length();
        int nextShortest = bare.stream()
                .filter(i -> i != shorter)
                .mapToInt(i -> axes.get(i).length())
                .min()
                .orElse(0);
        boolean isShort = bare.size() == 1
                ? length <= MOST_COMPONENTS
                : length < LEAST_GRID_LENGTH
                        ? length < nextShortest || space.size() == 2
                        : length <= MOST_UNEXPLAINED_COMPONENTS && 4 * length <= nextShortest;
        return isShort && !GridAxes.namesPosition(axes.get(shorter).name().replaceFirst("^[nN]", "")) ? shorter : -1;
    }

    private static <K> Stream<List<Member>> grouped(List<Member> members, Function<Member, K> key) {
        return Groups.of(members, key).values().stream();
    }

    private static String commonGroup(List<Member> set) {
        return NamedArray.outward(set.get(0).group()).stream()
                .filter(group -> set.stream().allMatch(member -> (member.group() + "/").startsWith(group + "/")))
                .findFirst()
                .orElse("");
    }

    /** It says nothing of sizes, so that the same zone has the same title on every mesh. */
    private static String title(List<Member> set, int sets, Map<String, Long> setsInGroup) {
        String group = commonGroup(set);
        if (sets == 1 || (!group.isEmpty() && setsInGroup.getOrDefault(group, 0L) == 1)) {
            return group;
        }
        return set.stream()
                .map(member -> NamedArray.path(member.group(), member.name()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Stream<Placed> records(List<Member> set, String title) {
        List<GridAxis> grid = set.get(0).grid();
        List<Integer> shape = grid.stream().map(GridAxis::length).toList();
        int rows = shape.stream().reduce(1, Math::multiplyExact);
        Optional<GridAxis> clock =
                set.stream().flatMap(member -> member.clock().stream()).findFirst();
        Optional<ArrayValues> times = clock.flatMap(GridAxis::positions);
        // Arrays such as those of NumPy's meshgrid give each point its own position.
        List<Member> positions = set.stream()
                .filter(member -> GridAxes.namesPosition(member.name()) && member.components() < 0 && member.time() < 0)
                .sorted(Comparator.comparingInt(member -> GridAxes.direction(member.name())))
                .toList();
        boolean bare = grid.stream().allMatch(axis -> axis.source() == null);
        List<Member> given = bare && grid.size() > 1 && positions.size() >= grid.size() && set.size() > grid.size()
                ? positions.subList(0, grid.size())
                : List.of();
        List<Integer> order = IntStream.range(0, grid.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> bare ? 0 : GridAxes.direction(grid.get(i).name())))
                .toList();
        List<Field> axes = !given.isEmpty() || (bare && grid.size() == 1)
                ? given.stream().flatMap(member -> fields(member, 0, rows)).toList()
                : order.stream().map(index -> coordinate(grid, index, rows)).toList();
        Map<Member, List<Field>> constant = new HashMap<>();
        String group = commonGroup(set);
        return IntStream.range(0, clock.map(GridAxis::length).orElse(1)).mapToObj(record -> {
            List<Field> fields = set.stream()
                    .filter(member -> !given.contains(member))
                    .flatMap(member -> member.time() >= 0
                            ? fields(member, record, rows)
                            : constant
                                    .computeIfAbsent(
                                            member,
                                            same -> fields(same, 0, rows).toList())
                                    .stream())
                    .toList();
            fields.forEach(field -> allowance.numbers(0));
            ArrayZone zone = new ArrayZone(
                    clock.isEmpty() ? title : (title + " record " + (record + 1)).strip(),
                    axes,
                    fields,
                    axes.isEmpty() ? List.of() : order.stream().map(shape::get).toList(),
                    times.map(all -> all.pick(1, unused -> record)),
                    Optional.empty(),
                    List.of(),
                    List.of());
            return new Placed(zone, group);
        });
    }

    /** A dimension with no positions is counted from 0, as i, j, k and so on. */
    private Field coordinate(List<GridAxis> grid, int index, int rows) {
        GridAxis axis = grid.get(index);
        int stride = grid.stream().skip(index + 1L).mapToInt(GridAxis::length).reduce(1, Math::multiplyExact);
        ArrayValues along = axis.positions()
                .orElseGet(() -> ArrayValues.of(
                        IntStream.range(0, axis.length()).asDoubleStream().toArray(), Storage.WHOLE));
        String name = axis.source() != null ? axis.name() : index < 6 ? "" + (char) ('i' + index) : "i" + index;
        return new Field(name, along.pick(allowance.numbers(rows), row -> row / stride % axis.length()));
    }

    private Stream<Field> fields(Member member, int record, int rows) {
        String path = member.array().path();
        if (member.components() < 0) {
            String name = member.name().isEmpty() && member.axes().size() > 1 ? "value" : member.name();
            String unit = unitOfPath.apply(path);
            List<String> names = Stream.concat(
                            Stream.of(name, path, "/" + path).distinct().limit(path.isEmpty() ? 1 : 3),
                            Stream.of("[" + unit + "]").filter(unused -> !unit.isEmpty()))
                    .toList();
            return Stream.of(
                    new Field(names, member.time() < 0 ? member.array().values() : slice(member, record, 0, rows)));
        }
        // Such an array is a table that was saved without its header.
        boolean unnamed = arrayCount == 1
                && BLANK_NAMES.contains(member.name())
                && member.grid().size() == 1;
        String stem = member.name().isEmpty() ? "value" : member.name();
        return IntStream.range(0, member.axes().get(member.components()).length())
                .mapToObj(component -> new Field(
                        unnamed ? List.of("") : List.of(stem + "_" + (component + 1), stem, "/" + path),
                        slice(member, record, component, rows)));
    }

    private ArrayValues slice(Member member, int record, int component, int rows) {
        int[] lengths = member.axes().stream().mapToInt(GridAxis::length).toArray();
        return member.array().values().pick(rows, row -> {
            int rest = row;
            int stride = 1;
            int source = 0;
            for (int axis = lengths.length - 1; axis >= 0; axis--) {
                if (axis == member.time() || axis == member.components()) {
                    source += stride * (axis == member.time() ? record : component);
                } else {
                    source += stride * (rest % lengths[axis]);
                    rest /= lengths[axis];
                }
                stride *= lengths[axis];
            }
            return source;
        });
    }
}
