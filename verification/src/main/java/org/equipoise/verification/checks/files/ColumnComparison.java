package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.jspecify.annotations.Nullable;

/** One column of numbers against its reference. The worst cell is the one that uses most of its tolerance. */
final class ColumnComparison {
    private final Overlay overlay;
    private final Reading reading;
    private final Tolerances.Rule rule;
    private final String name;
    private final Column own;
    private final Column theirs;
    private final DataTable reference;
    private final IntPredicate ownFills;
    private final IntPredicate theirFills;
    private final IntToDoubleFunction ownValues;
    private final IntToDoubleFunction theirValues;
    private final boolean single;
    /** The places that hold no value in the reference, or fill values in both files. */
    private final BitSet aside = new BitSet();
    /** The places at which only one file holds a fill value. */
    private final BitSet filledInOne = new BitSet();

    private double size;
    private double constant;
    private @Nullable PrintedDigits digits;
    private int failures;

    ColumnComparison(Overlay overlay, ColumnPair pair, Tolerances.Rule rule, Reading reading) {
        this.overlay = overlay;
        this.reading = reading;
        this.rule = rule;
        name = pair.label();
        own = pair.own();
        theirs = pair.reference();
        DataTable file = overlay.file.rows().table();
        reference = overlay.reference.rows().table();
        ownFills = reading.fills().in(file, own);
        theirFills = reading.fills().in(reference, theirs);
        ownValues = overlay.values(overlay.file, file.numbers(own));
        theirValues = overlay.values(overlay.reference, reference.numbers(theirs));
        single = reading.isSinglePrecision(own) && reading.flags().singlePrecision();
    }

    ColumnResult judge(Account account) {
        setAside();
        size = largest(value -> true);
        double[] differences = differences();
        if (reading.hasFreeConstant(overlay.file.rows().table(), own) || reading.hasFreeConstant(reference, theirs)) {
            // The median, unlike the mean, is not moved by the very cells that are wrong.
            double[] sorted =
                    Arrays.stream(differences).filter(Double::isFinite).sorted().toArray();
            constant = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
            Arrays.setAll(differences, i -> differences[i] - constant);
            account.infer(name + " less the constant " + Numbers.brief(constant, 7));
        }
        if (!aside.isEmpty()) {
            account.infer(aside.cardinality() + " of " + name + "'s cells without a value");
        }
        Norms norms = differences.length == 0 ? new Norms(0, 0, 0, 0) : Norms.of(differences);
        int worst = norms.max() == 0 ? -1 : findWorst(differences);
        int row = worst < 0 ? -1 : overlay.file.nearest()[worst];
        if (failures > 0) {
            account.fail(describe(worst)
                    + (failures == 1 ? "" : " (the worst of " + failures + " cells)")
                    + hint(worst, norms));
        }
        if (overlay.isInterpolated() && (failures == 0 || !norms.isFinite())) {
            checkPassedOver(account);
        }
        if (failures == 0 && (rule.scaled() > 0 || single)) {
            doubtSize(account, norms);
        }
        int line = row < 0 ? 0 : overlay.file.rows().table().line(row);
        String tolerance =
                (rule.isStated() ? rule.description() : "printed digits") + (single ? " + single precision" : "");
        return new ColumnResult(name, tolerance, differences.length, failures, norms, size, row + 1, line, this::plots);
    }

    private void setAside() {
        if (reading.flags().fills().isEmpty() && own.holdsOnlyData() && theirs.holdsOnlyData()) {
            return;
        }
        IntToDoubleFunction ownShare = overlay.shareOf(overlay.file, ownFills);
        IntToDoubleFunction theirShare = overlay.shareOf(overlay.reference, theirFills);
        int[] rows = overlay.reference.nearest();
        for (int place = 0; place < rows.length; place++) {
            double ownPart = ownShare.applyAsDouble(place);
            double theirPart = theirShare.applyAsDouble(place);
            if (Math.abs(ownPart - theirPart) == 1) {
                filledInOne.set(place);
            } else if (ownPart != 0 || theirPart != 0 || (!theirs.isNumber(rows[place]) && isLeftOut(place))) {
                aside.set(place);
            }
        }
    }

    /** A dash in the reference means "no value". An empty cell does so only among orders; elsewhere it may be a NaN. */
    private boolean isLeftOut(int place) {
        int row = overlay.file.nearest()[place];
        boolean broken = own.isNumber(row) && !Double.isFinite(own.values()[row]);
        return theirs.holdsOrders()
                || (theirs.text(overlay.reference.nearest()[place]).matches("[-–—−]+") && !broken);
    }

