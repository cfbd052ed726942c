package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.files.DriftStudy.Snapshots;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;

/** The JSON, table, numbers and plots of a study of drift. Runs are given from coarse to fine. */
final class DriftViews {
    private DriftViews() {}

    static void describe(ColumnDrift drift, Map<String, Double> orders, ObjectNode json) {
        json.put("name", drift.name);
        json.set("mean", Json.number(drift.norms.mean()));
        json.set("max", Json.number(drift.norms.max()));
        json.set("epsilons", Json.number(drift.epsilons()));
        json.set("order", Json.number(orders.getOrDefault(drift.name, Double.NaN)));
        json.set("scale", Json.number(drift.scale.value()));
        json.set("allowed", Json.number(drift.allowed));
        json.put("verdict", drift.balance.toString());
    }

    static TextTable table(List<Snapshots> runs, Map<String, Double> orders) {
        List<List<String>> rows = new ArrayList<>();
        for (Snapshots run : runs) {
            for (ColumnDrift drift : run.drifts()) {
                double order = run.equals(runs.get(runs.size() - 1))
                        ? orders.getOrDefault(drift.name, Double.NaN)
                        : Double.NaN;
                rows.add(List.of(
                        drift.name,
                        String.valueOf(drift.departure.field.grid.rows()),
                        Numbers.scientific(drift.norms.mean(), 4),
                        Numbers.scientific(drift.norms.max(), 4),
                        Numbers.brief(drift.scale.value(), 3),
                        Numbers.brief(drift.epsilons(), 3),
                        Double.isNaN(order) ? "" : Numbers.fixed(order, 3),
                        drift.balance.toString()));
            }
        }
        return new TextTable(List.of("column", "rows", "mean", "max", "size", "epsilons", "order", "verdict"), rows);
    }

    static List<String> inferences(List<Snapshots> runs) {
        Snapshots finest = runs.get(runs.size() - 1);
        List<String> all = new ArrayList<>(List.of(finest.end().placement()));
        runs.stream()
                .filter(run ->
                        run.start().time().isPresent() && run.end().time().isPresent())
                .map(run -> "the time goes from " + run.start().time().orElseThrow() + " to "
                        + run.end().time().orElseThrow())
                .distinct()
                .forEach(all::add);
        for (ColumnDrift drift : finest.drifts()) {
            if (drift.scale.guessed()) {
                all.add("the size of " + drift.name + " is " + drift.scale);
            }
            drift.departure
                    .field
                    .likelyFill()
                    .ifPresent(
                            fill -> all.add(Numbers.exact(fill) + " does not count towards the size of " + drift.name));
        }
        return all;
    }

    static List<Measurement> measurements(List<Snapshots> runs) {
        return runs.stream()
                .flatMap(run -> run.drifts().stream()
                        .map(drift -> Measurement.error(
                                "max drift of " + drift.name + ", " + run.end().rows() + " rows",
                                drift.norms.max(),
                                drift.scale.value() * drift.epsilon / Math.ulp(1.0))))
                .toList();
    }

    /** One panel for each of the columns that moved most. */
    static Figure plots(List<Snapshots> runs) {
        List<Plot> panels = new ArrayList<>();
        List<ColumnDrift> shown = runs.get(runs.size() - 1).drifts().stream()
                .sorted(Comparator.comparingDouble(ColumnDrift::epsilons).reversed())
                .limit(4)
                .toList();
        for (ColumnDrift column : shown) {
            Plot plot = Plot.of("Drift of " + column.name, column.departure.axisLabel(), "|end − start|")
                    .logY();
            for (Snapshots run : runs) {
                for (ColumnDrift drift : run.drifts()) {
                    plot = drift.name.equals(column.name)
                            ? plot.with(drift.departure.series(run.end().rows() + " rows"))
                            : plot;
                }
            }
            panels.add(plot.with(Guide.horizontal(column.allowed, "allowed")));
        }
        return Figure.of(panels);
    }
}
