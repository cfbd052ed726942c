package org.equipoise.verification.checks.published;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;

/** Runs of one case, what is expected of them, and their figures. */
record Experiment(String title, List<ExperimentRun> trials, List<Demand> demands, List<Drawing> drawings) {
    static final List<String> KEYS = Stream.concat(
                    ExperimentRun.KEYS.stream(), Stream.of("over", "labels", "expect", "figure"))
            .toList();

    /** @param title what this part of a claim asserts, or nothing */
    static Experiment read(String title, Section keys, CaseFile file, Parts parts) {
        List<List<Setting>> choices = Setting.alternatives(keys, "over", "");
        List<String> labels = keys.has("labels")
                ? keys.texts("labels")
                : choices.stream().map(choice -> label(choice, choices)).toList();
        if (labels.size() != choices.size() || Set.copyOf(labels).size() != labels.size()) {
            throw keys.error(
                    keys.has("labels") ? "labels" : "over",
                    "each of the " + choices.size() + " runs needs settings and a label of its own");
        }
        boolean history = keys.sections("figure").stream().anyMatch(figure -> figure.has("history"));
        List<ExperimentRun> trials = IntStream.range(0, choices.size())
                .mapToObj(i -> ExperimentRun.read(keys, labels.get(i), file.with(choices.get(i)), parts))
                .map(trial -> history ? trial.withHistory() : trial)
                .toList();
        List<Demand> demands = keys.sections("expect").stream()
                .map(table -> new Demand(table, trials))
                .toList();
        if (demands.isEmpty()) {
            throw keys.error("add an 'expect' table, or nothing would be checked");
        }
        return new Experiment(title, trials, demands, Drawing.all(keys, trials));
    }

    private static String label(List<Setting> choice, List<List<Setting>> choices) {
        return Setting.varying(choice, choices).map(Setting::toString).collect(joining(", "));
    }
}