    /** The largest magnitude of the reference in the window, among the values that are {@code counted}. */
    private double largest(DoublePredicate counted) {
        double[] values = theirs.values();
        IntPredicate inWindow = overlay.reference.inWindow();
        double largest = 0;
        for (int row = 0; row < values.length; row++) {
            double magnitude = Math.abs(values[row]);
            if (magnitude > largest
                    && Double.isFinite(magnitude)
                    && inWindow.test(row)
                    && !theirFills.test(row)
                    && counted.test(values[row])) {
                largest = magnitude;
            }
        }
        return largest;
    }

    /** One for each place that is not set aside. */
    private double[] differences() {
        double[] differences = new double[overlay.places() - aside.cardinality()];
        if (!overlay.isInterpolated() && aside.isEmpty() && filledInOne.isEmpty()) {
            // This is the usual case, and the one that runs to millions of rows.
            subtract(own.values(), overlay.file.nearest(), theirs.values(), overlay.reference.nearest(), differences);
            return differences;
        }
        for (int i = 0, place = aside.nextClearBit(0); i < differences.length; place = aside.nextClearBit(place + 1)) {
            differences[i++] = difference(place);
        }
        return differences;
    }

    private static void subtract(double[] own, int[] rows, double[] theirs, int[] referenceRows, double[] into) {
        for (int place = 0; place < into.length; place++) {
            into[place] = own[rows[place]] - theirs[referenceRows[place]];
        }
    }

    private double difference(int place) {
        return filledInOne.get(place)
                ? Double.NaN
                : ownValues.applyAsDouble(place) - theirValues.applyAsDouble(place) - constant;
    }

    private double allowedAt(int referenceRow, double scale) {
        double more = single ? Tolerances.SINGLE_ROUND_OFF * scale : 0;
        if (rule.isStated()) {
            return rule.allowed(theirs.values()[referenceRow], scale) + more;
        }
        if (digits == null) {
            digits = new PrintedDigits(reference, theirs);
        }
        // Taking a constant off is itself rounded.
        return digits.tolerance(referenceRow) + more + (constant == 0 ? 0 : 4 * Math.ulp(Math.abs(constant) + scale));
    }

    private double allowed(int place) {
        return allowedAt(overlay.reference.nearest()[place], size);
    }

    private int findWorst(double[] differences) {
        int worstPlace = -1;
        double worstShare = -1;
        double worstGap = -1;
        int[] rows = overlay.reference.nearest();
        boolean all = aside.isEmpty();
        for (int i = 0, place = -1; i < differences.length; i++) {
            place = all ? i : aside.nextClearBit(place + 1);
            double gap = Math.abs(differences[i]);
            if (gap == 0) {
                continue;
            }
            boolean finite = Double.isFinite(gap);
            double limit = allowedAt(rows[place], size);
            failures += finite && gap <= limit ? 0 : 1;
            double share = finite ? gap / limit : Double.POSITIVE_INFINITY;
            gap = finite ? gap : Double.POSITIVE_INFINITY;
            if (share > worstShare || (share == worstShare && gap > worstGap)) {
                worstPlace = place;
                worstShare = share;
                worstGap = gap;
            }
        }
        return worstPlace;
    }

    private String describe(int place) {
        int row = overlay.file.nearest()[place];
        boolean asPrinted = !overlay.isInterpolated();
        String found = asPrinted ? shown(own, row) : Numbers.brief(ownValues.applyAsDouble(place), 7);
        String wanted = asPrinted
                ? shown(theirs, overlay.reference.nearest()[place])
                : Numbers.brief(theirValues.applyAsDouble(place), 7);
        String gap = Double.isFinite(difference(place))
                ? ", off by " + Numbers.brief(Math.abs(difference(place))) + " where " + Numbers.brief(allowed(place))
                        + " is allowed"
                : "";
        return name + " at " + overlay.file.rows().describe(row) + " is " + found + " against " + wanted + gap;
    }

