package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.equipoise.verification.reports.screen.Cause;
import org.equipoise.verification.shards.Fingerprint;

/** The allure-results folder, which any Allure server or command can also read. */
final class AllureResults {
    static final String ENVIRONMENT = "environment.properties";

    private AllureResults() {}

    static void write(Report report, List<Cause> causes, Trends trends, Path folder) throws IOException {
        Map<String, Cause> causeOf = new HashMap<>();
        causes.forEach(cause -> cause.checks().forEach(check -> causeOf.put(check.id(), cause)));
        long whole = Math.round(report.seconds() * 1000);
        long begun = System.currentTimeMillis() - whole;
        List<Outcome> outcomes = report.outcomes();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            ObjectNode result = result(outcome);
            // Checks overlap and share runs. Allure takes the run's time from their span, so they are spread over it.
            long own = Math.min(whole, Math.round(outcome.seconds() * 1000));
            long start = begun + (whole - own) * i / Math.max(1, outcomes.size() - 1);
            result.put("start", start).put("stop", start + own);
            Optional<Cause> cause = Optional.ofNullable(causeOf.get(outcome.id()));
            String baseline = report.review()
                    .entry(outcome.id())
                    .map(Review.Compared::summary)
                    .orElse("");
            result.put(
                    "descriptionHtml",
                    AllureDescription.of(
                            outcome, cause.map(AllureResults::name).orElse(""), baseline, trends.of(outcome.id())));
            explain(outcome, cause, result);
            ArrayNode attachments = result.putArray("attachments");
            for (Attachment attachment : plotsFirst(outcome)) {
                attach(attachment, attachments.addObject(), folder);
            }
            Files.writeString(folder.resolve(result.get("uuid").asText() + "-result.json"), result.toString());
        }
        Files.writeString(folder.resolve("categories.json"), categories(causes).toString());
        Files.writeString(
                folder.resolve(ENVIRONMENT),
                "Java=" + Runtime.version() + "\nSystem=" + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + "\n" + headline(outcomes));
    }

    /** The last step of the address of a check's page. It is the same in every report. */
    static String pageOf(String check) {
        return Fingerprint.digest(check).replace("-", "").substring(0, 16);
    }

    /** Other Allure reports of these results have no first screen, and show this instead. */
    private static String headline(List<Outcome> outcomes) {
        return "Checks=" + new Tally(outcomes) + "\n"
                + PublishedComparison.headline(outcomes)
                        .map(line -> "Published=" + line + "\n")
                        .orElse("");
    }

    private static ObjectNode result(Outcome outcome) {
        CheckInfo check = outcome.check();
        ObjectNode result = Json.object()
                .put("uuid", UUID.randomUUID().toString())
                .put("historyId", Fingerprint.digest(check.id()))
                .put("testCaseId", Fingerprint.digest(check.id()))
                .put("fullName", check.id())
                .put("name", title(outcome))
                .put(
                        "status",
                        outcome.status() == Status.DIFFERS
                                ? "skipped"
                                : outcome.status().toString())
                .put("stage", "finished");
        ArrayNode labels = result.putArray("labels");
        labels.addObject()
                .put("name", "parentSuite")
                .put("value", check.question().title());
        labels.addObject()
                .put("name", "suite")
                .put("value", check.caseTitle().isBlank() ? check.caseName() : check.caseTitle());
        labels.addObject().put("name", "tag").put("value", check.tier().toString());
        return result;
    }

    /** What tells the check from the others of its case, and then what it asserts. */
    private static String title(Outcome outcome) {
        CheckInfo check = outcome.check();
        List<String> steps = new ArrayList<>(List.of(check.id().split("/")));
        steps.remove(check.caseName());
        steps.remove(check.kind());
        if (outcome.finding().published() != null && steps.size() >= 2) {
            // The title already names the row and the column.
            steps.subList(steps.size() - 2, steps.size()).clear();
        }
        return steps.isEmpty() ? capitalized(check.title()) : String.join(", ", steps) + ": " + check.title();
    }

    /** Allure groups a category's checks by their message, so those with one cause have the same. */
    private static void explain(Outcome outcome, Optional<Cause> cause, ObjectNode result) {
        if (outcome.status() == Status.PASSED) {
            return;
        }
        String kind = outcome.status() == Status.DIFFERS
                ? "differs"
                : outcome.category().toString();
        String message = cause.filter(each -> each.isPart() || each.checks().size() > 1)
                .map(each -> each.isPart()
                        ? name(each) + ". " + each.example()
                        : kind + ": " + each.blamed() + "; " + each.example())
                .orElse(kind + ": " + outcome.finding().message());
        // Allure puts both into its page as HTML.
        result.putObject("statusDetails")
                .put("message", Escape.inert(message))
                .put(
                        "trace",
                        Escape.terminal(outcome.explanation())
                                .replace("&", "&amp;")
                                .replace("<", "&lt;"));
    }

    private static String name(Cause cause) {
        return capitalized(cause.symptoms()) + ": " + cause.blamed();
    }

    private static List<Attachment> plotsFirst(Outcome outcome) {
        return outcome.finding().attachments().stream()
                .sorted(Comparator.comparing(Attachment::format))
                .toList();
    }

    private static void attach(Attachment attachment, ObjectNode entry, Path folder) throws IOException {
        String content = attachment.content();
        String source = source(attachment.format(), content);
        Files.write(folder.resolve(source), content.getBytes(UTF_8));
        String type = switch (attachment.format()) {
            case SVG -> "image/svg+xml";
            case CSV -> "text/csv";
            case TEXT -> "text/plain";
        };
        entry.put("name", attachment.name()).put("type", type).put("source", source);
    }

    /** The name of an attachment's file. Checks that attach the same share it. */
    static String source(Attachment.Format format, String content) {
        return Fingerprint.digest(content) + "-attachment."
                + (format == Attachment.Format.TEXT ? "txt" : format.name().toLowerCase(Locale.ROOT));
    }

    /** Allure 2 matches a pattern whole, in Java. Allure 3 searches for it, in JavaScript, which has no (?s) or \Q. */
    private static ArrayNode categories(List<Cause> causes) {
        ArrayNode categories = Json.object().arrayNode();
        causes.stream().filter(Cause::isPart).forEach(cause -> {
            String start = Escape.inert(name(cause) + ". ").replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
            addFailures(categories, name(cause), start);
        });
        for (Category category : Category.values()) {
            addFailures(categories, capitalized(category.toString()), category + ": ");
        }
        categories
                .addObject()
                .put("name", "Known to differ")
                .putArray("matchedStatuses")
                .add("skipped");
        return categories;
    }

    private static void addFailures(ArrayNode categories, String name, String start) {
        categories
                .addObject()
                .put("name", name)
                .put("messageRegex", "^" + start + "[\\s\\S]*")
                .putArray("matchedStatuses")
                .add("failed")
                .add("broken");
    }

    private static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
