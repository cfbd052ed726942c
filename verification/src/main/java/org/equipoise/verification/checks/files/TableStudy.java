package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Noise;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Phrase;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.Remark;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.jspecify.annotations.Nullable;

/**
 * How to find an order in a table with one row for each mesh.
 *
 * @param size null if flags give the sizes
 * @param errors whether {@code measured} holds errors, or values of a quantity
 * @param assumed the order with which to extrapolate from two values
 */
public record TableStudy(
        @Nullable String size,
        String measured,
        boolean errors,
        @Nullable Double assumed,
        SizeFlags flags,
        OrderRules rules) {
    private static final int MOST_MESHES = 1000;

    public FileFinding of(DataTable table, Reading reading) {
        Column column = table.column(measured);
        requireUsable(table, column);
        MeshSizes sizes = size == null
                ? MeshSizes.ofFlags(flags, table.rows(), "rows")
                : new SizeColumn(table, table.column(size), flags).read(column, reading::note);
        int[] rows = sizes.coarseToFine(
                flags,
                leastRows(),
                (one, other) -> table.error(
                        other,
                        "the mesh size " + Numbers.exact(sizes.written[other]) + " is on line " + table.line(one)
                                + " too; choose one series with --where COLUMN=VALUE, or one block with --zone 1"));
        double[] numbers = numbers(table, column, rows);
        requireNoFooter(table, sizes, rows, numbers);
        if (size != null && flags.range().isEmpty()) {
            requireNoFinerMeshInText(table, sizes, rows, reading);
        }
        OrderVerdict verdict = new OrderVerdict(rules);
        verdict.infer((size == null ? "the rows, in their order, have " : "the sizes are ") + sizes.description);
        Arrays.stream(rows)
                .filter(row -> !Double.isFinite(column.values()[row]))
                .limit(1)
                .forEach(row -> verdict.hint("see " + column.label() + " at " + table.place(row)));
        String title = column.label() + " in " + table.file() + (table.title().isEmpty() ? "" : ", " + table.title());
        if (assumed != null || (!errors && rows.length == 2)) {
            return fromTwoValues(title, column.label(), sizes.meshes(rows), numbers, verdict);
        }
        Convergence found = verdict.study(
                (meshes, noise) -> errors
                        ? Convergence.ofErrors(meshes, numbers, noise)
                        : Convergence.ofValues(meshes, numbers, noise),
                sizes,
                rows,
                errors ? Scale.ASSUMED : Scale.own(Convergence.sizeOfValues(numbers)),
                reading.isSinglePrecision(column));
        if (found.verdict() == Verdict.DIVERGES
                && found.order() < 0
                && size != null
                && found.finest() > verdict.noise().ceiling() * 16
                && flags.meaning() == null) {
            verdict.hint("if the finest mesh is in truth the one on line " + table.line(rows[0])
                    + ", say so with --size-is or --resolutions");
        }
        Convergence study = asFarAsPrinted(found, margins(column, rows), verdict.noise());
        return verdict.finding(
                title, column.label(), Map.of(column.label(), study), () -> valuePlots(column.label(), study));
    }

    private int leastRows() {
        return errors || assumed != null || rules.expectation().bound() != Expectation.Bound.NONE ? 2 : 3;
    }

    private void requireUsable(DataTable table, Column column) {
        if (size != null && column.equals(table.column(size))) {
            throw new BadInputException(table.file() + ": " + column.label() + " cannot be the mesh size as well");
        }
        if (errors && column.name().matches("(?i)(log|ln)_?(2|10)?[ (_].*")) {
            throw new BadInputException(
                    table.file() + ": " + column.label() + " holds logarithms; give the errors themselves");
        }
        if (table.rows() < leastRows() || table.rows() > MOST_MESHES) {
            throw new BadInputException(table.file() + ": an order from " + (errors ? "errors" : "values") + " needs "
                    + (errors ? 2 : 3) + " to " + MOST_MESHES + " rows, one for each mesh, and there are "
                    + table.rows()
                    + (table.rows() > MOST_MESHES ? "; for profiles, use --profiles" : "")
                    + (table.rows() == 2 ? "; for an error bar from two, give the scheme's order with --assume" : ""));
        }
    }

    private static double[] numbers(DataTable table, Column column, int[] rows) {
        for (int row : rows) {
            if (!column.isNumber(row)) {
                throw table.notANumber(column, row);
            }
        }
        return Arrays.stream(rows).mapToDouble(row -> column.values()[row]).toArray();
    }

    /** A spreadsheet's row of totals or means has no word in front if its sizes were summed up as well. */
    private static void requireNoFooter(DataTable table, MeshSizes sizes, int[] rows, double[] numbers) {
        double allSizes =
                Arrays.stream(rows).mapToDouble(row -> sizes.written[row]).sum();
        double allNumbers = Arrays.stream(numbers).sum();
        for (int i = 0; i < rows.length && rows.length > 3; i++) {
            for (int times : new int[] {2, rows.length}) {
                boolean sums = Math.abs(allSizes / sizes.written[rows[i]] / times - 1) < 1e-3
                        && Math.abs(allNumbers / numbers[i] / times - 1) < 1e-3;
                // The middle one of evenly spaced sizes is their mean as well.
                if (sums && rows[i] == table.rows() - 1 && (times == 2 || sizes.written[rows[i]] % 1 != 0)) {
                    throw table.error(rows[i], "this row sums up the others, and is no mesh; start it with #");
                }
            }
        }
    }

    /** Other output can run into the start of a row, and then the finest mesh would go unjudged. */
    private static void requireNoFinerMeshInText(DataTable table, MeshSizes sizes, int[] rows, Reading reading) {
        double finest = sizes.written[rows[rows.length - 1]];
        double next = finest * finest / sizes.written[rows[rows.length - 2]];
        for (Remark remark : table.remarks()) {
            List<Phrase.Quantity> numbers =
                    Phrase.of(remark.text().replace("...", " ")).numbers();
            boolean likeRow = IntStream.range(1, numbers.size())
                    .anyMatch(i -> Math.abs(numbers.get(i - 1).value() / next - 1) < 0.02
                            && numbers.get(i).label().isEmpty()
                            && !numbers.get(i).isWhole());
            if (likeRow && remark.kind() != Remark.Kind.SUMMARY && !reading.ignores(remark)) {
                throw new BadInputException(table.file() + ":" + remark.line() + ": " + remark.quoted()
                        + " looks like the row of a finer mesh; mend it, or start the line with # if it is no row");
            }
        }
    }

    /** With --assume nothing is claimed about the order, so an error bar is all that a pass needs. */
    private FileFinding fromTwoValues(String title, String name, Meshes meshes, double[] values, OrderVerdict verdict) {
        if (values.length > 2) {
            throw new BadInputException(
                    "--assume is for two meshes, and these show their own order; leave it out, or choose two with --meshes");
        }
        double order = assumed == null ? rules.expectation().order() : assumed;
        Convergence study = Convergence.ofTwoValues(meshes, values, order);
        boolean estimated = study.verdict() == Verdict.UNDECIDED;
        if (estimated) {
            verdict.hint("add a third mesh, or if the error bar is all that you want, say --assume "
                    + Numbers.brief(order) + " instead");
        }
        Judgement judgement = assumed != null && estimated
                ? new Judgement(true, study.doubt())
                : rules.expectation().judge(study);
        return verdict.finding(title, name, Map.of(name, study), judgement, () -> valuePlots(name, study));
    }

    /** How far each number may be from what is printed. Numbers with no fixed format may have dropped zeros. */
    private static double[] margins(Column column, int[] rows) {
        int[] lastDigits = Arrays.stream(rows).map(column::lastDigit).distinct().toArray();
        boolean keepsZeros = column.notation() == Column.Notation.KEEPS_ZEROS;
        boolean fixed = lastDigits.length == 1
                && lastDigits[0] < -1
                && rows.length > 2
                && !column.text(0).contains("e");
        int digits = Math.max(3, Arrays.stream(rows).map(column::digits).max().orElseThrow());
        return Arrays.stream(rows)
                .mapToDouble(row -> {
                    if (keepsZeros || fixed) {
                        return PublishedNumber.powerOfTen(column.lastDigit(row)) / 2;
                    }
                    boolean exact = column.values()[row] == 0 || column.notation() == Column.Notation.WHOLE_NUMBERS;
                    return exact
                            ? 0
                            : PublishedNumber.powerOfTen(column.lastDigit(row) + column.digits(row) - digits) / 2;
                })
                .toArray();
    }

    /** Makes a pass undecided if one more printed digit could overturn it. */
    private Convergence asFarAsPrinted(Convergence study, double[] margins, Noise noise) {
        double hidden = margins[margins.length - 1];
        if (study.finest() == 0
                && hidden > noise.level()
                && (rules.holds(study) || study.verdict() == Verdict.UNDECIDED)) {
            return study.undecided("the digits are too few: the last " + (errors ? "error" : "change")
                    + " is printed as 0, and may be " + Numbers.brief(errors ? hidden : 2 * hidden, 1)
                    + "; print more of them");
        }
        // If the order before agrees with the last, its larger errors have digits enough to confirm it.
        if (!rules.holds(study) || !study.showsAnOrder() || study.isSettled()) {
            return study;
        }
        double[] range = study.orderRange(margins);
        Expectation expected = rules.expectation();
        boolean doubtful = expected.bound() == Expectation.Bound.NONE
                ? range[0] < -1e-6
                : Arrays.stream(range)
                        .anyMatch(end -> !expected.admits(end)
                                && Math.abs(end - study.order()) > 2 * Expectation.DEFAULT_TOLERANCE);
        return doubtful
                ? study.undecided("the digits are too few: they allow an order as low as " + Numbers.fixed(range[0], 1)
                        + ", or as high as " + Numbers.fixed(range[1], 1) + "; print more of them")
                : study;
    }

    private List<Plot> valuePlots(String name, Convergence study) {
        double[] sizes =
                study.meshes().sizes().stream().mapToDouble(each -> each).toArray();
        double[] values = study.given().stream().mapToDouble(each -> each).toArray();
        return errors
                ? List.of()
                : List.of(Plot.of(name, study.meshes().countsCells() ? "cells" : "h", name)
                        .logX()
                        .with(Series.lineWithMarkers("", sizes, values))
                        .with(Guide.horizontal(study.extrapolated(), "extrapolated")));
    }
}
