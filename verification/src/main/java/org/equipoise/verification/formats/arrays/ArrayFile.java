package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;

/** All that a file of arrays holds. Its reader adds to it, and then each array is given its place in a zone. */
public final class ArrayFile {
    private static final Pattern TIME =
            Pattern.compile("t|(?i:(?:sim|simulation|current|solution|physical)?[_ ]?time(?:value)?)");

    private final Allowance allowance = new Allowance();
    private final Map<String, NamedArray> arrays = new LinkedHashMap<>();
    private final Map<String, Map<String, ArrayValues>> attributes = new LinkedHashMap<>();
    private final Map<String, Map<String, ArrayValues>> texts = new HashMap<>();
    private final Set<String> unlimited = new HashSet<>();
    private final Map<String, String> unreadable = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<ArrayZone> zones = new ArrayList<>();
    private String comment = "";

    ArrayFile() {}

    public List<ArrayZone> zones() {
        return Collections.unmodifiableList(zones);
    }

    /** For each array that could not be read, what is said of it after its name. */
    public Map<String, String> unreadable() {
        return Collections.unmodifiableMap(unreadable);
    }

    /** What had to be inferred about the arrays. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The line of free text that a legacy VTK file has, where many codes put the time. */
    public String comment() {
        return comment;
    }

    static boolean namesTime(String name) {
        return TIME.matcher(name).matches();
    }

    Allowance allowance() {
        return allowance;
    }

    void add(NamedArray array) {
        if (arrays.put(array.path(), array) != null) {
            throw Refusal.damaged("two arrays are called " + Refusal.quote(array.path()));
        }
    }

    void add(ArrayZone zone) {
        zones.add(zone);
    }

    /** Keeps the attributes of a group or an array, but not those on how it is stored. */
    void addAttributes(String owner, Map<String, ArrayValues> found) {
        found.forEach((name, values) -> {
            if (values.texts().isPresent()) {
                texts.computeIfAbsent(owner, unused -> new HashMap<>()).put(name, values);
            } else if (!name.startsWith("_") && !Conventions.ATTRIBUTES.contains(name)) {
                attributes.computeIfAbsent(owner, unused -> new TreeMap<>()).put(name, values);
            }
        });
    }

    void addUnreadable(String path, String problem) {
        unreadable.put(path, problem);
    }

    /** Says that the file grows along this dimension. */
    void markUnlimited(String dimension) {
        unlimited.add(dimension);
    }

    void setComment(String text) {
        comment = text;
    }

    /** Lays out the named arrays, and gives each zone its time and the single numbers that belong with it. */
    void finish() {
        AthenaBlocks.join(arrays, texts.getOrDefault("", Map.of()), allowance).ifPresent(zones::add);
        List<NamedArray> all = List.copyOf(arrays.values());
        List<NamedArray> longer =
                all.stream().filter(array -> array.values().size() > 1).toList();
        List<NamedArray> scalars =
                all.stream().filter(array -> array.values().size() <= 1).toList();
        List<ArrayLayout.Placed> placed = new ArrayList<>();
        zones.forEach(zone -> placed.add(new ArrayLayout.Placed(zone, "")));
        placed.addAll(
                new ArrayLayout(new GridAxes(longer, attributes, unlimited, allowance), this::unit, allowance, notes)
                        .zones(longer));
        if (placed.isEmpty()
                && scalars.stream().anyMatch(array -> array.values().size() == 1)) {
            placed.add(new ArrayLayout.Placed(oneRow(scalars), ""));
            scalars =
                    scalars.stream().filter(array -> array.values().size() == 0).toList();
        }
        if (placed.isEmpty() && unreadable.isEmpty()) {
            throw new Refusal("holds no data");
        }
        zones.clear();
        zones.addAll(new SingleNumbers(scalars, attributes).givenTo(placed));
    }

    private String unit(String path) {
        ArrayValues unit = texts.getOrDefault(path, Map.of()).get("units");
        return unit == null ? "" : unit.label().strip();
    }

    private static ArrayZone oneRow(List<NamedArray> scalars) {
        List<Field> fields = scalars.stream()
                .filter(array -> array.values().size() == 1)
                .map(array -> new Field(array.path(), array.values()))
                .toList();
        return new ArrayZone(
                "", List.of(), fields, List.of(), Optional.empty(), Optional.empty(), List.of(), List.of());
    }
}
