package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Groups;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.reports.screen.LinkedTable.Entry;

/** The drifts or the orders of a run, as tables in which each cell shows the worst of its checks. */
public final class Scores {
    /** With more rows than this, the built-in variants of a scheme share one. */
    private static final int MOST_ROWS = 12;

    static final Pattern FAMILY = Pattern.compile("(balanced|standard)-\\d+");

    private static final String BROKE_DOWN = "broke down";

    /** The usual columns, from easy to hard. Others follow as they come. */
    private static final List<String> COLUMNS = List.of(
            "at rest", "smooth", "subsonic", "supersonic", "transonic", "shock", "unstable shock", "with a shock");

    private record Score(Outcome outcome, Highlight highlight) {
        /** Double.compare puts NaN above every number, so a NaN is the worst. */
        static final Comparator<Score> WORSE_LAST = Comparator.comparing(
                        (Score score) -> Mark.of(score.outcome) == Mark.FAILED)
                .thenComparingDouble(score -> score.highlight.shortfall());

        boolean brokeDown() {
            return highlight.column().equals(BROKE_DOWN);
        }

        String family() {
            Matcher family = FAMILY.matcher(highlight.scheme());
            return outcome.check().plugins().isEmpty()
                            && !outcome.check().parts().isEmpty()
                            && family.lookingAt()
                    ? family.group()
                    : highlight.scheme();
        }
    }

    private final boolean orders;
    private final List<Score> scores;

    Scores(Question question, List<Outcome> outcomes) {
        orders = question == Question.ORDER;
        scores = outcomes.stream()
                .flatMap(outcome -> highlights(outcome).stream().map(each -> new Score(outcome, each)))
                .filter(score -> score.highlight.question() == question)
                .toList();
    }

    /** A run that broke down has no number, but its scheme must not vanish from a table of passes. */
    private static List<Highlight> highlights(Outcome outcome) {
        if (outcome.status() != Status.BROKEN || !outcome.finding().highlights().isEmpty()) {
            return outcome.finding().highlights();
        }
        CheckInfo check = outcome.check();
        String scheme = Stream.of(check.id().split("/"))
                .filter(step -> FAMILY.matcher(step).lookingAt())
                .findFirst()
                .orElse(check.caseName());
        return List.of(new Highlight(check.question(), check.model(), scheme, BROKE_DOWN, Double.NaN, Double.NaN));
    }

    /** A table for each model, short enough to take in. */
    public List<LinkedTable> tables() {
        List<LinkedTable> whole = everyScheme();
        return whole.stream().mapToInt(table -> table.rows().size()).sum() > MOST_ROWS ? byModel(Score::family) : whole;
    }

    /** A table for each model, with a row for each flux and part. */
    public List<LinkedTable> everyScheme() {
        return byModel(score -> score.highlight.scheme());
    }

    /** One table with a row for each model. Its columns are the kinds of state, or the design orders. */
    public LinkedTable digest() {
        return table("", "model", telling(), score -> score.highlight.model(), this::kind);
    }

    /** The worst of all models, for each design order, or for smooth states and for shocks. */
    public Map<String, Entry> worst() {
        Map<String, Entry> worst = new LinkedHashMap<>();
        List<Score> measured = telling().stream()
                .filter(score -> !score.brokeDown())
                .sorted(Comparator.comparing(score -> orders ? 0 : place(kind(score))))
                .toList();
        Groups.of(measured, score -> orders || kind(score).endsWith("shock") ? kind(score) : "smooth")
                .forEach((kind, cell) -> worst.put(kind, entry(cell)));
        return worst;
    }

    /** Orders that are expected to fall short of the design, as at a shock, would hide the others. */
    private List<Score> telling() {
        if (!orders) {
            return scores;
        }
        List<Score> designed = scores.stream()
                .filter(score -> !expectsOtherOrder(score) || Mark.of(score.outcome) == Mark.FAILED)
                .sorted(Comparator.comparingDouble(score -> score.highlight.beside()))
                .toList();
        return designed.isEmpty() ? scores : designed;
    }

    private String kind(Score score) {
        if (!orders || score.brokeDown()) {
            return score.highlight.column();
        }
        return Double.isNaN(score.highlight.beside()) ? "order" : "design " + Numbers.brief(score.highlight.beside());
    }

