package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Remark;
import org.equipoise.verification.io.BadInputException;

/** Which table of a file answers to each table of its reference. */
final class Zones {
    /** {@code name} is empty if each file has only this table. */
    record Match(String name, DataTable own, DataTable reference) {
        Match {
            own = own.spreadLike(reference);
            reference = reference.spreadLike(own);
        }
    }

    final List<Match> matches = new ArrayList<>();
    final List<String> lacking = new ArrayList<>();
    final List<String> extra = new ArrayList<>();

    /** By title where the titles tell the tables apart and the files share some, and otherwise in order. */
    Zones(List<DataTable> own, List<DataTable> theirs) {
        Map<String, DataTable> offered = byTitle(own);
        boolean titled = offered.size() == own.size()
                && byTitle(theirs).size() == theirs.size()
                && theirs.stream().anyMatch(table -> !table.title().isEmpty() && offered.containsKey(table.title()));
        for (int i = 0; i < theirs.size(); i++) {
            DataTable partner = titled ? offered.remove(theirs.get(i).title()) : i < own.size() ? own.get(i) : null;
            if (partner == null) {
                lacking.add(name(theirs, i));
            } else {
                matches.add(new Match(own.size() + theirs.size() == 2 ? "" : name(theirs, i), partner, theirs.get(i)));
            }
        }
        IntStream.range(0, own.size())
                .filter(i -> titled ? offered.containsKey(own.get(i).title()) : i >= theirs.size())
                .forEach(i -> extra.add(name(own, i)));
    }

    /** The zones of a run's first and last files. Their titles may hold the step, so their order can pair them too. */
    static List<Match> ofOneRun(List<DataTable> starts, List<DataTable> ends) {
        Zones zones = new Zones(ends, starts);
        if (starts.size() != ends.size()) {
            throw new BadInputException(starts.get(0).file() + " has " + starts.size() + " tables and "
                    + ends.get(0).file() + " has " + ends.size() + "; choose with --zone, or --ignore '"
                    + (zones.lacking.isEmpty() ? zones.extra : zones.lacking).get(0) + "'");
        }
        if (zones.lacking.isEmpty()) {
            return zones.matches;
        }
        List<DataTable> own = new ArrayList<>(ends);
        List<DataTable> theirs = new ArrayList<>(starts);
        List<Match> matches = new ArrayList<>(zones.matches);
        matches.forEach(match -> own.remove(match.own()));
        matches.forEach(match -> theirs.remove(match.reference()));
        IntStream.range(0, Math.min(own.size(), theirs.size()))
                .forEach(i -> matches.add(new Match(name(own, i), own.get(i), theirs.get(i))));
        return matches;
    }

    private static Map<String, DataTable> byTitle(List<DataTable> tables) {
        Map<String, DataTable> titled = new HashMap<>();
        tables.forEach(table -> titled.put(table.title(), table));
        return titled;
    }

    private static String name(List<DataTable> tables, int index) {
        return tables.get(index).title().isEmpty()
                ? "zone " + (index + 1)
                : tables.get(index).title();
    }

    /** Whether these are lines of words and numbers with no header, of which some happen to line up as rows. */
    static boolean areWorded(List<DataTable> tables) {
        return tables.stream()
                .allMatch(table -> table.isReadable()
                        && (table.rows() == 0
                                || (!table.hasNames() && table.columns().get(0).holdsLabels())));
    }

    /** Whether some of the numbers are in no row. */
    static boolean areRagged(List<DataTable> tables) {
        return tables.stream()
                        .flatMap(table -> table.remarks().stream())
                        .anyMatch(remark -> !remark.phrase().numbers().isEmpty())
                || tables.stream().allMatch(table -> table.rows() == 0);
    }

    /** Rows and remarks alike, as lines of text in the order of the file. */
    static List<Remark> asLines(List<DataTable> tables) {
        List<Remark> lines = new ArrayList<>();
        for (DataTable table : tables) {
            table.remarks().forEach(remark -> lines.add(new Remark(Remark.Kind.MESSAGE, remark.line(), remark.text())));
            IntStream.range(0, table.rows())
                    .forEach(row -> lines.add(new Remark(
                            Remark.Kind.MESSAGE,
                            table.line(row),
                            table.columns().stream()
                                    .map(column -> column.text(row))
                                    .collect(Collectors.joining(" ")))));
        }
        lines.sort(Comparator.comparingInt(Remark::line));
        return lines;
    }
}
