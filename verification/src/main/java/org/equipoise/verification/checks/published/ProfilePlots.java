package org.equipoise.verification.checks.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.measures.Observation;
import org.equipoise.verification.runs.measures.Window;

/** The profiles of all the runs together, in one panel for each time, and again magnified. */
final class ProfilePlots {
    private final List<ExperimentRun> trials;
    private final String variable;
    private final List<Double> times;
    private final Window zoom;
    private final List<Double> zoomTimes;
    private final boolean logarithmic;
    private final boolean departure;
    private final boolean showsState;

    ProfilePlots(Section keys, List<ExperimentRun> trials) {
        keys.allowOnly("name", "variable", "at", "zoom", "zoom_at", "log", "departure", "show_state");
        ExperimentRun first = trials.get(0);
        this.trials = trials;
        this.variable = keys.has("variable")
                ? keys.choice("variable", first.setup().model().variables(), Function.<String>identity())
                : first.setup().theory().velocity();
        for (ExperimentRun trial : trials) {
            trial.times(keys, "at");
            trial.times(keys, "zoom_at");
        }
        this.times = keys.has("at")
                ? first.times(keys, "at")
                : Stream.of(
                                List.of(0.0),
                                first.run().snapshotTimes(),
                                List.of(first.setup().end()))
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
        if (keys.has("zoom_at") && !keys.has("zoom")) {
            throw keys.error("zoom_at", "say in 'zoom' which radii to magnify");
        }
        this.zoom = Window.read(keys, "zoom", first.setup().mesh());
        this.zoomTimes = keys.has("zoom") ? first.times(keys, "zoom_at") : List.of();
        this.logarithmic = keys.flag("log", false);
        this.departure = keys.flag("departure", false);
        this.showsState = keys.flag("show_state", !departure);
    }

    List<Plot> panels(Results results) {
        return Stream.concat(
                        times.stream().map(time -> panel(results, time, Window.ALL, "")),
                        zoomTimes.stream().map(time -> panel(results, time, zoom, ", magnified")))
                .toList();
    }

    private Plot panel(Results results, double time, Window window, String remark) {
        // Runs may end at different times, and the last panel shows where each of them ends.
        boolean atEnd = time == trials.get(0).setup().end();
        boolean sameTime =
                !atEnd || trials.stream().allMatch(trial -> trial.setup().end() == time);
        String shown = departure ? variable + " − " + variable + "*" : variable;
        Plot plot = Plot.of(
                shown + (sameTime ? " at t = " + Numbers.brief(time, 6) : " at the end") + remark,
                trials.get(0).setup().theory().coordinate(),
                shown);
        Set<Object> drawn = new HashSet<>();
        List<Series> references = new ArrayList<>();
        for (ExperimentRun trial : trials) {
            double when = atEnd ? trial.setup().end() : time;
            String label = trial.label().isEmpty() ? "computed" : trial.label();
            plot = plot.with(series(label, ExperimentRun.profileAt(trial.run(), results, when), trial, window));
            Run reference = trial.reference();
            Case state = trial.state().unperturbed();
            if (reference != null && drawn.add(reference.key())) {
                String name = "reference, " + reference.setup().mesh().cells() + " cells";
                references.add(series(name, ExperimentRun.profileAt(reference, results, when), trial, window)
                        .asReference());
            } else if (reference == null && showsState) {
                Profile steady = Observation.steadyState(state);
                if (drawn.add(state.initialData())) {
                    references.add(series(references.isEmpty() ? nameOfState(trial) : "", steady, trial, window)
                            .asReference());
                }
            }
        }
        for (Series reference : references) {
            plot = plot.with(reference);
        }
        return logarithmic ? plot.logY() : plot;
    }

    private static String nameOfState(ExperimentRun trial) {
        if (!trial.state().equals(trial.setup())) {
            return "expected state";
        }
        return trial.state().unperturbed().equals(trial.setup()) ? "initial" : "unperturbed";
    }

    private Series series(String name, Profile profile, ExperimentRun trial, Window window) {
        double[] values = profile.values(variable);
        Mesh mesh = profile.mesh();
        if (departure) {
            Case state = trial.state();
            Problem onOwnMesh = new Problem(state.model(), mesh, state.initialData());
            double[] steady =
                    Observation.steadyState(state.withProblem(onOwnMesh)).values(variable);
            Arrays.setAll(values, cell -> values[cell] - steady[cell]);
        }
        return Series.line(name, window.crop(mesh, profile.radii()), window.crop(mesh, values));
    }
}
