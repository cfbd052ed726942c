package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.io.Groups;
import org.equipoise.verification.io.NameOrder;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.reports.screen.LinkedTable.Entry;

/** Each published table in its printed shape, with our number beside each printed one that was checked. */
final class PrintedTables {
    private PrintedTables() {}

    static List<LinkedTable> of(List<Outcome> outcomes) {
        List<Outcome> published = outcomes.stream()
                .filter(outcome -> outcome.finding().published() != null)
                .toList();
        return Groups.of(published, outcome -> List.of(cell(outcome).table(), lines(cell(outcome)))).values().stream()
                .map(PrintedTables::table)
                .sorted(Comparator.comparing(table -> NameOrder.key(table.title())))
                .toList();
    }

    private static LinkedTable table(List<Outcome> checks) {
        Published first = cell(checks.get(0));
        List<List<String>> lines = first.place() == null ? rebuilt(checks) : lines(first);
        List<List<Entry>> rows = new ArrayList<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            rows.add(new ArrayList<>(line.stream().map(Entry::plain).toList()));
        }
        List<String> names = lines.stream().skip(1).map(line -> line.get(0)).toList();
        for (Outcome check : checks) {
            Published cell = cell(check);
            Published.Place place = cell.place();
            List<Entry> row = rows.get(place == null ? names.indexOf(cell.row()) : place.line() - 1);
            int column = place == null ? lines.get(0).lastIndexOf(cell.column()) : place.column();
            Entry entry = Entry.of(ours(check.finding().measured(), cell), cell.printed(), check);
            if (entry.mark().compareTo(row.get(column).mark()) > 0) {
                row.set(column, entry);
            }
        }
        return new LinkedTable(first.table(), lines.get(0), rows);
    }

    /** One digit more than was printed, in the printed notation, shows how near the two are. */
    private static String ours(double value, Published cell) {
        if (cell.isBound()) {
            return Numbers.scientific(value, 2);
        }
        String printed = cell.printed().strip();
        if (printed.matches("[-+−]?\\d*[.,]?\\d+") && Math.abs(value) < 1e9) {
            return Numbers.fixed(value, printed.replaceFirst("[^.,]*[.,]?", "").length() + 1);
        }
        int digits = printed.replaceFirst("(?<=\\d)[^\\d.,].*", "")
                .replaceAll("\\D", "")
                .length();
        return Numbers.scientific(value, Math.min(16, Math.max(2, digits + 1)));
    }

    /** The shards of the first release hold only the cells that were checked. */
    private static List<List<String>> rebuilt(List<Outcome> checks) {
        List<String> header = Stream.concat(
                        Stream.of(""),
                        checks.stream().map(check -> cell(check).column()).distinct())
                .toList();
        List<List<String>> lines = new ArrayList<>(List.of(header));
        checks.stream()
                .map(check -> cell(check).row())
                .distinct()
                .forEach(name -> lines.add(
                        Stream.concat(Stream.of(name), header.stream().skip(1).map(column -> ""))
                                .toList()));
        return lines;
    }

    private static List<List<String>> lines(Published cell) {
        Published.Place place = cell.place();
        return place == null ? List.of() : place.lines();
    }

    private static Published cell(Outcome outcome) {
        return Objects.requireNonNull(outcome.finding().published());
    }
}
