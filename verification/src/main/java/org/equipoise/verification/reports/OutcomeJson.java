package org.equipoise.verification.reports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.List;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.BadInputException;

/** Outcomes as JSON with nothing lost, so that a report can be written later or elsewhere. */
public final class OutcomeJson {
    private static final int FORMAT = 1;
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private record Stored(int format, List<Outcome> outcomes) {}

    private OutcomeJson() {}

    public static String write(List<Outcome> outcomes) {
        try {
            return MAPPER.writeValueAsString(new Stored(FORMAT, outcomes));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param file for messages */
    public static List<Outcome> read(String json, String file) {
        try {
            JsonNode tree = MAPPER.readTree(json);
            if (tree.path("format").asInt() != FORMAT || !tree.path("outcomes").isArray()) {
                throw new BadInputException(
                        file + ": not outcomes in format " + FORMAT + "; run the checks again with this version");
            }
            return MAPPER.treeToValue(tree, Stored.class).outcomes();
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + ": damaged: " + e.getOriginalMessage() + "; run the checks again", e);
        }
    }
}
