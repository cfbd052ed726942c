package org.equipoise.verification.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.measures.Observation;
import org.equipoise.verification.runs.measures.Window;

/** A point as a check, so that it is scheduled, and its breakdown or NaN is reported, as any check's is. */
record Measuring(Point point) implements Check {
    static PlannedCheck planned(Point point) {
        Case setup = point.run().setup();
        CheckInfo info = new CheckInfo(
                point.name(),
                point.name(),
                setup.name(),
                setup.title(),
                setup.model().name(),
                Sweep.COMMAND,
                Tier.FULL,
                Category.BROKE_DOWN,
                setup.settings(),
                point.run().cost(),
                "");
        return new PlannedCheck(info, new Measuring(point));
    }

    static Map<String, Double> measures(Outcome outcome) {
        Map<String, Double> measures = new LinkedHashMap<>();
        outcome.finding().measurements().forEach(each -> measures.put(each.name(), each.value()));
        return measures;
    }

    @Override
    public String title() {
        return point.name();
    }

    @Override
    public List<Run> runs() {
        return List.of(point.run());
    }

    @Override
    public Finding evaluate(Results results) {
        Run run = point.run();
        Observation seen =
                new Observation(results.of(run).last(), Observation.steadyState(run.setup()), null, Window.ALL);
        return Finding.of(true, "")
                .withMeasurements(point.measuresOfRun().stream()
                        .map(measure -> Measurement.of(measure.toString(), seen.of(measure)))
                        .toList());
    }
}
