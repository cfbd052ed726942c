package org.equipoise.verification.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.measures.Measure;
import org.equipoise.verification.runs.measures.Observation;
import org.equipoise.verification.runs.measures.Quantity;
import org.equipoise.verification.runs.measures.Window;
import org.equipoise.verification.shards.Fingerprint;

/**
 * One run of a sweep. It is a check, so that it is scheduled, and its breakdown or NaN is reported, as any check's is.
 *
 * @param key a fingerprint of all that the run's result depends on
 * @param known the measures that the columns need and that take no run
 */
record SweepPoint(List<Setting> settings, Run run, String key, List<Quantity> columns, Map<Measure, Double> known)
        implements Check {
    /** Refuses a wrong setting or measure now, before anything has run. */
    static SweepPoint of(List<Setting> settings, Case setup, List<String> measures, String program) {
        List<Quantity> columns = new ArrayList<>();
        Map<Measure, Double> known = new EnumMap<>(Measure.class);
        for (String text : measures) {
            try {
                Quantity column = Quantity.parse(text, setup);
                column.measures().stream()
                        .filter(measure -> measure.source() == Measure.Source.CASE)
                        .forEach(measure -> known.put(measure, measure.predict(setup, setup.end())));
                columns.add(column);
            } catch (BadInputException e) {
                throw new BadInputException("--measure " + text + ": " + e.getMessage(), e);
            }
        }
        String key = Fingerprint.of(List.of(), List.of(program, setup.settings().toString()));
        return new SweepPoint(settings, Run.of(setup), key, columns, known);
    }

    PlannedCheck planned() {
        Case setup = run.setup();
        CheckInfo info = new CheckInfo(
                title(),
                title(),
                setup.name(),
                setup.title(),
                setup.model().name(),
                Sweep.COMMAND,
                Tier.FULL,
                Category.BROKE_DOWN,
                setup.settings(),
                run.cost(),
                "");
        return new PlannedCheck(info, this);
    }

    @Override
    public List<Run> runs() {
        return List.of(run);
    }

    @Override
    public Finding evaluate(Results results) {
        Observation seen =
                new Observation(results.of(run).last(), Observation.steadyState(run.setup()), null, Window.ALL);
        return Finding.of(true, "")
                .withMeasurements(measuresOfRun().stream()
                        .map(measure -> Measurement.of(measure.toString(), seen.of(measure)))
                        .toList());
    }

    @Override
    public String title() {
        return settings.stream().map(Setting::toString).collect(joining(" "));
    }

    boolean needsRun() {
        return columns.stream().anyMatch(Quantity::needsRun);
    }

    /** Every measure of a run is taken, so that other columns can be asked for later. */
    List<Measure> measuresOfRun() {
        return Stream.of(Measure.values())
                .filter(measure -> measure.comesFromRunOf(run.setup().model()))
                .toList();
    }

    SweepTable.Row row(Map<String, Double> measured) {
        List<Double> values = columns.stream()
                .map(column -> column.of(
                        measure -> known.getOrDefault(measure, measured.getOrDefault(measure.toString(), Double.NaN))))
                .toList();
        return new SweepTable.Row(title(), texts(), values, "");
    }

    SweepTable.Row failedRow(String failure) {
        return new SweepTable.Row(title(), texts(), row(Map.of()).values(), failure);
    }

    private List<String> texts() {
        return settings.stream().map(Setting::text).toList();
    }
}
