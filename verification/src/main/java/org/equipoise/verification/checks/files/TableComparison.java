package org.equipoise.verification.checks.files;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TimeStamp;

/** Compares one table with its reference, and enters all that either holds in the account. */
record TableComparison(DataTable file, DataTable reference, Reading reading, Tolerances tolerances, Account account) {
    /**
     * @param chosen the columns that the user named, which set all else aside; empty for all
     * @param pairedByUser whether the user said which columns answer to each other
     */
    void compare(List<ColumnPair> chosen, boolean pairedByUser) {
        compareTimes();
        Alignment aligned = new Alignment(file, reference, reading, chosen, tolerances);
        account.infer(
                aligned.coordinates.isEmpty()
                        ? "rows matched without a coordinate"
                        : "rows matched by " + names(aligned.file.axes()));
        List<String> misplaced = Stream.of(aligned.file, aligned.reference)
                .flatMap(rows -> rows.misplaced().stream())
                .toList();
        if (!misplaced.isEmpty()) {
            misplaced.forEach(account::fail);
            return;
        }
        Overlay overlay = Overlay.of(aligned, reading);
        judgeRows(aligned, overlay);
        judgeUnpaired(aligned, overlay);
        if (!pairedByUser) {
            doubtPairs(aligned);
        }
        for (ColumnPair pair : aligned.pairs) {
            Tolerances.Rule rule = tolerances.of(file, reference, pair);
            account.add(
                    pair.reference().holdsLabels()
                            ? TextComparison.ofColumn(overlay, pair, rule, reading, account)
                            : new ColumnComparison(overlay, pair, rule, reading).judge(account));
        }
        if (chosen.isEmpty()) {
            boolean sameRun =
                    aligned.pairing.isComplete() && reading.flags().reference().zone() == null;
            new RemarkComparison(file.file(), reference.file(), reading, tolerances, account)
                    .compare(file.remarks(), reference.remarks(), sameRun);
        }
    }

    private void compareTimes() {
        List<TimeStamp> own = file.times();
        List<TimeStamp> theirs = reference.times();
        if (own.isEmpty() || theirs.isEmpty() || reading.ignoresTime()) {
            return;
        }
        account.infer(
                own.get(0).matches(theirs.get(0))
                        ? "time " + own.get(0)
                        : "time " + own.get(0) + " against " + theirs.get(0));
        // A reference at time 0 is the initial state, and a later one is meant to be set against it.
        if (theirs.size() == 1 && theirs.get(0).value() == 0) {
            return;
        }
        for (int i = 0; i < (own.size() == theirs.size() ? own.size() : 1); i++) {
            double wanted = theirs.get(i).value();
            if (!own.get(i).matches(theirs.get(i))
                    && !isWithinTolerance(own.get(i).value(), wanted)) {
                account.doubt(file.file() + " is for time " + own.get(i) + " and " + reference.file() + " for time "
                        + theirs.get(i) + "; to compare them all the same, say --ignore time");
                return;
            }
        }
    }

    /** An absolute tolerance for all columns is in the units of the values, and says nothing of a time. */
    private boolean isWithinTolerance(double time, double wanted) {
        Tolerances.Rule rule = tolerances.ofNumberAfter(Reading.TIME);
        double size = Math.abs(wanted);
        return Math.abs(time - wanted) <= rule.allowed(size, size) - (rule.own() ? 0 : rule.absolute());
    }

    private void judgeRows(Alignment aligned, Overlay overlay) {
        if (overlay.isInterpolated()) {
            Rows finer = overlay.file.interpolation() == null ? aligned.reference : aligned.file;
            account.infer(finer.table().file() + " interpolated");
        } else if (reading.flags().interpolate()) {
            account.infer("the same mesh, so nothing is interpolated");
        }
        if (!reading.flags().window().isEmpty()) {
            account.infer(overlay.places() + " rows in the window");
        }
        if (overlay.missing.length > 0) {
            account.lackRows(
                    overlay.missing.length,
                    "the file lacks " + overlay.missing.length + " of the reference's " + reference.rows()
                            + " rows, first " + aligned.reference.describe(overlay.missing[0]));
        }
        List<Integer> own = extents(file);
        List<Integer> theirs = extents(reference);
        if (aligned.coordinates.isEmpty() && own.size() > 1 && theirs.size() > 1 && !own.equals(theirs)) {
            account.fail(file.file() + " has the shape " + own + " and its reference " + theirs);
        }
    }

    private static List<Integer> extents(DataTable table) {
        return table.shape().stream().filter(points -> points > 1).toList();
    }

    private void judgeUnpaired(Alignment aligned, Overlay overlay) {
        if (!aligned.lacking.isEmpty()) {
            account.lack(
                    "columns",
                    aligned.lacking.stream().map(Column::label).toList(),
                    "the file has no column for " + names(aligned.lacking)
                            + "; choose columns with --column or --ignore");
        }
        for (Column column : aligned.extra) {
            IntPredicate filled = reading.fills().in(file, column);
            ColumnComparison.notFinite(
                            aligned.file,
                            column,
                            overlay.file.inWindow().and(filled.negate()).and(column::isNumber))
                    .ifPresent(account::fail);
        }
        if (!aligned.extra.isEmpty()) {
            account.doubt(reference.file() + " has no column for " + names(aligned.extra) + " of " + file.file()
                    + "; leave out what is not to be compared with --ignore, or choose with --column");
        }
    }

    private void doubtPairs(Alignment aligned) {
        Stream<ColumnPair> axes =
                reading.flags().reference().coordinate() == null ? aligned.coordinates.stream() : Stream.of();
        Stream.concat(axes, aligned.pairs.stream())
                .filter(Namesakes::differInUnit)
                .findFirst()
                .ifPresent(pair ->
                        account.doubt(pair.label() + " is in " + pair.own().unit() + ", and in the reference in "
                                + pair.reference().unit() + "; if those are the same, pair the columns with "
                                + (aligned.pairs.contains(pair)
                                        ? "--column and --reference-column"
                                        : "--reference-coordinate")));
        if (aligned.byPosition) {
            account.infer("columns paired by position");
            aligned.pairs.stream()
                    .filter(pair -> !Namesakes.mayBeSame(pair) && !mayBeTitle(file) && !mayBeTitle(reference))
                    .filter(pair ->
                            !pair.own().name().equalsIgnoreCase(pair.reference().name()))
                    .findFirst()
                    .ifPresent(pair -> account.doubt(file.file() + " has "
                            + pair.own().label() + " where the reference has "
                            + pair.reference().label() + "; if they are the same, say --column '"
                            + pair.own().label()
                            + "' --reference-column '" + pair.reference().label() + "', and so for each column"));
        }
    }

    /** A title such as "Shock tube" can have as many words as there are columns. */
    private static boolean mayBeTitle(DataTable table) {
        return String.join(" ", table.names())
                .matches("(?!Time |Radius |Position )\\p{Lu}\\p{Ll}{2,}+( \\p{Ll}{3,}+)++");
    }

    private static String names(List<Column> columns) {
        return columns.stream().map(Column::label).collect(Collectors.joining(", "));
    }
}
