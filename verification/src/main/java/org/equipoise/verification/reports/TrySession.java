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
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.equipoise.verification.cases.PartFiles;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.checks.parts.Contrast;
import org.equipoise.verification.checks.parts.Examination;
import org.equipoise.verification.checks.parts.Property;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;

/** The parts of one {@code try}: their examinations, then their runs, and what is said of them all. */
public final class TrySession {
    /** A class that could not be tried, such as one with a malformed tableau. The reason names the class. */
    private record Refusal(String name, String reason) {
        Outcome outcome() {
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

    private final List<Examination> examined = new ArrayList<>();
    private final List<Refusal> refused = new ArrayList<>();
    private final List<TryReport> reports = new ArrayList<>();

    /** Examines the parts in these files, and fails those that lack one of the {@code required} properties. */
    public TrySession(List<Path> paths, List<String> required) {
        List<Property> properties = required.stream().map(TrySession::property).toList();
        List<PartFiles.Found> found = paths.stream()
                .distinct()
                .flatMap(path -> PartFiles.in(path).stream())
                .toList();
        for (PartFiles.Found each : found) {
            try {
                examined.add(Tryout.examine(each.construct()).demanding(properties));
            } catch (BadInputException e) {
                if (found.size() == 1) {
                    throw e;
                }
                // One unusable part must not cost the others their verdicts.
                refused.add(new Refusal(each.type().getName(), String.valueOf(e.getMessage())));
            }
        }
        if (refused.isEmpty()) {
            properties.forEach(this::requireApplicable);
        }
    }

    private static Property property(String name) {
        return Property.named(name)
                .orElseThrow(() -> new BadInputException(
                        "--require: '" + name + "' is no property; " + Suggestions.hint(name, Property.names())));
    }

    /** A demand that no part is examined for would pass unseen. */
    private void requireApplicable(Property property) {
        boolean seen = examined.stream()
                .anyMatch(examination -> examination.status().failsTheBuild()
                        || property == Property.ORDER
                        || property == Property.BALANCE
                        || examination.traits().stream().anyMatch(trait -> trait.property() == property));
        if (!seen) {
            throw new BadInputException("--require: '" + property + "' applies to none of these parts");
        }
    }

    /** The parts that can be run. */
    public List<Examination> examined() {
        return List.copyOf(examined);
    }

    /** Takes one part's runs, sets the part beside its built-in twin if it passed, and writes its plots to the file. */
    public void add(Tryout tryout, Evaluator evaluator, Path file, Consumer<String> problems) {
        Optional<Contrast> contrast = Optional.empty();
        try {
            if (!tryout.status().failsTheBuild()) {
                contrast = Optional.of(Contrast.of(tryout.part(), evaluator));
            }
        } catch (StudyRunner.BrokenException e) {
            problems.accept("no comparison, as a run broke down: " + e.getMessage());
        }
        TryReport report = new TryReport(tryout, contrast, file);
        report.figure().ifPresent(figure -> AtomicFiles.write(file, figure.svg()));
        reports.add(report);
    }

    /** Whether every part passed. A class that could not be tried is bad input, so ask this after the rest is told. */
    public boolean held() {
        if (!refused.isEmpty()) {
            throw new BadInputException(refused.stream().map(Refusal::reason).collect(Collectors.joining("; and ")));
        }
        return !status().failsTheBuild();
    }

    /** The verdicts, a line each; then each part's evidence; and last all of them beside the built-in ones. */
    public String terminal() {
        StringBuilder out = new StringBuilder();
        refused.forEach(refusal -> out.append(Status.BROKEN.name() + " " + Escape.line(refusal.reason()) + "\n"));
        for (TryReport report : reports) {
            out.append(report.tryout().status().name() + " "
                    + Escape.line(report.tryout().headline()) + "\n");
        }
        reports.forEach(report -> out.append(report.evidence()));
        List<TextTable> tables = reports.stream()
                .flatMap(report -> report.contrast().stream())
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

    /** The checks for the report. As in the verdict, a failure that the built-in part shares is left out. */
    public List<Outcome> outcomes(String rerun) {
        List<Outcome> all = new ArrayList<>();
        for (TryReport report : reports) {
            Outcome examination = report.tryout().examined();
            all.add(report.contrast()
                    .map(contrast -> examination.withFinding(examination
                            .finding()
                            .with(Attachment.figure("Beside the built-in part", () -> Figure.of(contrast.plots())))
                            .with(Attachment.table("Beside the built-in part", contrast.table()))))
                    .orElse(examination));
            report.tryout().outcomes().stream()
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
    private Status status() {
        return reports.stream()
                .map(report -> report.tryout().status())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public String json() {
        ObjectNode json = Json.object().put("status", (refused.isEmpty() ? status() : Status.BROKEN).toString());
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
}
