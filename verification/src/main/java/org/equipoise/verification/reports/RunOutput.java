package org.equipoise.verification.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** One run as CSV, as a figure and in a line. */
public record RunOutput(Case setup, RunResult result) {

    /** Comment lines with the settings, a header, and a row for each cell with digits that read back exactly. */
    public void writeCsv(Profile profile, Writer out) throws IOException {
        comment(out, "title", setup.title());
        for (Map.Entry<String, String> setting : setup.settings().entrySet()) {
            comment(out, setting.getKey(), setting.getValue());
        }
        comment(out, "time", Numbers.exact(profile.time()));
        if (profile.time() == result.last().time() && !isExternal()) {
            Fallbacks fallbacks = result.fallbacks();
            comment(out, "steps", String.valueOf(result.steps()));
            comment(out, "fallbacks.flattened_cells", String.valueOf(fallbacks.flattenedCells()));
            comment(out, "fallbacks.first_order_cells", String.valueOf(fallbacks.firstOrderCells()));
            comment(out, "fallbacks.halved_steps", String.valueOf(fallbacks.halvedSteps()));
            comment(out, "fallbacks.capped_cells", String.valueOf(fallbacks.cappedCells()));
        }
        List<String> variables = profile.model().variables();
        List<double[]> columns = variables.stream().map(profile::values).toList();
        out.write(setup.theory().coordinate() + "," + String.join(",", variables) + "\n");
        for (int cell = 0; cell < profile.mesh().cells(); cell++) {
            out.write(Numbers.exact(profile.mesh().centre(cell)));
            for (double[] column : columns) {
                out.write(',');
                out.write(Numbers.exact(column[cell]));
            }
            out.write('\n');
        }
    }

    /** A spreadsheet splits comments into cells too, so none may start with a sign that makes it a formula. */
    private static void comment(Writer out, String key, String value) throws IOException {
        out.write("# " + key + " = " + Escape.line(value).replaceAll("([,;\t][\\s\"]*)(?=[=+@-])", "$1'") + "\n");
    }

    /** Another program does not tell its steps or fallbacks. */
    private boolean isExternal() {
        return setup.extension(Runner.class).isPresent();
    }

    public String summary() {
        if (isExternal()) {
            return setup.mesh().cells() + " cells at t = "
                    + Numbers.exact(result.last().time());
        }
        Fallbacks fallbacks = result.fallbacks();
        return setup.mesh().cells() + " cells at t = "
                + Numbers.exact(result.last().time()) + " after " + result.steps()
                + " steps; "
                + (fallbacks.total() == 0
                        ? "no fallbacks"
                        : "fallbacks: " + fallbacks.flattenedCells() + " flattened cells, "
                                + fallbacks.firstOrderCells() + " first-order cells, " + fallbacks.halvedSteps()
                                + " halved steps, " + fallbacks.cappedCells() + " capped cells");
    }

    /** A panel for each variable. */
    public Figure figure() {
        List<Profile> later = new ArrayList<>(result.snapshots());
        later.removeIf(profile ->
                profile.time() == 0 || profile.time() == result.last().time());
        later.add(result.last());
        List<Plot> panels = new ArrayList<>();
        for (String variable : setup.model().variables()) {
            Plot plot = Plot.of(setup.title(), setup.theory().coordinate(), variable);
            for (Profile profile : later) {
                plot = plot.with(series(profile, variable));
            }
            panels.add(plot.with(series(result.initial(), variable).asReference()));
        }
        return new Figure(panels, 1);
    }

    private static Series series(Profile profile, String variable) {
        return Series.line("t = " + Numbers.brief(profile.time(), 6), profile.radii(), profile.values(variable));
    }
}
