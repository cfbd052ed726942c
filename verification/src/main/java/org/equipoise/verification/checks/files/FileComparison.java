package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.jspecify.annotations.Nullable;

/** How to compare a table with its reference. With no {@code columns}, every column of the reference is compared. */
public record FileComparison(
        List<String> columns,
        List<String> referenceColumns,
        @Nullable String coordinate,
        @Nullable String referenceCoordinate,
        Tolerances tolerances,
        boolean interpolate) {
    private static final int MOST_PLOTTED = 6;

    public FileFinding of(DataTable fileTable, DataTable referenceTable, Consumer<String> notes) {
        Optional<Column> ownPlace = Coordinates.find(fileTable, coordinate);
        Optional<Column> theirPlace =
                Coordinates.find(referenceTable, referenceCoordinate == null ? coordinate : referenceCoordinate);
        // If the files are equally wide and only one has a clear coordinate, the same column is the other's too.
        if (coordinate == null
                && fileTable.columns().size() == referenceTable.columns().size()) {
            Optional<Integer> number = theirPlace
                    .map(Column::number)
                    .or(() -> Coordinates.find(fileTable, null).map(Column::number));
            ownPlace = ownPlace.or(() -> number.map(n -> fileTable.columns().get(n - 1)));
            theirPlace =
                    theirPlace.or(() -> number.map(n -> referenceTable.columns().get(n - 1)));
        }
        Rows file = Rows.of(fileTable, ownPlace);
        Rows reference = Rows.of(referenceTable, theirPlace);
        if (file.ordered() != reference.ordered() && ownPlace.isPresent() && theirPlace.isPresent()) {
            file = new Rows(fileTable, ownPlace.get(), false);
            reference = new Rows(referenceTable, theirPlace.get(), false);
        }
        List<String> lacking = new ArrayList<>();
        List<ColumnPair> pairs = columns.isEmpty() && referenceColumns.isEmpty()
                ? ColumnPair.all(file, reference, lacking, notes)
                : ColumnPair.named(file.table(), reference.table(), columns, referenceColumns);
        Overlay overlay = Overlay.of(file, reference, interpolate);
        Function<ColumnPair, Tolerances.Rule> rules = tolerances.rules(file.table(), reference.table());
        List<ColumnComparison> results = pairs.stream()
                .map(pair -> new ColumnComparison(overlay, pair, rules.apply(pair)))
                .toList();
        Judgement judgement = judge(overlay, results, lacking);
        String title = fileTable.file() + " against " + referenceTable.file();
        return new FileFinding(
                title,
                judgement,
                results.stream().mapToDouble(result -> result.norms.max()).max().orElse(Double.NaN),
                0,
                results.stream()
                        .map(result -> result.name + ": " + result.tolerance)
                        .collect(Collectors.joining("; ")),
                table(results),
                json(judgement, overlay, results, lacking),
                () -> figure(title, results));
    }

    private static Judgement judge(Overlay overlay, List<ColumnComparison> results, List<String> lacking) {
        List<String> faults = new ArrayList<>();
        overlay.file.misplaced().ifPresent(faults::add);
        overlay.reference.misplaced().ifPresent(faults::add);
        if (overlay.missing.length > 0) {
            faults.add("the file lacks " + overlay.missing.length + " of the reference's " + overlay.reference.count()
                    + " rows, first " + overlay.reference.describe(overlay.missing[0]));
        }
        if (!lacking.isEmpty()) {
            faults.add("the file has no column for " + String.join(", ", lacking) + "; choose columns with --column");
        }
        results.stream()
                .filter(result -> result.failures > 0)
                .forEach(result -> faults.add(
                        result.worst + (result.failures == 1 ? "" : " (the worst of " + result.failures + " cells)")));
        if (!faults.isEmpty()) {
            return new Judgement(false, "failed: " + String.join("\nfailed: ", faults));
        }
        long cells = results.stream().mapToLong(result -> result.compared).sum();
        if (cells == 0) {
            throw new BadInputException(overlay.reference.table().file() + ": there is no value to compare with");
        }
        return new Judgement(true, "passed: " + (cells == 1 ? "the one cell agrees" : "all " + cells + " cells agree"));
    }

    private static TextTable table(List<ColumnComparison> results) {
        return new TextTable(
                List.of("column", "status", "cells off", "mean |diff|", "max |diff|", "worst line", "tolerance"),
                results.stream()
                        .map(result -> List.of(
                                result.name,
                                FileFinding.status(result.failures == 0),
                                Integer.toString(result.failures),
                                Numbers.scientific(result.norms.mean(), 4),
                                Numbers.scientific(result.norms.max(), 4),
                                result.worstLine == 0 ? "" : Integer.toString(result.worstLine),
                                result.tolerance))
                        .toList());
    }

    private static ObjectNode json(
            Judgement judgement, Overlay overlay, List<ColumnComparison> results, List<String> lacking) {
        ObjectNode json = Json.object()
                .put("status", FileFinding.status(judgement.held()))
                .put("message", judgement.reason())
                .put("missing_rows", overlay.missing.length);
        lacking.forEach(json.putArray("missing_columns")::add);
        ArrayNode columns = json.putArray("columns");
        for (ColumnComparison result : results) {
            ObjectNode column = columns.addObject()
                    .put("name", result.name)
                    .put("status", FileFinding.status(result.failures == 0))
                    .put("cells", result.compared)
                    .put("failures", result.failures);
            column.set("mean", Json.number(result.norms.mean()));
            column.set("l2", Json.number(result.norms.l2()));
            column.set("max", Json.number(result.norms.max()));
            column.set(
                    "worst",
                    result.worstRow == 0
                            ? json.nullNode()
                            : Json.object().put("row", result.worstRow).put("line", result.worstLine));
        }
        return json;
    }

    private static Figure figure(String title, List<ColumnComparison> results) {
        List<Plot> plots = results.stream()
                .sorted(Comparator.comparing(result -> result.failures == 0))
                .limit(MOST_PLOTTED)
                .flatMap(result -> result.plots().stream())
                .toList();
        return plots.isEmpty() ? Figure.of(Plot.of(title, "", "")) : Figure.of(plots);
    }
}
