package org.equipoise.verification.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.TextTable;

/** How many checks ended each way. */
record Tally(List<Outcome> outcomes) {
    long count(Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    List<Outcome> failures() {
        return outcomes.stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .toList();
    }

    /** The count of each status, by model and kind of check. */
    TextTable bySuite() {
        Map<String, List<Outcome>> suites = outcomes.stream()
                .collect(Collectors.groupingBy(outcome ->
                        outcome.check().model() + " " + outcome.check().kind()));
        List<List<String>> rows = new ArrayList<>();
        new TreeMap<>(suites).forEach((suite, members) -> rows.add(row(suite, new Tally(members)::count)));
        return new TextTable(row("checks", status -> status), rows);
    }

    private static List<String> row(String name, Function<Status, Object> cell) {
        return Stream.concat(Stream.of(name), Stream.of(Status.values()).map(cell))
                .map(String::valueOf)
                .toList();
    }

    @Override
    public String toString() {
        return outcomes.size() + (outcomes.size() == 1 ? " check: " : " checks: ") + count(Status.PASSED) + " passed, "
                + count(Status.FAILED) + " failed, " + count(Status.BROKEN) + " broken, " + count(Status.DIFFERS)
                + " known to differ";
    }
}
