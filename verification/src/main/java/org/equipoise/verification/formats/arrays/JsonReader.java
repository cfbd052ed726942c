package org.equipoise.verification.formats.arrays;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.io.NumberText;

/** Reads JSON, or one object a line. A list is an array, and a list of records is an array for each key. */
final class JsonReader {
    /** No two runs share a date and time of day. */
    private static final Pattern WRITTEN_AT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d\\S*+");

    /** A single value as it was printed, a list, or an object. */
    private sealed interface Node {}

    private record Leaf(String text) implements Node {}

    private record Items(List<Node> items) implements Node {}

    private record Members(Map<String, Node> byKey) implements Node {}

    private JsonReader() {}

    static void read(byte[] bytes, ArrayFile file) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        List<Node> roots = new ArrayList<>();
        try (JsonParser parser = factory.createParser(bytes)) {
            while (parser.nextToken() != null) {
                roots.add(node(parser));
            }
        } catch (JsonProcessingException e) {
            throw new Refusal("is damaged or cut off"
                    + (e.getLocation() == null
                            ? ""
                            : " on line " + e.getLocation().getLineNr()));
        }
        add(file, "", "", List.of(roots.size()), roots);
    }

    private static Node node(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser));
            }
            return new Items(items);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Node> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.getText();
                parser.nextToken();
                members.put(key, node(parser));
            }
            return new Members(members);
        }
        return new Leaf(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText());
    }

    /** The nodes fill the shape. Those that are not all alike are told apart by their numbers. */
    private static void add(ArrayFile file, String group, String name, List<Integer> shape, List<Node> nodes) {
        String path = NamedArray.path(group, name);
        List<Leaf> leaves = only(Leaf.class, nodes);
        List<Items> lists = only(Items.class, nodes);
        List<Members> records = only(Members.class, nodes);
        if (nodes.size() == 1
                && leaves.size() == 1
                && WRITTEN_AT.matcher(leaves.get(0).text).matches()) {
            return;
        }
        if (leaves.size() == nodes.size()) {
            file.allowance().numbers(leaves.size());
            double[] numbers = leaves.stream()
                    .mapToDouble(leaf -> NumberText.parse(leaf.text).orElse(Double.NaN))
                    .toArray();
            ArrayValues values = ArrayValues.printed(numbers, Storage.DOUBLE, i -> leaves.get(i).text);
            file.add(new NamedArray(group, name, shape, List.of(), values));
        } else if (records.size() == nodes.size()) {
            records.stream()
                    .flatMap(record -> record.byKey.keySet().stream())
                    .distinct()
                    .forEach(key -> add(file, path, key, shape, column(records, key)));
        } else if (lists.size() == nodes.size()
                && lists.stream()
                        .allMatch(
                                list -> list.items.size() == lists.get(0).items.size())) {
            List<Integer> deeper = Stream.concat(
                            shape.stream(), Stream.of(lists.get(0).items.size()))
                    .toList();
            add(
                    file,
                    group,
                    name,
                    deeper,
                    lists.stream().flatMap(list -> list.items.stream()).toList());
        } else {
            for (int i = 0; i < nodes.size(); i++) {
                add(file, NamedArray.path(group, String.valueOf(i + 1)), name, List.of(1), List.of(nodes.get(i)));
            }
        }
    }

    private static List<Node> column(List<Members> records, String key) {
        return records.stream()
                .map(record -> record.byKey.getOrDefault(key, new Leaf("")))
                .toList();
    }

    private static <T extends Node> List<T> only(Class<T> kind, List<Node> nodes) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
