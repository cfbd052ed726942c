package org.equipoise.verification.checks.balance;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.Run;

/** One scheme on every member of a seeded family. It reports the member that came nearest to its bound. */
record SteadyFamilyCheck(long seed, boolean reseeded, List<State> states) implements Check {
    private static final List<String> SHOWN = List.of(
            "mesh.inner_radius",
            "mesh.outer_radius",
            "mesh.from",
            "mesh.to",
            "mesh.cells",
            "scheme.inner_boundary",
            "scheme.outer_boundary",
            "time.end",
            "initial.1",
            "initial.2");

    record State(int number, String summary, Run run) {
        String settings() {
            Map<String, String> all = run.setup().settings();
            return Stream.concat(
                            all.keySet().stream().filter(key -> key.startsWith("model.") && !key.equals("model.name")),
                            SHOWN.stream())
                    .filter(all::containsKey)
                    .map(key -> key + "=" + all.get(key))
                    .collect(Collectors.joining("; "));
        }
    }

    @Override
    public String title() {
        return states.size() + " states from seed " + seed + " stay put to round-off";
    }

    @Override
    public OptionalLong givenSeed() {
        return reseeded ? OptionalLong.of(seed) : OptionalLong.empty();
    }

    @Override
    public List<Run> runs() {
        return states.stream().map(State::run).toList();
    }

    @Override
    public Finding evaluate(Results results) {
        List<Finding> findings = states.stream()
                .map(state -> Preservation.judge(state.run().setup(), results.of(state.run())))
                .toList();
        List<Double> shares =
                findings.stream().map(each -> each.measured() / each.expected()).toList();
        int index = shares.indexOf(Collections.max(shares));
        State state = states.get(index);
        Finding worst = findings.get(index);
        boolean held = worst.status() == Status.PASSED;
        String message = "the worst of " + states.size() + " is state " + state.number() + " of seed " + seed + " ("
                + state.summary() + "): " + worst.message() + (held ? "" : ". Its settings: " + state.settings());
        Finding finding = Finding.of(held, message);
        for (int i = 0; i < states.size(); i++) {
            // A failed check shows only its lost states, or the first screen would mark the others as failed too.
            if (held || findings.get(i).status() != Status.PASSED) {
                Run run = states.get(i).run();
                finding = finding.with(DriftHighlight.of(run.setup(), results.of(run), Optional.empty()));
            }
        }
        return finding.comparing(worst.measured(), worst.expected(), worst.tolerance())
                .with(Measurement.error(
                        "largest relative drift",
                        RoundOff.EPSILON
                                * findings.stream()
                                        .mapToDouble(Finding::measured)
                                        .max()
                                        .orElseThrow(),
                        1))
                .with(results.of(states.get(0).run()).last())
                .with(Attachment.figure("Drift of each state", () -> figure(findings)))
                .with(Attachment.table("The states", table(findings)));
    }

    private Figure figure(List<Finding> findings) {
        double[] numbers = states.stream().mapToDouble(State::number).toArray();
        return Figure.of(Plot.of("Largest drift of each state", "state", "epsilons of the solution's size")
                .logY()
                .with(Series.markers(
                        "drift",
                        numbers,
                        findings.stream().mapToDouble(Finding::measured).toArray()))
                .with(Series.line(
                                "bound",
                                numbers,
                                findings.stream().mapToDouble(Finding::expected).toArray())
                        .asReference()));
    }

    private TextTable table(List<Finding> findings) {
        List<List<String>> rows = IntStream.range(0, states.size())
                .mapToObj(i -> List.of(
                        String.valueOf(states.get(i).number()),
                        states.get(i).summary(),
                        Numbers.brief(findings.get(i).measured(), 3),
                        Numbers.brief(findings.get(i).expected()),
                        states.get(i).settings()))
                .toList();
        return new TextTable(List.of("state", "kind", "drift", "bound", "settings"), rows);
    }
}
