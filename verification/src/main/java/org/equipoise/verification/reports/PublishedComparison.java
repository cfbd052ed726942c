package org.equipoise.verification.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.equipoise.verification.io.Escape.markdown;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;

/** paper.md: each published number beside ours. It holds no times, so it changes only when a result does. */
@AutoService(ReportPart.class)
public final class PublishedComparison implements ReportPart {
    @Override
    public void write(List<Outcome> outcomes, Path folder) throws IOException {
        Map<String, List<Outcome>> tables = byTable(outcomes);
        if (tables.isEmpty()) {
            return;
        }
        List<Outcome> all = tables.values().stream().flatMap(List::stream).toList();
        StringBuilder out = new StringBuilder("# Published numbers beside ours\n\nWritten by `equipoise verify`. Of ");
        out.append(all.size() + " published numbers, " + count(all, "matches") + " are matched, "
                + count(all, "at or below") + " are rounding errors that ours are at or below, " + count(all, "differs")
                + " are known to differ, and " + count(all, "FAILED") + " fail.\n");
        tables.forEach((title, cells) -> {
            out.append("\n## " + markdown(title) + "\n\n" + table(cells).markdown());
            cells.stream()
                    .map(PublishedComparison::cell)
                    .filter(cell -> !cell.reason().isEmpty())
                    .forEach(cell -> out.append("\n**" + markdown(cell.row() + ", " + cell.column()) + ".** "
                            + markdown(cell.reason()) + "\n"));
        });
        Files.writeString(folder.resolve("paper.md"), out);
    }

    static Map<String, List<Outcome>> byTable(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.finding().published() != null)
                .collect(groupingBy(outcome -> cell(outcome).table(), TreeMap::new, toList()));
    }

    static TextTable table(List<Outcome> cells) {
        return new TextTable(
                List.of("row", "column", "published", "ours", "verdict"),
                cells.stream()
                        .map(outcome -> List.of(
                                cell(outcome).row(),
                                cell(outcome).column(),
                                cell(outcome).printed(),
                                Numbers.brief(
                                        outcome.finding().measured(),
                                        cell(outcome).isBound() ? 3 : 7),
                                verdict(outcome)))
                        .toList());
    }

    private static long count(List<Outcome> cells, String verdict) {
        return cells.stream()
                .map(PublishedComparison::verdict)
                .filter(verdict::equals)
                .count();
    }

    private static String verdict(Outcome outcome) {
        if (outcome.status() == Status.PASSED) {
            return cell(outcome).isBound() ? "at or below" : "matches";
        }
        return outcome.status() == Status.DIFFERS ? "differs" : "FAILED";
    }

    private static Published cell(Outcome outcome) {
        return Objects.requireNonNull(outcome.finding().published());
    }
}