    private static int place(String column) {
        return COLUMNS.contains(column) ? COLUMNS.indexOf(column) : COLUMNS.size();
    }

    private List<LinkedTable> byModel(Function<Score, String> row) {
        List<LinkedTable> tables = new ArrayList<>();
        Groups.of(scores, score -> score.highlight.model()).forEach((model, members) -> {
            String corner = members.get(0).outcome.check().question() == Question.FILES ? "check" : "scheme";
            LinkedTable table = table(model, corner, members, row, score -> score.highlight.column());
            tables.add(orders ? withDesigns(table, Groups.of(members, row)) : table);
        });
        // The tables that are not of a model, such as the integrators', come last.
        tables.sort(Comparator.comparing(table ->
                scores.stream().noneMatch(score -> score.outcome.check().model().equals(table.title()))));
        return tables;
    }

    private LinkedTable table(
            String title,
            String corner,
            List<Score> members,
            Function<Score, String> row,
            Function<Score, String> column) {
        List<String> columns = members.stream()
                .map(column)
                .distinct()
                .sorted(Comparator.comparing(Scores::place))
                .toList();
        List<List<Entry>> rows = new ArrayList<>();
        Groups.of(members, row).forEach((name, inRow) -> {
            Map<String, List<Score>> cells = Groups.of(inRow, column);
            List<Entry> entries = new ArrayList<>(List.of(Entry.plain(name)));
            columns.forEach(each -> entries.add(entry(cells.getOrDefault(each, List.of()))));
            rows.add(entries);
        });
        rows.sort(Comparator.comparing(entries -> entries.get(0).text()));
        List<String> header = new ArrayList<>(columns);
        header.add(0, corner);
        return new LinkedTable(title, header, rows);
    }

    private static LinkedTable withDesigns(LinkedTable table, Map<String, List<Score>> byRow) {
        List<String> header = new ArrayList<>(table.header());
        header.add(1, "design");
        List<List<Entry>> rows = new ArrayList<>();
        for (List<Entry> row : table.rows()) {
            String design = byRow.getOrDefault(row.get(0).text(), List.of()).stream()
                    .map(score -> score.highlight.beside())
                    .filter(Double::isFinite)
                    .map(Numbers::brief)
                    .distinct()
                    .collect(Collectors.joining(", "));
            List<Entry> longer = new ArrayList<>(row);
            longer.add(1, Entry.plain(design));
            rows.add(longer);
        }
        return new LinkedTable(table.title(), header, rows);
    }

    private Entry entry(List<Score> cell) {
        if (cell.isEmpty()) {
            return Entry.plain("");
        }
        Score worst = Collections.max(cell, Score.WORSE_LAST);
        if (worst.brokeDown()) {
            return Entry.of(Answer.checks(cell.size()), "", worst.outcome);
        }
        // A baseline that moved marks the cell, but its check's number must not hide a worse one.
        Mark mark = Collections.max(
                cell.stream().map(score -> Mark.of(score.outcome)).toList());
        if (orders) {
            Finding finding = worst.outcome.finding();
            String demand = finding.tolerance().startsWith("at least") ? "at least " : "expect ";
            String aside = expectsOtherOrder(worst) ? demand + Numbers.brief(finding.expected()) : "";
            return new Entry(spell(worst.highlight), aside, mark, worst.outcome.id());
        }
        String standard = cell.stream()
                .map(score -> score.highlight.beside())
                .filter(Double::isFinite)
                .max(Comparator.naturalOrder())
                .map(Scores::epsilons)
                .orElse("");
        return new Entry(spell(worst.highlight), standard, mark, worst.outcome.id());
    }

    private static boolean expectsOtherOrder(Score score) {
        return Math.abs(score.outcome.finding().expected() - score.highlight.beside()) > 0.25;
    }

    /** The number, as the tables show it. */
    public static String spell(Highlight highlight) {
        if (Double.isNaN(highlight.value())) {
            return "none";
        }
        return highlight.question() == Question.ORDER
                ? Numbers.fixed(highlight.value(), 2)
                : epsilons(highlight.value());
    }

    private static String epsilons(double drift) {
        return drift >= 10 && drift < 1e4
                ? Numbers.fixed(drift, 0)
                : drift >= 1e4 ? Numbers.scientific(drift, 2) : Numbers.brief(drift, 2);
    }
}
