package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.parts.Contrast;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/**
 * What {@code try} says of one part.
 *
 * @param contrast present if the part passed
 * @param file where its plots go
 */
public record TryReport(Tryout tryout, Optional<Contrast> contrast, Path file) {
    private static final int FAILURES_SHOWN = 5;

    /** A class that could not be tried, such as one with a malformed tableau. The reason names the class. */
    public record Refusal(String name, String reason) {
        private Outcome outcome() {
            CheckInfo check = new CheckInfo(
                    "parts/examination/" + name,
                    "can be tried",
                    "parts",
                    "Parts that cannot be tried",
                    "",
                    "part",
                    Tier.QUICK,
                    Category.FAULTY_PART,
                    Map.of(),
                    0,
                    "");
            return new Outcome(check, Finding.of(Status.BROKEN, reason), 0);
        }
    }

    /** The plots, if there are any. */
    public Optional<Figure> figure() {
        List<Plot> plots = new ArrayList<>(contrast.map(Contrast::plots).orElse(List.of()));
        plots.addAll(tryout.examination().diagrams());
        return plots.isEmpty() ? Optional.empty() : Optional.of(Figure.of(plots));
    }

    /** The verdicts, a line each; then each part's evidence; and last all of them beside the built-in ones. */
    public static String terminal(List<TryReport> reports, List<Refusal> refused) {
        StringBuilder out = new StringBuilder();
        refused.forEach(refusal -> out.append(Status.BROKEN.name() + " " + Escape.line(refusal.reason()) + "\n"));
        for (TryReport report : reports) {
            out.append(report.tryout.status().name() + " " + Escape.line(report.tryout.headline()) + "\n");
        }
        reports.forEach(report -> out.append(report.evidence()));
        List<TextTable> tables = reports.stream()
                .flatMap(report -> report.contrast.stream())
                .map(Contrast::table)
                .toList();
        if (!tables.isEmpty()) {
            List<List<String>> rows = tables.stream()
                    .flatMap(table -> table.rows().stream())
                    .distinct()
                    .sorted(Comparator.comparing(row -> row.get(0)))
                    .toList();
            out.append("\nBeside the built-in part (mean errors; width in cells; cost as a multiple of its time):\n")
                    .append(new TextTable(tables.get(0).header(), rows)
                            .terminal()
                            .indent(2));
        }
        return out.toString();
    }

    private String evidence() {
        if (tryout.examination().traits().isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder("\n" + tryout.part().name() + "\n");
        out.append(tryout.examination().table().terminal().indent(2));
        List<Outcome> failures = tryout.failures();
        if (tryout.outcomes().isEmpty()) {
            out.append("  No run was made, since the part itself is at fault.\n");
        } else {
            out.append("  Runs: " + (tryout.outcomes().size() - failures.size()) + " of "
                    + tryout.outcomes().size() + " checks passed.\n");
        }
        failures.stream()
                .limit(FAILURES_SHOWN)
                .forEach(outcome -> out.append("    " + outcome.status() + " " + outcome.id() + "\n"));
        if (failures.size() > FAILURES_SHOWN) {
            out.append("    and " + (failures.size() - FAILURES_SHOWN) + " more, which --json lists\n");
        }
        figure().ifPresent(figure -> out.append("  Plots: " + Escape.line(file.toString()) + "\n"));
        return out.toString();
    }

    /** The checks for the report. As in the verdict, a failure that the built-in part shares is left out. */
    public static List<Outcome> outcomes(List<TryReport> reports, List<Refusal> refused, String rerun) {
        List<Outcome> all = new ArrayList<>();
        for (TryReport report : reports) {
            Outcome examined = report.tryout.examined();
            all.add(report.contrast
                    .map(contrast -> examined.withFinding(examined.finding()
                            .with(Attachment.figure("Beside the built-in part", () -> Figure.of(contrast.plots())))
                            .with(Attachment.table("Beside the built-in part", contrast.table()))))
                    .orElse(examined));
            report.tryout.outcomes().stream()
                    .filter(outcome -> outcome.category() != Category.SHARED_FAILURE)
                    .forEach(all::add);
        }
        refused.forEach(refusal -> all.add(refusal.outcome()));
        Map<String, Integer> uses = new HashMap<>();
        List<Outcome> renamed = new ArrayList<>();
        for (Outcome outcome : all) {
            // Two versions of a part may have one name.
            int use = uses.merge(outcome.id(), 1, Integer::sum);
            CheckInfo check = outcome.check().renamed(outcome.id() + (use == 1 ? "" : "." + use), rerun);
            renamed.add(new Outcome(check, outcome.finding(), outcome.seconds()));
        }
        return renamed;
    }

    /** That of the worst part. */
    public static Status status(List<TryReport> reports) {
        return reports.stream()
                .map(report -> report.tryout.status())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public static String json(List<TryReport> reports, List<Refusal> refused) {
        ObjectNode json = Json.object().put("status", (refused.isEmpty() ? status(reports) : Status.BROKEN).toString());
        ArrayNode parts = json.putArray("parts");
        reports.forEach(report -> report.describe(parts.addObject()));
        for (Refusal refusal : refused) {
            ObjectNode part = parts.addObject()
                    .put("name", refusal.name())
                    .put("status", Status.BROKEN.toString())
                    .put("message", refusal.reason());
            part.putObject("properties");
            part.putObject("details");
            part.put("checks", 0).putArray("failures");
        }
        return Json.text(json);
    }

    private void describe(ObjectNode json) {
        json.put("name", tryout.part().name())
                .put("status", tryout.status().toString())
                .put("message", tryout.headline());
        ObjectNode properties = json.putObject("properties");
        tryout.properties().forEach((property, holds) -> properties.put(property.toString(), holds));
        ObjectNode details = json.putObject("details");
        tryout.examination()
                .traits()
                .forEach(trait -> details.put(trait.property().toString(), trait.detail()));
        json.put("checks", tryout.outcomes().size());
        ArrayNode failures = json.putArray("failures");
        tryout.failures()
                .forEach(outcome -> failures.addObject()
                        .put("id", outcome.id())
                        .put("message", outcome.finding().message()));
    }
}
