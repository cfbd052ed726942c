package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.equipoise.verification.io.Escape.xml;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;

/** The allure-results folder, which any Allure server or command can also read. */
final class AllureResults {
    private AllureResults() {}

    static void write(Report report, Path folder) throws IOException {
        Files.createDirectory(folder);
        long now = System.currentTimeMillis();
        for (Outcome outcome : report.outcomes()) {
            ObjectNode result = result(outcome, report.review().entry(outcome.id()), now);
            ArrayNode attachments = result.putArray("attachments");
            for (Attachment attachment : outcome.finding().attachments()) {
                attach(attachment, attachments.addObject(), folder);
            }
            Files.writeString(folder.resolve(result.get("uuid").asText() + "-result.json"), result.toString());
        }
        Files.writeString(folder.resolve("categories.json"), categories().toString());
        Files.writeString(
                folder.resolve("environment.properties"),
                "Java=" + Runtime.version() + "\nSystem=" + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + "\n");
    }

    private static ObjectNode result(Outcome outcome, Optional<Review.Entry> baseline, long now) {
        CheckInfo check = outcome.check();
        ObjectNode result = Json.object()
                .put("uuid", UUID.randomUUID().toString())
                .put("historyId", digest(check.id()))
                .put("testCaseId", digest(check.id()))
                .put("fullName", check.id())
                .put("name", check.id())
                .put(
                        "status",
                        outcome.status() == Status.DIFFERS
                                ? "skipped"
                                : outcome.status().toString())
                .put("stage", "finished")
                .put("start", now - Math.round(outcome.seconds() * 1000))
                .put("stop", now)
                .put("descriptionHtml", description(outcome, baseline));
        if (outcome.status() != Status.PASSED) {
            String prefix = outcome.status() == Status.DIFFERS
                    ? "differs"
                    : outcome.category().toString();
            result.putObject("statusDetails")
                    .put("message", prefix + ": " + outcome.finding().message())
                    .put("trace", check.rerun());
        }
        ArrayNode labels = result.putArray("labels");
        labels.addObject().put("name", "parentSuite").put("value", capitalized(check.model()));
        labels.addObject().put("name", "suite").put("value", capitalized(check.kind()));
        labels.addObject().put("name", "subSuite").put("value", check.caseName());
        labels.addObject().put("name", "tag").put("value", check.tier().toString());
        return result;
    }

    /** Allure would show parameters in every row of its tree, so the settings go here. */
    private static String description(Outcome outcome, Optional<Review.Entry> baseline) {
        Finding finding = outcome.finding();
        List<String> rows = new ArrayList<>();
        if (!Double.isNaN(finding.measured()) || !Double.isNaN(finding.expected())) {
            rows.add(row("Measured", Numbers.brief(finding.measured(), 8)));
            rows.add(row("Expected", Numbers.brief(finding.expected(), 8)));
            rows.add(row("Tolerance", finding.tolerance()));
        }
        rows.add(row(
                "Numbers",
                String.join(
                        "; ",
                        finding.measurements().stream()
                                .map(measurement -> measurement.name() + " = " + Numbers.brief(measurement.value(), 6))
                                .toList())));
        rows.add(row(
                "Settings",
                String.join(
                        "; ",
                        outcome.check().settings().entrySet().stream()
                                .map(setting -> setting.getKey() + "=" + setting.getValue())
                                .toList())));
        rows.add(row("Baseline", baseline.map(Review.Entry::summary).orElse("")));
        rows.add(row("Rerun", outcome.check().rerun()));
        return "<p><b>"
                + xml(outcome.check().caseTitle() + ": " + outcome.check().title()) + "</b></p>"
                + (outcome.status() == Status.PASSED ? "<p>" + xml(finding.message()) + "</p>" : "")
                + "<table class=\"facts\">" + String.join("", rows) + "</table>";
    }

    private static String row(String name, String value) {
        return value.isEmpty() ? "" : "<tr><th>" + name + "</th><td>" + xml(value) + "</td></tr>";
    }

    private static void attach(Attachment attachment, ObjectNode entry, Path folder) throws IOException {
        String content = attachment.content();
        List<String> typeAndExtension = switch (attachment.format()) {
            case SVG -> List.of("image/svg+xml", "svg");
            case CSV -> List.of("text/csv", "csv");
            case TEXT -> List.of("text/plain", "txt");
        };
        String source = digest(content) + "-attachment." + typeAndExtension.get(1);
        Files.write(folder.resolve(source), content.getBytes(UTF_8));
        entry.put("name", attachment.name())
                .put("type", typeAndExtension.get(0))
                .put("source", source);
    }

    private static ArrayNode categories() {
        ArrayNode categories = Json.object().arrayNode();
        for (Category category : Category.values()) {
            categories
                    .addObject()
                    .put("name", capitalized(category.toString()))
                    .put("messageRegex", "(?s)" + category + ": .*")
                    .putArray("matchedStatuses")
                    .add("failed")
                    .add("broken");
        }
        categories
                .addObject()
                .put("name", "Known to differ")
                .putArray("matchedStatuses")
                .add("skipped");
        return categories;
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }

    private static String capitalized(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
