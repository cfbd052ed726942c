package org.equipoise.verification.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * A record that one command stores for another, as JSON with a format version.
 *
 * @param cure what to do about a file that cannot be read
 */
public record StoredJson<T>(Class<T> type, int format, String cure) {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    public String text(T value) {
        ObjectNode fields = MAPPER.valueToTree(value);
        return Json.text(Json.object().put("format", format).setAll(fields));
    }

    public T read(Path file) {
        return read(file, tree -> false);
    }

    /**
     * Reads a file that an earlier version may have written.
     *
     * @param complete adds the fields that an earlier version did not write, and tells whether there were any
     */
    public T read(Path file, Predicate<JsonNode> complete) {
        String text = TextFiles.read(file, TextFiles.DATA_FILE_LIMIT);
        try {
            JsonNode tree = MAPPER.readTree(text);
            JsonNode found = tree.path("format");
            if (!found.isInt() || found.asInt() != format) {
                throw new BadInputException(file + ": "
                        + (found.isInt() ? "this is format " + found : "it has no format number")
                        + ", and this version reads format " + format + "; "
                        + (found.asInt() > format ? "use a newer version" : cure));
            }
            return complete.test(tree) ? MAPPER.treeToValue(tree, type) : MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            String fault = text.contains("\n<<<<<<< ") ? "it has a merge conflict" : "it is damaged or cut short";
            throw new BadInputException(
                    file + (place == null ? "" : ":" + place.getLineNr()) + ": " + fault + "; " + cure, e);
        }
    }
}
