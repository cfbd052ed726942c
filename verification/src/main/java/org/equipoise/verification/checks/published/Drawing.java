package org.equipoise.verification.checks.published;

import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/** One {@code [[check.figure]]}. */
record Drawing(String name, Function<Results, List<Plot>> panels) {
    /** Those that the check asks for, or else the profiles at its times. */
    static List<Drawing> all(Section keys, List<ExperimentRun> trials) {
        List<Section> tables = keys.has("figure") ? keys.sections("figure") : List.of(keys.section("figure"));
        return tables.stream().map(table -> read(table, trials)).toList();
    }

    private static Drawing read(Section keys, List<ExperimentRun> trials) {
        if (keys.has("history")) {
            return new Drawing(keys.text("name", "History"), MeasurePlots.overTime(keys, trials));
        }
        if (keys.has("x") || keys.has("y")) {
            return new Drawing(keys.text("name", "Measures"), MeasurePlots.overRuns(keys, trials));
        }
        return new Drawing(keys.text("name", "Profiles"), new ProfilePlots(keys, trials)::panels);
    }

    Attachment attachment(Results results) {
        List<Plot> plots = panels.apply(results);
        return Attachment.figure(name, () -> Figure.of(plots));
    }
}
