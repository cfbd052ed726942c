package org.equipoise.verification.checks.published;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.runs.Run;

/** Holds if every demand of every experiment does. */
record ExperimentCheck(String title, List<Experiment> experiments) implements Check {
    private static final int MOST_LISTED = 8;

    /** A comparison, with the part of the claim that it belongs to and the reason for its limit. */
    private record Line(String part, JudgedValue comparison, String reason) {
        String sentence() {
            return part + comparison.sentence() + (reason.isEmpty() ? "" : " (" + reason + ")");
        }
    }

    @Override
    public List<Run> runs() {
        return experiments.stream()
                .flatMap(experiment -> experiment.trials().stream())
                .flatMap(ExperimentRun::runs)
                .distinct()
                .toList();
    }

    @Override
    public Finding evaluate(Results results) {
        List<Line> lines = new ArrayList<>();
        List<Line> lastOfEach = new ArrayList<>();
        for (Experiment experiment : experiments) {
            String part = experiment.title().isEmpty() ? "" : experiment.title() + ": ";
            for (Demand demand : experiment.demands()) {
                demand.compare(results).forEach(each -> lines.add(new Line(part, each, demand.reason())));
                lastOfEach.add(lines.get(lines.size() - 1));
            }
        }
        List<Line> failed =
                lines.stream().filter(line -> !line.comparison.held()).toList();
        Line leading = (failed.isEmpty() ? lastOfEach : failed).get(0);
        Finding finding = Finding.of(failed.isEmpty(), failed.isEmpty() ? passed(lines, leading) : failed(failed))
                .comparing(
                        leading.comparison.value(),
                        leading.comparison.expected(),
                        leading.comparison.demand() + (leading.reason.isEmpty() ? "" : ": " + leading.reason))
                .withMeasurements(measurements(lines))
                .with(results.of(runs().get(0)).last())
                .with(Attachment.table("Comparisons", table(lines)));
        for (Experiment experiment : experiments) {
            for (Drawing drawing : experiment.drawings()) {
                finding = finding.with(drawing.attachment(results));
            }
        }
        return finding;
    }

    private static String passed(List<Line> lines, Line leading) {
        return leading.part
                + leading.comparison.sentence()
                + (lines.size() > 1 ? ". All " + lines.size() + " comparisons hold" : "");
    }

    private static String failed(List<Line> lines) {
        return lines.stream().limit(MOST_LISTED).map(Line::sentence).collect(joining("\n"))
                + (lines.size() > MOST_LISTED ? "\nand " + (lines.size() - MOST_LISTED) + " more" : "");
    }

    /** A value that is held to two limits is stored once. Different values of one name are numbered. */
    private static List<Measurement> measurements(List<Line> lines) {
        Map<String, Measurement> byName = new LinkedHashMap<>();
        for (Line line : lines) {
            JudgedValue own = line.comparison;
            String name = line.part + own.name();
            for (int n = 2; byName.containsKey(name) && byName.get(name).value() != own.value(); n++) {
                name = line.part + own.name() + " #" + n;
            }
            if (Double.isFinite(own.value())) {
                byName.putIfAbsent(name, JudgedValue.measurement(name, own.value(), own.ideal()));
            }
        }
        return List.copyOf(byName.values());
    }

    private static TextTable table(List<Line> lines) {
        return new TextTable(
                List.of("quantity", "measured", "expected", "held", "reason"),
                lines.stream()
                        .map(line -> List.of(
                                line.part + line.comparison.name(),
                                Numbers.brief(line.comparison.value(), JudgedValue.DIGITS),
                                line.comparison.demand(),
                                line.comparison.held() ? "yes" : "no",
                                line.reason))
                        .toList());
    }
}
