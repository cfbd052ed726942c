package org.equipoise.verification.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.TextTable;

/** The count of each status, by model and kind of check. */
final class Overview {
    private Overview() {}

    static TextTable of(List<Outcome> outcomes) {
        List<List<String>> rows = new ArrayList<>();
        outcomes.stream()
                .collect(groupingBy(
                        outcome ->
                                outcome.check().model() + " " + outcome.check().kind(),
                        TreeMap::new,
                        toList()))
                .forEach((suite, members) -> rows.add(Stream.concat(
                                Stream.of(suite),
                                Arrays.stream(Status.values())
                                        .map(status -> String.valueOf(new Tally(members).count(status))))
                        .toList()));
        return new TextTable(
                Stream.concat(
                                Stream.of("checks"),
                                Arrays.stream(Status.values()).map(Status::toString))
                        .toList(),
                rows);
    }
}
