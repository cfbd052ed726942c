package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Folders;
import org.equipoise.verification.io.Json;

/** summary.json. It is written last, and lists the other files of its report. */
final class JsonSummary {
    static final String FILE = "summary.json";
    private static final int FORMAT = 1;

    private JsonSummary() {}

    static void write(Report report, Path folder) throws IOException {
        ObjectNode summary = Json.object().put("format", FORMAT);
        ArrayNode checks = summary.putArray("checks");
        for (Outcome outcome : report.outcomes()) {
            ObjectNode check = checks.addObject()
                    .put("id", outcome.id())
                    .put("status", outcome.status().toString());
            check.set("measured", Json.number(outcome.finding().measured()));
            check.set("expected", Json.number(outcome.finding().expected()));
            check.put("seconds", Math.round(outcome.seconds() * 1000) / 1000.0);
            check.put("message", outcome.finding().message());
            report.review()
                    .entry(outcome.id())
                    .ifPresent(entry -> check.put("baseline", entry.movement().toString()));
        }
        Folders.names(folder).forEach(summary.putArray("files")::add);
        Files.writeString(folder.resolve(FILE), Json.text(summary));
    }

    /** The names of the entries of the report in this folder; none if there is no report. */
    static List<String> filesIn(Path folder) throws IOException {
        JsonNode summary = read(folder);
        List<String> names = new ArrayList<>(summary.isMissingNode() ? List.of() : List.of(FILE));
        summary.path("files").forEach(name -> names.add(name.asText()));
        return names;
    }

    /** The ids of the checks that failed in the report in this folder. */
    static List<String> failuresIn(Path folder) throws IOException {
        List<String> ids = new ArrayList<>();
        for (JsonNode check : read(folder).path("checks")) {
            String status = check.path("status").asText();
            if (status.equals(Status.FAILED.toString()) || status.equals(Status.BROKEN.toString())) {
                ids.add(check.path("id").asText());
            }
        }
        return ids;
    }

    private static JsonNode read(Path folder) throws IOException {
        JsonNode summary = Json.readIfSound(folder.resolve(FILE));
        return summary.has("format") && summary.has("checks") ? summary : MissingNode.getInstance();
    }
}
