package org.equipoise.verification.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.equipoise.verification.analysis.Convergence.Kind;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** The JSON, table and plot of a convergence study. Series are given by name, in the order to be shown. */
public final class ConvergenceViews {
    private ConvergenceViews() {}

    /** The fields that {@code order} and {@code converge} both print. Each adds its own. */
    public static ObjectNode json(Convergence study) {
        ObjectNode json = Json.object().put("verdict", study.verdict().toString());
        json.set("order", Json.number(study.order()));
        json.set("orders", Json.numbers(study.orders()));
        json.set("errors", study.kind() == Kind.VALUES ? json.nullNode() : Json.numbers(study.given()));
        json.set("extrapolated", Json.number(study.extrapolated()));
        json.set("gci", Json.number(study.gci()));
        return json;
    }

    /** One row for each mesh; each series gets a column, and one for its orders. All must have the same meshes. */
    public static TextTable table(Map<String, Convergence> studies) {
        return table(studies, false);
    }

    /** The same table for other programs: the digits read back exactly, and every column has a name of its own. */
    public static TextTable exactTable(Map<String, Convergence> studies) {
        return table(studies, true);
    }

    private static TextTable table(Map<String, Convergence> studies, boolean exact) {
        Meshes meshes = studies.values().iterator().next().meshes();
        List<String> header = new ArrayList<>(List.of(meshes.countsCells() ? "cells" : "h"));
        for (String name : studies.keySet()) {
            String word = name.replace(' ', '_');
            header.addAll(exact ? List.of(word, word + "_order") : List.of(name, "order"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (int mesh = 0; mesh < meshes.count(); mesh++) {
            List<String> row = new ArrayList<>(List.of(meshes.label(mesh)));
            for (Convergence study : studies.values()) {
                // The lists end at the finest mesh, so a shorter one leaves the first rows empty.
                int given = mesh - meshes.count() + study.given().size();
                int ordered = mesh - meshes.count() + study.orders().size();
                double order = ordered < 0 ? Double.NaN : study.orders().get(ordered);
                row.add(given < 0 ? "" : format(study.kind(), study.given().get(given), exact));
                row.add(Double.isNaN(order) ? "" : exact ? Numbers.exact(order) : Numbers.fixed(order, 3));
            }
            rows.add(row);
        }
        return new TextTable(header, rows);
    }

    private static String format(Kind kind, double number, boolean exact) {
        if (exact) {
            return Numbers.exact(number);
        }
        return kind == Kind.VALUES ? Numbers.brief(number, 12) : Numbers.scientific(number, 4);
    }

    /** For series of which no order is expected. Their guides are at the nearest whole orders. */
    public static Plot plot(String title, Map<String, Convergence> studies) {
        return plot(title, studies, name -> Double.NaN);
    }

    /**
     * The errors, or the changes between meshes, on log-log axes with slope guides.
     *
     * @param expected the order that each series should have, by its name, or NaN
     */
    public static Plot plot(String title, Map<String, Convergence> studies, ToDoubleFunction<String> expected) {
        Convergence first = studies.values().iterator().next();
        Meshes meshes = first.meshes();
        String yLabel = first.kind() == Kind.ERRORS ? "error" : "change from the coarser mesh";
        Plot plot = Plot.of(title, meshes.countsCells() ? "cells" : "h", yLabel).logLog();
        List<Double> guided = new ArrayList<>();
        for (Map.Entry<String, Convergence> entry : studies.entrySet()) {
            Convergence study = entry.getValue();
            plot = plot.with(series(entry.getKey(), study));
            double wanted = expected.applyAsDouble(entry.getKey());
            double nearest = study.order() < 0.75 ? 0.5 : Math.rint(study.order());
            double order = Double.isNaN(wanted) ? nearest : wanted;
            boolean hasSlope =
                    Double.isNaN(wanted) ? study.verdict() == Verdict.CONVERGES : study.verdict() != Verdict.ROUND_OFF;
            if (hasSlope && !guided.contains(order)) {
                guided.add(order);
                double slope = meshes.countsCells() ? -order / meshes.dimensions() : order;
                plot = plot.withSlope(slope, "order " + Numbers.brief(order));
            }
            if (study.verdict() == Verdict.STALLS && study.equals(first)) {
                plot = plot.with(Guide.horizontal(study.floor(), "floor " + Numbers.brief(study.floor())));
            }
        }
        return plot;
    }

    /** The errors, or the changes between meshes, against the mesh size. */
    private static Series series(String name, Convergence study) {
        double[] y = Arrays.stream(study.terms()).map(Math::abs).toArray();
        double[] x = study.meshes().sizes().stream()
                .skip(study.meshes().count() - y.length)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return Series.lineWithMarkers(name, x, y);
    }
}
