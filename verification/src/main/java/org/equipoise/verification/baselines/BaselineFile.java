package org.equipoise.verification.baselines;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.StoredJson;

/** The baselines of one case, by id: JSON with one number to a line, so that a diff shows what moved and where. */
record BaselineFile(Map<String, Baseline> checks) {
    private static final StoredJson<BaselineFile> JSON = new StoredJson<>(
            BaselineFile.class, 1, "restore it from version control, or delete it and accept its baselines again");

    BaselineFile {
        checks = new TreeMap<>(Map.copyOf(checks));
    }

    static BaselineFile read(Path file) {
        return JSON.read(file);
    }

    String text() {
        return "{\"format\": " + JSON.format() + ", \"checks\": " + object(checks, "", BaselineFile::entry) + "}\n";
    }

    private static String entry(Baseline baseline) {
        return block(
                "{}",
                " ",
                Stream.of(
                        "\"reason\": " + quoted(baseline.reason()),
                        "\"checksum\": " + quoted(baseline.checksum()),
                        "\"numbers\": " + object(baseline.numbers(), "  ", Numbers::exact),
                        "\"profile\": " + object(baseline.profile(), "  ", BaselineFile::points)));
    }

    private static String points(List<List<Double>> pairs) {
        return block(
                "[]",
                "   ",
                pairs.stream().map(pair -> pair.stream().map(Numbers::exact).collect(joining(", ", "[", "]"))));
    }

    private static <T> String object(Map<String, T> fields, String indent, Function<T, String> value) {
        return block(
                "{}",
                indent,
                fields.entrySet().stream().map(field -> quoted(field.getKey()) + ": " + value.apply(field.getValue())));
    }

    private static String block(String brackets, String indent, Stream<String> items) {
        String body = items.map(item -> indent + " " + item).collect(joining(",\n"));
        return body.isEmpty() ? brackets : brackets.charAt(0) + "\n" + body + "\n" + indent + brackets.charAt(1);
    }

    private static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }
}
