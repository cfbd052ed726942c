package org.equipoise.verification.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** JSON as trees. It is written in plain ASCII, with the same digits on every JDK. */
public final class Json {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    /** JSON has no NaN or infinity, so those become null. */
    public static JsonNode number(double value) {
        return Double.isFinite(value) ? NODES.numberNode(value) : NODES.nullNode();
    }

    public static ArrayNode numbers(List<Double> values) {
        ArrayNode array = NODES.arrayNode();
        values.forEach(value -> array.add(number(value)));
        return array;
    }

    /** For a file that can be done without, such as a cache: one that is absent or damaged gives a missing node. */
    public static JsonNode readIfSound(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    ? new ObjectMapper().readTree(Files.readAllBytes(file))
                    : NODES.missingNode();
        } catch (JsonProcessingException damaged) {
            return NODES.missingNode();
        }
    }

    /** Indented, with a final line end. */
    public static String text(JsonNode json) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return JsonMapper.builder()
                            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                            .build()
                            .writer(layout)
                            .writeValueAsString(json)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
