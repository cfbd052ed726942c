package org.equipoise.verification.checks.published;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.measures.Observation;
import org.equipoise.verification.runs.measures.Quantity;
import org.equipoise.verification.runs.measures.Window;

/** Plots of formulas of measures. */
final class MeasurePlots {
    private MeasurePlots() {}

    /** One line for each run, through its sampled history. */
    static Function<Results, List<Plot>> overTime(Section keys, List<ExperimentRun> trials) {
        keys.allowOnly("name", "history", "log");
        List<Quantity> quantities = trials.stream()
                .map(trial -> Quantity.read(keys, "history", trial.setup(), false))
                .toList();
        String name = quantities.get(0).toString();
        boolean logarithmic = keys.flag("log", false);
        return results -> {
            Plot plot = Plot.of(name + " over time", "t", name);
            for (int i = 0; i < trials.size(); i++) {
                plot = plot.with(history(trials.get(i), quantities.get(i), results));
            }
            return List.of(logarithmic ? plot.logY() : plot);
        };
    }

    private static Series history(ExperimentRun trial, Quantity quantity, Results results) {
        List<Profile> history = results.of(trial.run()).history();
        Profile steady = Observation.steadyState(trial.state());
        return Series.line(
                trial.label(),
                history.stream().mapToDouble(Profile::time).toArray(),
                history.stream()
                        .mapToDouble(
                                profile -> trial.measure(quantity, new Observation(profile, steady, null, Window.ALL)))
                        .toArray());
    }

    /** One point for each run, at its end. */
    static Function<Results, List<Plot>> overRuns(Section keys, List<ExperimentRun> trials) {
        keys.allowOnly("name", "x", "y", "exact", "exact_label", "published", "log");
        Function<Results, double[]> x = atEnds(keys, "x", trials);
        Function<Results, double[]> y = atEnds(keys, "y", trials);
        Function<Results, double[]> exact = keys.has("exact") ? atEnds(keys, "exact", trials) : null;
        String exactLabel = keys.text("exact_label", "exact");
        Plot empty = Plot.of(keys.text("y") + " against " + keys.text("x"), keys.text("x"), keys.text("y"));
        Plot frame = keys.flag("log", false) ? empty.logLog() : empty;
        Section table = keys.section("published").allowOnly("table", "x", "y");
        Series published =
                keys.has("published") ? published(table, trials.get(0).file()) : null;
        return results -> {
            double[] abscissae = x.apply(results);
            Plot plot = frame.with(Series.lineWithMarkers("computed", abscissae, y.apply(results)));
            plot = published == null ? plot : plot.with(published);
            return List.of(
                    exact == null
                            ? plot
                            : plot.with(Series.line(exactLabel, abscissae, exact.apply(results))
                                    .asReference()));
        };
    }

    private static Function<Results, double[]> atEnds(Section keys, String key, List<ExperimentRun> trials) {
        List<Quantity> quantities =
                trials.stream().map(trial -> trial.quantity(keys, key)).toList();
        return results -> IntStream.range(0, trials.size())
                .mapToDouble(i -> trials.get(i).atEnd(quantities.get(i), results))
                .toArray();
    }

    private static Series published(Section keys, CaseFile file) {
        try {
            PublishedTable table = PublishedTable.read(file.sibling(keys, "table"));
            return Series.markers("published", column(table, keys.text("x")), column(table, keys.text("y")));
        } catch (BadInputException e) {
            throw keys.error(String.valueOf(e.getMessage()));
        }
    }

    private static double[] column(PublishedTable table, String name) {
        return table.rows().stream()
                .mapToDouble(row -> PublishedNumber.parse(table.cell(row.get(0), name))
                        .map(PublishedNumber::value)
                        .orElse(Double.NaN))
                .toArray();
    }
}
