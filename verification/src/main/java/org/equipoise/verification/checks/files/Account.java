package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/**
 * All that a comparison found. A fault fails it. A doubt is what could not be judged: it stops a comparison that would
 * otherwise pass, and is only a note beside a failure.
 */
final class Account {
    private static final int MOST_PLOTTED = 6;
    private static final int MOST_TOLD = 20;

    private final List<ColumnResult> results = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final Set<String> inferences = new LinkedHashSet<>();
    private final Set<String> linesSeen = new HashSet<>();
    private final Map<String, List<String>> lacking = new LinkedHashMap<>();
    private long missingRows;
    private int plottedFailures;
    private String part = "";

    Account() {
        List.of("columns", "zones", "files").forEach(kind -> lacking.put(kind, new ArrayList<>()));
    }

    /** Names the file or zone that the next entries are about, where there are several. */
    void enter(String name) {
        part = name.isEmpty() ? "" : name + ": ";
    }

    void add(ColumnResult result) {
        // A plot holds on to its tables, so a large folder keeps only those that can be shown.
        boolean plotted = result.failures() > 0 ? plottedFailures++ < MOST_PLOTTED : results.size() < MOST_PLOTTED;
        results.add(result.as(part + result.name(), plotted));
    }

    void fail(String fault) {
        faults.add(part + fault);
    }

    void lackRows(int rows, String fault) {
        missingRows += rows;
        fail(fault);
    }

    /** {@code kind} is "columns", "zones" or "files". */
    void lack(String kind, List<String> names, String fault) {
        names.forEach(name ->
                lacking.computeIfAbsent(kind, unused -> new ArrayList<>()).add(part + name));
        fail(fault);
    }

    /** Whether this is the first time that it is asked about the line, which several zones of a file may share. */
    boolean isNew(String line) {
        return linesSeen.add(line);
    }

    /** The text names the flag that settles it. */
    void doubt(String doubt) {
        doubts.add(doubt);
    }

    void infer(String inference) {
        inferences.add(inference);
    }

    /** Stops at the doubts, unless something has failed whatever they come to. */
    void settle(Consumer<String> notes) {
        if (faults.isEmpty() && !doubts.isEmpty()) {
            throw new BadInputException(told(List.copyOf(doubts), "; also, ", 3));
        }
        doubts.stream().limit(MOST_TOLD).forEach(notes);
    }

    /** Whether every file and zone was compared. */
    boolean isComplete() {
        return doubts.isEmpty()
                && (faults.isEmpty() || !results.isEmpty())
                && lacking.values().stream().skip(1).allMatch(List::isEmpty);
    }

    FileFinding finding(String title) {
        long cells = results.stream().mapToLong(ColumnResult::cells).sum();
        if (faults.isEmpty() && cells == 0) {
            throw new BadInputException(title + ": there is no value to compare with");
        }
        String verdict = faults.isEmpty()
                ? "passed: " + (cells == 1 ? "the one cell agrees" : "all " + cells + " cells agree")
                : "failed: " + told(faults, "\nfailed: ", MOST_TOLD);
        return new FileFinding(
                        title,
                        new Judgement(faults.isEmpty(), verdict),
                        results.stream()
                                .mapToDouble(result -> result.norms().max())
                                .max()
                                .orElse(Double.NaN),
                        0,
                        results.stream()
                                .limit(MOST_TOLD)
                                .map(result -> result.name() + ": " + result.tolerance())
                                .collect(Collectors.joining("; ")),
                        table(),
                        json(verdict),
                        () -> figure(title),
                        measurements(),
                        name -> List.of())
                .inferring(inferences.stream().limit(MOST_TOLD).toList());
    }

    private static String told(List<String> all, String separator, int most) {
        return String.join(separator, all.subList(0, Math.min(all.size(), most)))
                + (all.size() > most ? separator + "and " + (all.size() - most) + " more" : "");
    }

    private List<Measurement> measurements() {
        Set<String> names = new HashSet<>();
        return results.stream()
                .filter(result -> result.norms().isFinite() && names.add(result.name()))
                .map(result -> Measurement.error(
                        "max difference in " + result.name(), result.norms().max(), result.size()))
                .toList();
    }

    private TextTable table() {
        return new TextTable(
                List.of("column", "status", "cells off", "mean |diff|", "max |diff|", "worst line", "tolerance"),
                results.stream()
                        .map(result -> List.of(
                                result.name(),
                                FileFinding.status(result.failures() == 0),
                                Integer.toString(result.failures()),
                                Numbers.scientific(result.norms().mean(), 4),
                                Numbers.scientific(result.norms().max(), 4),
                                result.worstLine() == 0 ? "" : Integer.toString(result.worstLine()),
                                result.tolerance()))
                        .toList());
    }

    private ObjectNode json(String verdict) {
        ObjectNode json = Json.object()
                .put("status", FileFinding.status(faults.isEmpty()))
                .put("message", verdict)
                .put("missing_rows", missingRows);
        lacking.forEach((kind, names) -> names.forEach(json.putArray("missing_" + kind)::add));
        ArrayNode columns = json.putArray("columns");
        for (ColumnResult result : results) {
            ObjectNode column = columns.addObject()
                    .put("name", result.name())
                    .put("status", FileFinding.status(result.failures() == 0))
                    .put("cells", result.cells())
                    .put("failures", result.failures());
            column.set("mean", Json.number(result.norms().mean()));
            column.set("l2", Json.number(result.norms().l2()));
            column.set("max", Json.number(result.norms().max()));
            column.set(
                    "worst",
                    result.worstRow() == 0 && result.worstLine() == 0
                            ? json.nullNode()
                            : Json.object().put("row", result.worstRow()).put("line", result.worstLine()));
        }
        return json;
    }

    private Figure figure(String title) {
        List<Plot> plots = results.stream()
                .sorted(Comparator.comparing(result -> result.failures() == 0))
                .limit(MOST_PLOTTED)
                .flatMap(result -> result.plots().get().stream())
                .toList();
        return plots.isEmpty() ? Figure.of(Plot.of(title, "", "")) : Figure.of(plots);
    }
}