    /** The flag that would suit a failure of this kind, if there is one. */
    private String hint(int worst, Norms norms) {
        if (filledInOne.get(worst)) {
            return "; only one of them has data there";
        }
        if (Double.isNaN(ownValues.applyAsDouble(worst)) && Double.isNaN(theirValues.applyAsDouble(worst))) {
            return "; if that means no data, say --fill nan, or --ignore the column";
        }
        if (norms.max() <= rule.relative() * size && rule.scaled() == 0) {
            return "; for a tolerance relative to the whole column, use --scaled";
        }
        if (norms.max() <= Tolerances.SINGLE_ROUND_OFF * size
                && norms.max() > 0.01 * Tolerances.SINGLE_ROUND_OFF * size) {
            return "; if the code computes in 32 bits, say --precision single";
        }
        boolean offset = failures > 2
                && name.matches("(?i)p|p_.*|pres.*|phi|psi|pot.*")
                && constant == 0
                && IntStream.range(0, overlay.places())
                        .allMatch(place -> aside.get(place)
                                || Math.abs(difference(place) - difference(worst)) <= 2 * allowed(place));
        return offset ? "; all cells are off alike, which --free-constant allows" : "";
    }

    /** Interpolation looks at only some rows of the finer file. */
    private void checkPassedOver(Account account) {
        IntPredicate judged = overlay.file.inWindow().and(ownFills.negate());
        notFinite(overlay.file.rows(), own, judged)
                .or(() -> notFinite(
                        overlay.reference.rows(),
                        theirs,
                        overlay.reference.inWindow().and(theirFills.negate())))
                .ifPresent(fault -> {
                    failures = Math.max(1, failures);
                    account.fail(fault);
                });
        Interpolation finer = overlay.file.interpolation();
        if (failures == 0 && finer != null) {
            double[] values = IntStream.range(0, own.values().length)
                    .mapToDouble(row -> ownFills.test(row) ? Double.NaN : own.values()[row] - constant)
                    .toArray();
            int row = finer.spike(values, theirs.values(), at -> allowedAt(at, size), judged);
            if (row >= 0) {
                failures++;
                account.fail(name + " at " + overlay.file.rows().describe(row) + " is " + own.text(row)
                        + ", a spike that neither its neighbours nor the reference's points around it share");
            }
        }
    }

    /** The first cell that is NaN or infinite among these rows, in words. */
    static Optional<String> notFinite(Rows side, Column column, IntPredicate rows) {
        return IntStream.range(0, side.count())
                .filter(row -> !Double.isFinite(column.values()[row]) && rows.test(row))
                .mapToObj(row -> column.label() + " at " + side.describe(row) + " is " + shown(column, row))
                .findFirst();
    }

    /** A fill value that passes for the column's size would widen the tolerance beyond all use. */
    private void doubtSize(Account account, Norms norms) {
        Optional<Double> fill =
                norms.max() == 0 ? Optional.empty() : reading.fills().suspect(reference, theirs);
        if (fill.isEmpty()) {
            return;
        }
        double without = largest(value -> value != fill.get());
        int[] rows = overlay.reference.nearest();
        if (IntStream.range(0, rows.length)
                .anyMatch(place -> !aside.get(place)
                        && theirs.values()[rows[place]] != fill.get()
                        && Math.abs(difference(place)) > allowedAt(rows[place], without))) {
            account.doubt(name + " agrees only if " + Numbers.exact(fill.get())
                    + " counts as its size; if that marks cells with no data, say --fill "
                    + Numbers.exact(fill.get()) + ", and otherwise give --abs");
        }
    }

    static String shown(Column column, int row) {
        return column.isNumber(row)
                ? column.text(row)
                : column.text(row).isEmpty() ? "empty" : "'" + column.text(row) + "'";
    }

    /** The two profiles, and their difference beside the tolerance. */
    private List<Plot> plots() {
        String xLabel = overlay.line().map(Column::label).orElse("row");
        double[] positions = overlay.positions();
        int[] places = Arrays.stream(positions.length == 0 ? new int[0] : Pairing.rising(positions))
                .filter(place -> !aside.get(place) && !filledInOne.get(place))
                .toArray();
        double[] x = sample(places, place -> positions[place]);
        return List.of(
                Plot.of(name, xLabel, name)
                        .with(series(overlay.file.rows().table().file().toString(), x, sample(places, ownValues)))
                        .with(Series.line(reference.file().toString(), x, sample(places, theirValues))
                                .asReference()),
                Plot.of("Difference in " + name, xLabel, "|difference|")
                        .logY()
                        .with(series("difference", x, sample(places, place -> Math.abs(difference(place))))
                                .coloured(1))
                        .with(Series.line("tolerance", x, sample(places, this::allowed))
                                .asReference()));
    }

    private static Series series(String name, double[] x, double[] y) {
        return x.length <= 40 ? Series.lineWithMarkers(name, x, y) : Series.line(name, x, y);
    }

    private static double[] sample(int[] places, IntToDoubleFunction value) {
        return Arrays.stream(places).mapToDouble(value).toArray();
    }
}
