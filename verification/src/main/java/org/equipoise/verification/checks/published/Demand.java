package org.equipoise.verification.checks.published;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.measures.Quantity;
import org.equipoise.verification.runs.measures.Window;

/** One {@code [[check.expect]]}: a formula of measures, and what must hold of it in every run or across the runs. */
final class Demand {
    private static final List<String> LIMITS = List.of("equals", "within", "at_most", "at_least", "spread");

    /** The formulas of one run, which may use its own parameters. */
    private record Subject(ExperimentRun trial, Map<String, Quantity> formulas, List<Double> times, Window window) {
        double get(String key, Results results, int moment) {
            return trial.measure(Objects.requireNonNull(formulas.get(key)), results, times.get(moment), window);
        }
    }

    private final Section keys;
    private final List<Subject> subjects;
    /** 1 if the value must rise from run to run, −1 if it must fall, and otherwise 0. */
    private final int trend;

    Demand(Section keys, List<ExperimentRun> trials) {
        this.keys = keys.allowOnly(LIMITS, List.of("value", "trend", "at", "between", "state", "reason"));
        this.subjects = trials.stream().map(this::subject).toList();
        this.trend = keys.has("trend") ? keys.choice("trend", List.of(1, -1), sign -> sign > 0 ? "rises" : "falls") : 0;
        boolean limited = LIMITS.stream().anyMatch(keys::has);
        if (!limited && trend == 0) {
            throw keys.error("say what is expected, with equals and within, at_most, at_least, spread or trend");
        }
        if (keys.has("equals") != keys.has("within")) {
            throw keys.error("'equals' and 'within' go together");
        }
        if (limited && reason().isEmpty()) {
            throw keys.error("say in 'reason' where the tolerance or limit comes from");
        }
        if ((trend != 0 || keys.has("spread")) && trials.size() < 2) {
            throw keys.error("a trend or a spread needs several runs; list their settings in 'over'");
        }
    }

    private Subject subject(ExperimentRun trial) {
        Map<String, Quantity> formulas = new HashMap<>();
        Quantity value = trial.quantity(keys, "value");
        if (value.measures().isEmpty()) {
            throw keys.error("value", "this names no measure, so no result could change it");
        }
        formulas.put("value", value);
        LIMITS.stream().filter(keys::has).forEach(key -> formulas.put(key, trial.quantity(keys, key)));
        return new Subject(
                trial.withStateOf(keys),
                formulas,
                trial.times(keys, "at"),
                Window.read(keys, "between", trial.setup().mesh()));
    }

    String reason() {
        return keys.text("reason", "").strip();
    }

    List<JudgedValue> compare(Results results) {
        List<JudgedValue> comparisons = new ArrayList<>();
        for (int moment = 0; moment < subjects.get(0).times.size(); moment++) {
            double[] values = new double[subjects.size()];
            for (int i = 0; i < values.length; i++) {
                Subject subject = subjects.get(i);
                String name = name(subject.trial.label(), moment);
                values[i] = subject.get("value", results, moment);
                comparisons.addAll(limits(name, values[i], subject, results, moment));
                if (trend != 0 && i > 0) {
                    comparisons.add(JudgedValue.beyond(name, values[i], values[i - 1], trend));
                }
            }
            if (keys.has("spread")) {
                DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
                comparisons.add(JudgedValue.atMost(
                        "the spread of " + name("", moment),
                        all.getMax() - all.getMin(),
                        subjects.get(0).get("spread", results, moment)));
            }
        }
        return comparisons;
    }

    private List<JudgedValue> limits(String name, double value, Subject subject, Results results, int moment) {
        List<JudgedValue> comparisons = new ArrayList<>();
        if (keys.has("equals")) {
            comparisons.add(JudgedValue.near(
                    name, value, subject.get("equals", results, moment), subject.get("within", results, moment)));
        }
        if (keys.has("at_most")) {
            comparisons.add(JudgedValue.atMost(name, value, subject.get("at_most", results, moment)));
        }
        if (keys.has("at_least")) {
            comparisons.add(JudgedValue.atLeast(name, value, subject.get("at_least", results, moment)));
        }
        return comparisons;
    }

    private String name(String run, int moment) {
        Subject first = subjects.get(0);
        Window window = first.window;
        String where = Stream.of(
                        run,
                        keys.has("at") ? "t=" + Numbers.exact(first.times.get(moment)) : "",
                        keys.has("between") ? Numbers.exact(window.from()) + "<r<" + Numbers.exact(window.to()) : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return first.formulas.get("value") + (where.isEmpty() ? "" : " (" + where + ")");
    }
}
