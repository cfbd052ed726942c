package org.equipoise.verification.checks.order;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.checks.order.MeasuredStudy.Level;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** A study's result as tables, sentences, JSON and plots. */
public record StudyViews(MeasuredStudy result, Expectation expectation) {
    public String heading() {
        return result.setup().name() + " (" + result.setup().scheme() + ") at t = "
                + Numbers.brief(result.setup().end(), 6) + ": errors against " + result.reference();
    }

    /** For each variable, its errors and orders in the three norms, and the cost. */
    public List<TextTable> tables() {
        return result.errors().names().stream()
                .map(variable -> withSizes(ConvergenceViews.table(series(List.of(variable))), "CFL"))
                .map(table -> result.hasCost() ? withCost(table, "cell-stages") : table)
                .toList();
    }

    /** All variables side by side, with digits that read back exactly and a name for every column. */
    public TextTable data() {
        return withCost(
                withSizes(ConvergenceViews.exactTable(series(result.errors().names())), "cfl"), "cell_stages");
    }

    /** Renames the first column, which holds the cell counts or else the CFL numbers. */
    TextTable withSizes(TextTable errors, String cflHeading) {
        List<String> header = new ArrayList<>(errors.header());
        header.set(0, result.errors().meshes().countsCells() ? "cells" : cflHeading);
        return new TextTable(header, errors.rows());
    }

    private TextTable withCost(TextTable errors, String heading) {
        List<String> header = new ArrayList<>(errors.header());
        header.add(heading);
        List<List<String>> rows = new ArrayList<>();
        for (Level level : result.levels()) {
            List<String> row = new ArrayList<>(errors.rows().get(rows.size()));
            row.add(result.hasCost() ? String.valueOf(level.cost()) : "");
            rows.add(row);
        }
        return new TextTable(header, rows);
    }

    private Map<String, Convergence> series(List<String> variables) {
        Map<String, Convergence> series = new LinkedHashMap<>();
        for (String variable : variables) {
            for (Norm norm : Norm.values()) {
                series.put(variable + " " + norm, result.errors().convergence(variable, norm));
            }
        }
        return series;
    }

    /** The reference's own error, the Richardson estimate with its GCI, and the fallbacks, where they apply. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (result.ownError(result.errors().usualVariable()) != 0) {
            notes.add(result.errors().names().stream()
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
        String subject = "Mean "
                + (result.setup().model().variables().size() == 1
                        ? result.errors().names().get(0)
                        : result.setup().theory().fluid().isPresent()
                                ? "energy density V0"
                                : "of the first conserved variable")
                + " over the mesh: " + Numbers.brief(result.finest().mean(), 10);
        return Double.isNaN(means.extrapolated())
                ? subject + "; no Richardson estimate (" + means.verdict() + ")."
                : subject + "; Richardson estimate " + Numbers.brief(means.extrapolated(), 10) + " (" + means.verdict()
                        + ", order " + Numbers.fixed(means.order(), 2) + "), GCI " + Numbers.brief(means.gci(), 2)
                        + ".";
    }

    /** The fields at the top describe the usual variable, or the decisive one if the expectation is not met. */
    public ObjectNode json() {
        Judgement judgement = expectation.judge(result.errors());
        String shown = judgement.held() ? result.errors().usualVariable() : expectation.decisive(result.errors());
        ObjectNode json = ConvergenceViews.json(result.errors().convergence(shown, expectation.norm()));
        Optional<Convergence> means = result.extrapolation();
        json.set(
                "extrapolated", Json.number(means.map(Convergence::extrapolated).orElse(Double.NaN)));
        json.set("gci", Json.number(means.map(Convergence::gci).orElse(Double.NaN)));
        json.put("variable", shown).put("norm", expectation.norm().toString());
        json.put("held", judgement.held()).put("reason", judgement.reason());
        json.put("reference", result.reference()).put("warning", result.doubt().orElse(null));
        if (result.errors().meshes().countsCells()) {
            ArrayNode cells = json.putArray("cells");
            result.levels().forEach(level -> cells.add(level.profile().mesh().cells()));
        } else {
            json.set("cfl", Json.numbers(result.errors().meshes().sizes()));
        }
        ArrayNode costs = json.putArray("cell_stages");
        result.levels().forEach(level -> costs.add(result.hasCost() ? Long.valueOf(level.cost()) : null));
        json.put("fallbacks", result.fallbacks());
        ObjectNode variables = json.putObject("variables");
        for (String variable : result.errors().names()) {
            ObjectNode norms = variables.putObject(variable);
            norms.set("reference_error", Json.number(result.ownError(variable)));
            for (Norm norm : Norm.values()) {
                norms.set(
                        norm.toString(),
                        ConvergenceViews.json(result.errors().convergence(variable, norm))
                                .without(List.of("extrapolated", "gci")));
            }
        }
        return json;
    }

    /** For each variable, its errors against the resolution, with slope guides, and against the cost. */
    public Figure figure() {
        List<Plot> panels = new ArrayList<>();
        for (String variable : result.errors().names()) {
            panels.add(errorPlot(variable));
            Plot cost = costPlot("Error of " + variable + " against cost");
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
        String variable = expectation.decisive(result.errors());
        Level finest = result.finest();
        double[] errors = finest.profile().values(variable);
        double[] expected = finest.expected().values(variable);
        Arrays.setAll(errors, cell -> errors[cell] - expected[cell]);
        return Figure.of(
                errorPlot(variable),
                Plot.of(
                                "Where it lies in the finest run",
                                result.setup().theory().coordinate(),
                                "error of " + variable)
                        .with(Series.line("", finest.profile().radii(), errors)));
    }

    /** The judged errors of every variable and their orders, in few enough digits to read. */
    TextTable judged() {
        Map<String, Convergence> series = new LinkedHashMap<>();
        for (String variable : result.errors().names()) {
            series.put(
                    expectation.norm() + " error of " + variable,
                    result.errors().convergence(variable, expectation.norm()));
        }
        return withSizes(ConvergenceViews.table(series), "CFL");
    }

    /** The order that was asked for, or else the one that the scheme or its integrator is designed to have. */
    double expectedOrder() {
        Scheme scheme = result.setup().scheme();
        int design = result.errors().meshes().countsCells()
                ? scheme.order()
                : scheme.integrator().order();
        return Double.isNaN(expectation.order()) ? design : expectation.order();
    }

    private Plot errorPlot(String variable) {
        return errorPlot("Error of " + variable, result, series(List.of(variable)), name -> expectedOrder());
    }

    static Plot errorPlot(String title, MeasuredStudy result, Map<String, Convergence> series) {
        return errorPlot(title, result, series, name -> Double.NaN);
    }

    static Plot errorPlot(
            String title, MeasuredStudy result, Map<String, Convergence> series, ToDoubleFunction<String> expected) {
        Plot plot = ConvergenceViews.plot(title, series, expected);
        String xLabel = result.errors().meshes().countsCells() ? "cells" : "CFL number";
        return new Plot(title, xLabel, plot.yLabel(), true, true, plot.series(), plot.guides());
    }

    static Plot costPlot(String title) {
        return Plot.of(title, "cell-stages", "error").logLog();
    }

    static Series againstCost(String name, MeasuredStudy result, String variable, Norm norm) {
        return Series.lineWithMarkers(
                name, result.levels().stream().mapToDouble(Level::cost).toArray(), result.errorsOf(variable, norm));
    }
}
