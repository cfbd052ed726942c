package org.equipoise.verification.checks.published;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.measures.Measure;
import org.equipoise.verification.runs.measures.Observation;
import org.equipoise.verification.runs.measures.Quantity;
import org.equipoise.verification.runs.measures.Window;
import org.jspecify.annotations.Nullable;

/**
 * One run of an experiment.
 *
 * @param label what tells it from the others, or nothing if it is alone
 * @param file the case file with this run's settings applied
 * @param state the case whose unperturbed initial data are the steady state that distances are taken from
 */
record ExperimentRun(
        String label,
        CaseFile file,
        Parts parts,
        Run run,
        Case state,
        @Nullable Run reference) {
    static final List<String> KEYS = List.of("times", "state", "reference");

    static ExperimentRun read(Section keys, String label, CaseFile file, Parts parts) {
        Case setup = file.read(parts);
        List<Double> times = keys.numbers("times");
        if (times.stream().anyMatch(time -> time < 0 || time > setup.end())) {
            throw keys.error("times", "must lie between 0 and the end time " + Numbers.exact(setup.end()));
        }
        Run run = Run.of(setup)
                .withSnapshots(times.stream()
                        .filter(time -> time > 0 && time < setup.end())
                        .toList());
        Run reference = keys.has("reference") ? reference(keys, file, parts, run) : null;
        return new ExperimentRun(label, file, parts, run, setup, reference).withStateOf(keys);
    }

    /** The settings under a key that must describe a single run. {@code why} explains the refusal of several. */
    static List<Setting> singleSettings(Section keys, String key, String why) {
        List<List<Setting>> settings = Setting.alternatives(keys, key, "");
        if (settings.size() > 1) {
            throw keys.error(key, why + ", so each setting takes one value");
        }
        return settings.get(0);
    }

    private static Run reference(Section keys, CaseFile file, Parts parts, Run run) {
        Case other =
                file.with(singleSettings(keys, "reference", "this is one run")).read(parts);
        Case own = run.setup();
        if (other.end() != own.end()
                || other.mesh().innerRadius() > own.mesh().innerRadius()
                || other.mesh().outerRadius() < own.mesh().outerRadius()) {
            throw keys.error("reference", "it must have the case's end time and cover its radii");
        }
        Run reference = Run.of(other).withSnapshots(run.snapshotTimes());
        if (reference.key().equals(run.key())) {
            throw keys.error("reference", "it is the same run as the one that it should judge; change a setting");
        }
        return reference;
    }

    /** With the table's {@code state}, if it has one: pieces that are written like those of {@code [[initial]]}. */
    ExperimentRun withStateOf(Section keys) {
        if (!keys.has("state")) {
            return this;
        }
        String pieces = keys.sections("state").stream().map(Section::toString).collect(joining(", ", "[", "]"));
        try {
            Case stated = file.with(List.of(Setting.parse("initial=" + pieces), Setting.parse("perturbation=[]")))
                    .read(parts);
            return new ExperimentRun(label, file, parts, run, stated, reference);
        } catch (BadInputException e) {
            // The message of a bad setting starts with --set, which would mislead here: these came from the file.
            throw keys.error("state", String.valueOf(e.getMessage()).replaceFirst("^--set .*?: (initial\\S* )?", ""));
        }
    }

    ExperimentRun withHistory() {
        return new ExperimentRun(label, file, parts, run.withHistory(), state, reference);
    }

    Case setup() {
        return run.setup();
    }

    Stream<Run> runs() {
        return Stream.concat(Stream.of(run), Stream.ofNullable(reference));
    }

    Quantity quantity(Section keys, String key) {
        return Quantity.read(keys, key, setup(), reference != null);
    }

    /** The times that a key lists, which must be ones that the run stops at; the end if it is absent. */
    List<Double> times(Section keys, String key) {
        List<Double> times = keys.has(key) ? keys.numbers(key) : List.of(setup().end());
        if (times.isEmpty()) {
            throw keys.error(key, "the list is empty; remove it to mean the end time");
        }
        for (double time : times) {
            if (time != 0 && time != setup().end() && !run.snapshotTimes().contains(time)) {
                throw keys.error(key, "the run does not stop at t = " + Numbers.exact(time) + "; add that to 'times'");
            }
        }
        return times;
    }

    double atEnd(Quantity quantity, Results results) {
        return measure(quantity, results, setup().end(), Window.ALL);
    }

    /** The run is asked for only if the quantity needs it. */
    double measure(Quantity quantity, Results results, double time, Window window) {
        if (!quantity.needsRun()) {
            return quantity.of(measure -> measure.predict(setup(), time));
        }
        return measure(
                quantity,
                new Observation(
                        profileAt(run, results, time),
                        Observation.steadyState(state),
                        reference == null ? null : profileAt(reference, results, time),
                        window));
    }

    double measure(Quantity quantity, Observation seen) {
        return quantity.of(measure -> measure.source() == Measure.Source.CASE
                ? measure.predict(setup(), seen.profile().time())
                : seen.of(measure));
    }

    static Profile profileAt(Run run, Results results, double time) {
        RunResult result = results.of(run);
        if (time == 0 || time == run.setup().end()) {
            return time == 0 ? result.initial() : result.last();
        }
        int index = run.snapshotTimes().indexOf(time);
        if (index >= result.snapshots().size()) {
            throw new BadInputException("the solver gave no profile at t = " + Numbers.exact(time) + "; drop 'times'");
        }
        return result.snapshots().get(index);
    }
}
