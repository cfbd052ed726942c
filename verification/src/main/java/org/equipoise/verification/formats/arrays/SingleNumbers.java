package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.verification.formats.arrays.ArrayLayout.Placed;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;

/** Shares a file's scalars and attributes out among its zones, and finds the time among them. */
final class SingleNumbers {
    /** Beyond this, what belongs to all zones goes with the first alone, so that the work stays linear. */
    private static final long MOST_COPIES = 100_000;

    private record Entry(String owner, String name, ArrayValues values, boolean isArray) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> times = new HashMap<>();

    SingleNumbers(List<NamedArray> scalars, Map<String, Map<String, ArrayValues>> attributes) {
        scalars.forEach(array -> entries.add(new Entry(array.group(), array.name(), array.values(), true)));
        attributes.forEach(
                (owner, named) -> named.forEach((name, values) -> entries.add(new Entry(owner, name, values, false))));
        for (Entry entry : entries) {
            ArrayValues values = entry.values();
            if (ArrayFile.namesTime(entry.name())
                    && values.size() == 1
                    && Double.isFinite(values.numbers()[0])
                    && values.fills().isEmpty()) {
                times.putIfAbsent(entry.owner(), entry);
            }
        }
    }

    /** A number goes with the zones of its own group, or with all zones if its group has none. */
    List<ArrayZone> givenTo(List<Placed> zones) {
        Set<Entry> stamps = zones.stream()
                .filter(placed -> placed.zone().time().isEmpty())
                .flatMap(placed -> time(placed.group()).stream())
                .collect(Collectors.toSet());
        Set<String> groups = zones.stream().map(Placed::group).collect(Collectors.toSet());
        Map<String, List<Entry>> byGroup = entries.stream()
                .filter(entry -> !stamps.contains(entry))
                .collect(Collectors.groupingBy(entry -> NamedArray.outward(entry.owner()).stream()
                        .filter(groups::contains)
                        .findFirst()
                        .orElse("")));
        boolean copies = (long) zones.size() * entries.size() <= MOST_COPIES;
        List<ArrayZone> finished = new ArrayList<>();
        for (Placed placed : zones) {
            List<Entry> own = Stream.of("", placed.group())
                    .distinct()
                    .map(group -> copies ? byGroup.get(group) : byGroup.remove(group))
                    .flatMap(found -> found == null ? Stream.empty() : found.stream())
                    .toList();
            finished.add(
                    placed.zone().with(time(placed.group()).map(Entry::values), fields(own, true), fields(own, false)));
        }
        return finished;
    }

    private Optional<Entry> time(String group) {
        return NamedArray.outward(group).stream()
                .map(times::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> times.values().stream()
                        .filter(only -> times.size() == 1)
                        .findFirst());
    }

    private static List<Field> fields(List<Entry> entries, boolean arrays) {
        return entries.stream()
                .filter(entry -> entry.isArray() == arrays)
                .map(entry -> new Field(NamedArray.path(entry.owner(), entry.name()), entry.values()))
                .toList();
    }
}
