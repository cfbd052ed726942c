package org.equipoise.verification.checks.order;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.checks.order.StudyResult.Level;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** A study's result as tables, sentences, JSON and plots. */
public record StudyViews(StudyResult result, Expectation expectation) {
    public String heading() {
        return result.setup().name() + " (" + result.setup().scheme() + ") at t = "
                + Numbers.brief(result.setup().end(), 6) + ": errors against " + result.reference();
    }

    /** For each variable, its errors and orders in the three norms, and the cost. */
    public List<TextTable> tables() {
        return result.variables().stream()
                .map(variable -> table(List.of(variable)))
                .toList();
    }

    /** All variables side by side, with digits that read back exactly and a name for every column. */
    public TextTable data() {
        List<String> header = new ArrayList<>(List.of(result.meshes().countsCells() ? "cells" : "cfl"));
        Map<String, Convergence> series = series(result.variables());
        series.keySet().stream()
                .map(name -> name.replace(' ', '_'))
                .forEach(name -> header.addAll(List.of(name, name + "_order")));
        header.add("cell_stages");
        List<List<String>> rows = new ArrayList<>();
        for (int level = 0; level < result.levels().size(); level++) {
            List<String> row = new ArrayList<>(List.of(result.meshes().label(level)));
            for (Convergence errors : series.values()) {
                double order = level == 0 ? Double.NaN : errors.orders().get(level - 1);
                row.add(Numbers.exact(errors.given().get(level)));
                row.add(Double.isNaN(order) ? "" : Numbers.exact(order));
            }
            row.add(result.hasCost() ? String.valueOf(result.levels().get(level).cost()) : "");
            rows.add(row);
        }
        return new TextTable(header, rows);
    }

    private TextTable table(List<String> variables) {
        TextTable errors = ConvergenceViews.table(series(variables));
        List<String> header = withCost(errors.header(), "cell-stages");
        header.set(0, result.meshes().countsCells() ? "cells" : "CFL");
        List<List<String>> rows = new ArrayList<>();
        for (Level level : result.levels()) {
            rows.add(withCost(errors.rows().get(rows.size()), String.valueOf(level.cost())));
        }
        return new TextTable(header, rows);
    }

    private List<String> withCost(List<String> row, String cost) {
        return Stream.concat(row.stream(), Stream.of(cost).filter(cell -> result.hasCost()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Map<String, Convergence> series(List<String> variables) {
        Map<String, Convergence> series = new LinkedHashMap<>();
        for (String variable : variables) {
            for (Norm norm : Norm.values()) {
                series.put(variable + " " + norm, result.errors(variable, norm));
            }
        }
        return series;
    }

    /** The reference's own error, the Richardson estimate with its GCI, and the fallbacks, where they apply. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (result.ownError("v") != 0) {
            notes.add(result.variables().stream()
                    .map(variable -> Numbers.brief(result.ownError(variable), 2) + " in " + variable)
                    .collect(Collectors.joining(" and ", "The reference's own mean error is about ", ".")));
        }
        result.extrapolation().ifPresent(means -> notes.add(richardson(means)));
        if (result.fallbacks() > 0) {
            notes.add("The runs took " + result.fallbacks() + " fallbacks, which can lower the order.");
        }
        return notes;
    }

    private String richardson(Convergence means) {
        String subject = "Mean " + (result.variables().size() == 1 ? "v" : "energy density V0") + " over the mesh: "
                + Numbers.brief(Study.meanOf(result.finest().profile()), 10);
        return Double.isNaN(means.extrapolated())
                ? subject + "; no Richardson estimate (" + means.verdict() + ")."
                : subject + "; Richardson estimate " + Numbers.brief(means.extrapolated(), 10) + " (" + means.verdict()
                        + ", order " + Numbers.fixed(means.order(), 2) + "), GCI " + Numbers.brief(means.gci(), 2)
                        + ".";
    }

    /** The promised fields are those of v, unless only the density misses the expectation. */
    public ObjectNode json() {
        Judgement judgement = expectation.judge(result);
        String shown = judgement.held() ? "v" : expectation.decisive(result);
        ObjectNode json = ConvergenceViews.json(result.errors(shown, expectation.norm()));
        Optional<Convergence> means = result.extrapolation();
        json.set(
                "extrapolated", Json.number(means.map(Convergence::extrapolated).orElse(Double.NaN)));
        json.set("gci", Json.number(means.map(Convergence::gci).orElse(Double.NaN)));
        json.put("variable", shown).put("norm", expectation.norm().toString());
        json.put("held", judgement.held()).put("reason", judgement.reason());
        json.put("reference", result.reference()).put("warning", result.doubt().orElse(null));
        if (result.meshes().countsCells()) {
            ArrayNode cells = json.putArray("cells");
            result.levels().forEach(level -> cells.add(level.profile().mesh().cells()));
        } else {
            json.set("cfl", Json.numbers(result.meshes().sizes()));
        }
        ArrayNode costs = json.putArray("cell_stages");
        result.levels().forEach(level -> costs.add(result.hasCost() ? Long.valueOf(level.cost()) : null));
        json.put("fallbacks", result.fallbacks());
        ObjectNode variables = json.putObject("variables");
        for (String variable : result.variables()) {
            ObjectNode norms = variables.putObject(variable);
            norms.set("reference_error", Json.number(result.ownError(variable)));
            for (Norm norm : Norm.values()) {
                norms.set(
                        norm.toString(),
                        ConvergenceViews.json(result.errors(variable, norm)).without(List.of("extrapolated", "gci")));
            }
        }
        return json;
    }

    /** For each variable, its errors against the resolution, with slope guides, and against the cost. */
    public Figure figure() {
        List<Plot> panels = new ArrayList<>();
        for (String variable : result.variables()) {
            panels.add(errorPlot("Error of " + variable, result, series(List.of(variable))));
            Plot cost = costPlot("Error of " + variable + " against cost", "error");
            for (Norm norm : Norm.values()) {
                cost = cost.with(againstCost(variable + " " + norm, result, variable, norm));
            }
            if (result.hasCost()) {
                panels.add(cost);
            }
        }
        return Figure.of(panels);
    }

    /** The decisive variable's errors against the resolution, and where they lie at the finest level. */
    Figure evidence() {
        String variable = expectation.decisive(result);
        Level finest = result.finest();
        double[] errors = finest.profile().values(variable);
        double[] expected = finest.expected().values(variable);
        Arrays.setAll(errors, cell -> errors[cell] - expected[cell]);
        return Figure.of(
                errorPlot("Error of " + variable, result, series(List.of(variable))),
                Plot.of("Where it lies in the finest run", "r", "error of " + variable)
                        .with(Series.line("", finest.profile().radii(), errors)));
    }

    static Plot errorPlot(String title, StudyResult result, Map<String, Convergence> series) {
        Plot plot = ConvergenceViews.plot(title, series);
        String xLabel = result.meshes().countsCells() ? "cells" : "CFL number";
        return new Plot(title, xLabel, plot.yLabel(), true, true, plot.series(), plot.guides());
    }

    static Plot costPlot(String title, String yLabel) {
        return Plot.of(title, "cell-stages", yLabel).logLog();
    }

    static Series againstCost(String name, StudyResult result, String variable, Norm norm) {
        return Series.lineWithMarkers(
                name,
                result.levels().stream().mapToDouble(Level::cost).toArray(),
                result.levels().stream()
                        .mapToDouble(level -> level.error(variable).get(norm))
                        .toArray());
    }
}
