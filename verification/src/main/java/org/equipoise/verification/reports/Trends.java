package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.LinkedTable;

/** Each check's drift or order over the runs. It is kept by check, since runs may select different ones. */
final class Trends {
    /** The name and the layout follow Allure's own trends, so that the first release takes the folder for a history. */
    private static final String FILE = AllureHistory.FOLDER + "/numbers-trend.json";

    private static final int MOST_RUNS = 20;
    private static final int MOST_LINES = 8;

    /** The numbers of each run, by the ids of their checks. */
    private final TreeMap<Long, Map<String, Double>> runs = new TreeMap<>();

    private final Map<String, Outcome> outcomes = new HashMap<>();

    /** The trends of an earlier report, if there is one, and this run after them. */
    Trends(Path earlierReport, long run, List<Outcome> now) throws IOException {
        read(earlierReport.resolve(FILE));
        Map<String, Double> numbers = new TreeMap<>();
        for (Outcome outcome : now) {
            outcomes.put(outcome.id(), outcome);
            outcome.finding()
                    .worstHighlight()
                    .map(Highlight::value)
                    .filter(Double::isFinite)
                    .ifPresent(value -> numbers.put(outcome.id(), value));
        }
        runs.put(run, numbers);
        while (runs.size() > MOST_RUNS) {
            runs.pollFirstEntry();
        }
    }

    private void read(Path file) throws IOException {
        for (JsonNode run : Json.readIfSound(file)) {
            Map<String, Double> numbers = new TreeMap<>();
            run.path("data").properties().stream()
                    .filter(number -> number.getValue().isNumber())
                    .forEach(number ->
                            numbers.put(number.getKey(), number.getValue().asDouble()));
            runs.put(run.path("buildOrder").asLong(), numbers);
        }
    }

    void save(Path report) throws IOException {
        ArrayNode newestFirst = Json.object().arrayNode();
        runs.descendingMap().forEach((run, numbers) -> {
            ObjectNode data = newestFirst.addObject().put("buildOrder", run).putObject("data");
            numbers.forEach(data::put);
        });
        Files.writeString(report.resolve(FILE), newestFirst.toString());
    }

    /** A check's numbers from old to new, as text; empty if no earlier run has one. */
    String of(String check) {
        List<String> numbers = runs.values().stream()
                .map(run -> run.get(check))
                .filter(Objects::nonNull)
                .map(number -> Numbers.brief(number, 4))
                .toList();
        return numbers.size() < 2
                ? ""
                : String.join(" → ", numbers.subList(Math.max(0, numbers.size() - 8), numbers.size()));
    }

    /** For each table of drifts or orders, a plot that follows the worst check of each row back through the runs. */
    List<Plot> plots(FirstScreen screen) {
        List<Plot> plots = new ArrayList<>();
        for (FirstScreen.Part part : screen.parts()) {
            if (part.question() != Question.PUBLISHED) {
                part.tables().forEach(table -> plots.add(plot(table, part.question() == Question.ORDER)));
            }
        }
        plots.removeIf(plot -> plot.series().isEmpty());
        return runs.size() < 2 ? List.of() : plots;
    }

    private Plot plot(LinkedTable table, boolean orders) {
        Plot plot = orders
                ? Plot.of("Orders: " + table.title(), "run", "observed order")
                : Plot.of("Drift: " + table.title(), "run", "worst drift in ε").logY();
        // An order that changed matters more than one that a shock holds down in every run.
        Comparator<String> lessTelling = Comparator.comparingDouble(check -> spread(check, orders));
        List<String> checks = table.rows().stream()
                .flatMap(row ->
                        row.stream().map(LinkedTable.Entry::check).filter(Objects::nonNull).max(lessTelling).stream())
                .filter(check -> runs.values().stream().anyMatch(run -> run.containsKey(check)))
                .sorted(lessTelling.reversed())
                .limit(MOST_LINES)
                .sorted(Comparator.comparing(this::label))
                .toList();
        for (String check : checks) {
            plot = plot.with(series(check));
        }
        return plot;
    }

    private double spread(String check, boolean orders) {
        var range = runs.values().stream()
                .map(run -> run.get(check))
                .filter(Objects::nonNull)
                .mapToDouble(number -> orders ? number : StrictMath.log1p(number))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private String label(String check) {
        return Objects.requireNonNull(outcomes.get(check))
                .finding()
                .worstHighlight()
                .map(highlight -> highlight.scheme() + ", " + highlight.column())
                .orElse(check);
    }

    private Series series(String check) {
        List<Map.Entry<Long, Map<String, Double>>> present = runs.entrySet().stream()
                .filter(run -> run.getValue().containsKey(check))
                .toList();
        return Series.lineWithMarkers(
                label(check),
                present.stream().mapToDouble(Map.Entry::getKey).toArray(),
                present.stream()
                        .mapToDouble(run -> run.getValue().getOrDefault(check, Double.NaN))
                        .toArray());
    }
}
