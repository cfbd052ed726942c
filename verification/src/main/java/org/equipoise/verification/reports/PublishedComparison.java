package org.equipoise.verification.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.equipoise.verification.io.Escape.markdown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.published.PublishedCell;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;

/** paper.md: each published number beside ours. It holds no times, so it changes only when a result does. */
final class PublishedComparison {
    private static final List<String> HEADER =
            List.of("row", "column", "published", "ours", "verdict", "flux", "boundaries");

    private PublishedComparison() {}

    static void write(List<Outcome> outcomes, Path folder) throws IOException {
        Optional<String> headline = headline(outcomes);
        if (headline.isPresent()) {
            StringBuilder out = new StringBuilder("# Published numbers beside ours\n\n" + headline.get() + ".\n");
            byTable(outcomes).forEach((title, cells) -> out.append(section(title, cells)));
            Files.writeString(folder.resolve("paper.md"), out);
        }
    }

    /** How many published numbers ended each way; empty if no check has one. */
    static Optional<String> headline(List<Outcome> outcomes) {
        List<Outcome> all =
                byTable(outcomes).values().stream().flatMap(List::stream).toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of("Of " + all.size() + " published numbers, " + count(all, "matches")
                        + " are matched to their digits, " + count(all, "within tolerance")
                        + " are within a wider tolerance, "
                        + count(all, "at or below") + " are rounding errors that ours are at or below, "
                        + count(all, "differs") + " are known to differ, and " + count(all, "FAILED") + " fail");
    }

    private static String section(String title, List<Outcome> cells) {
        TextTable table = new TextTable(
                HEADER, cells.stream().map(PublishedComparison::row).toList());
        StringBuilder out = new StringBuilder("\n## " + markdown(title) + "\n\n" + table.markdown());
        cells.stream()
                .map(PublishedComparison::cell)
                .filter(cell -> !cell.reason().isEmpty())
                .collect(groupingBy(Published::reason, LinkedHashMap::new, toList()))
                .forEach((reason, alike) ->
                        out.append("\n**" + markdown(names(alike)) + ".** " + markdown(reason) + "\n"));
        cells.stream()
                .filter(PublishedComparison::isWidened)
                .collect(groupingBy(
                        outcome -> outcome.finding().tolerance().replaceFirst("^\\S+ ±", "±"),
                        LinkedHashMap::new,
                        mapping(PublishedComparison::cell, toList())))
                .forEach((tolerance, alike) ->
                        out.append("\n**" + markdown(names(alike)) + ".** Tolerance " + markdown(tolerance) + ".\n"));
        return out.toString();
    }

    private static boolean isWidened(Outcome outcome) {
        String tolerance = outcome.finding().tolerance();
        return !cell(outcome).isBound() && !tolerance.isEmpty() && !tolerance.endsWith(PublishedCell.FROM_DIGITS);
    }

    /** Each column, and its rows. */
    private static String names(List<Published> cells) {
        return cells.stream()
                .collect(groupingBy(Published::column, LinkedHashMap::new, mapping(Published::row, joining(", "))))
                .entrySet()
                .stream()
                .map(column -> column.getKey() + ": " + column.getValue())
                .collect(joining("; "));
    }

    private static Map<String, List<Outcome>> byTable(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.finding().published() != null)
                .collect(groupingBy(outcome -> cell(outcome).table(), TreeMap::new, toList()));
    }

    private static List<String> row(Outcome outcome) {
        Published cell = cell(outcome);
        String ours = Numbers.brief(outcome.finding().measured(), cell.isBound() ? 3 : 7);
        Map<String, String> settings = outcome.check().settings();
        String boundaries = Stream.of("scheme.inner_boundary", "scheme.outer_boundary")
                .filter(settings::containsKey)
                .map(settings::get)
                .collect(joining(", "));
        String flux = settings.getOrDefault("scheme.flux", "");
        return List.of(cell.row(), cell.column(), cell.printed(), ours, verdict(outcome), flux, boundaries);
    }

    private static long count(List<Outcome> cells, String verdict) {
        return cells.stream()
                .map(PublishedComparison::verdict)
                .filter(verdict::equals)
                .count();
    }

    private static String verdict(Outcome outcome) {
        if (outcome.status() == Status.PASSED) {
            if (isWidened(outcome)) {
                return "within tolerance";
            }
            return cell(outcome).isBound() ? "at or below" : "matches";
        }
        return outcome.status() == Status.DIFFERS ? "differs" : "FAILED";
    }

    private static Published cell(Outcome outcome) {
        return Objects.requireNonNull(outcome.finding().published());
    }
}
