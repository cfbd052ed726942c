package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.shards.Fingerprint;

/** The allure-results folder, which any Allure server or command can also read. */
final class AllureResults {
    static final String ENVIRONMENT = "environment.properties";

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
                folder.resolve(ENVIRONMENT),
                "Java=" + Runtime.version() + "\nSystem=" + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + "\n" + headline(report.outcomes()));
    }

    /** The environment is the only place on Allure's first page that takes text of ours. */
    private static String headline(List<Outcome> outcomes) {
        return "Checks=" + new Tally(outcomes) + "\n"
                + PublishedComparison.headline(outcomes)
                        .map(line -> "Published=" + line + "\n")
                        .orElse("");
    }

    private static ObjectNode result(Outcome outcome, Optional<Review.Compared> baseline, long now) {
        CheckInfo check = outcome.check();
        ObjectNode result = Json.object()
                .put("uuid", UUID.randomUUID().toString())
                .put("historyId", Fingerprint.digest(check.id()))
                .put("testCaseId", Fingerprint.digest(check.id()))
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
                .put(
                        "descriptionHtml",
                        AllureDescription.of(
                                outcome, baseline.map(Review.Compared::summary).orElse("")));
        if (outcome.status() != Status.PASSED) {
            String prefix = outcome.status() == Status.DIFFERS
                    ? "differs"
                    : outcome.category().toString();
            // Allure puts both into its page as HTML, and also names categories by the message.
            result.putObject("statusDetails")
                    .put(
                            "message",
                            Escape.inert(prefix + ": " + outcome.finding().message()))
                    .put("trace", check.rerun().replace("&", "&amp;").replace("<", "&lt;"));
        }
        ArrayNode labels = result.putArray("labels");
        labels.addObject().put("name", "parentSuite").put("value", capitalized(check.model()));
        labels.addObject()
                .put("name", "suite")
                .put("value", capitalized(check.kind().replace('-', ' ')));
        labels.addObject().put("name", "subSuite").put("value", check.caseName());
        labels.addObject().put("name", "tag").put("value", check.tier().toString());
        return result;
    }

    private static void attach(Attachment attachment, ObjectNode entry, Path folder) throws IOException {
        String content = attachment.content();
        List<String> typeAndExtension = switch (attachment.format()) {
            case SVG -> List.of("image/svg+xml", "svg");
            case CSV -> List.of("text/csv", "csv");
            case TEXT -> List.of("text/plain", "txt");
        };
        String source = Fingerprint.digest(content) + "-attachment." + typeAndExtension.get(1);
        Files.write(folder.resolve(source), content.getBytes(UTF_8));
        entry.put("name", attachment.name())
                .put("type", typeAndExtension.get(0))
                .put("source", source);
    }

    /** Allure 2 matches a pattern whole, in Java. Allure 3 searches for it, in JavaScript, which has no (?s). */
    private static ArrayNode categories() {
        ArrayNode categories = Json.object().arrayNode();
        for (Category category : Category.values()) {
            categories
                    .addObject()
                    .put("name", capitalized(category.toString()))
                    .put("messageRegex", "^" + category + ": [\\s\\S]*")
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

    private static String capitalized(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
