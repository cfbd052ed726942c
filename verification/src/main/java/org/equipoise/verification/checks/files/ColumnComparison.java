package org.equipoise.verification.checks.files;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** One column against its reference. The worst cell is the one that uses most of its tolerance. */
final class ColumnComparison {
    final String name;
    final String tolerance;
    final Norms norms;
    int compared;
    int failures;
    /** The worst cell in words, and its row and line in the file; empty and 0 if there is none. */
    String worst = "";

    int worstRow;
    int worstLine;

    private final Overlay overlay;
    private final Column own;
    private final Column theirs;
    private final boolean labels;
    private final IntToDoubleFunction ownValues;
    private final IntToDoubleFunction theirValues;
    private final IntToDoubleFunction allowed;

    ColumnComparison(Overlay overlay, ColumnPair pair, Tolerances.Rule rule) {
        this.overlay = overlay;
        own = pair.own();
        theirs = pair.reference();
        name = pair.label();
        labels = theirs.holdsLabels();
        tolerance = labels ? "same text" : rule.description();
        allowed = place -> labels ? 0 : rule.allowed().applyAsDouble(overlay.referenceRows[place]);
        ownValues =
                overlay.fileValues(labels ? own.values() : overlay.file.table().numbers(own));
        theirValues = overlay.referenceValues(
                labels ? theirs.values() : overlay.reference.table().numbers(theirs));
        int[] places = IntStream.range(0, overlay.positions.length)
                .filter(place -> labels || !isLeftOut(overlay.referenceRows[place]))
                .toArray();
        compared = places.length;
        norms = compared == 0 ? new Norms(0, 0, 0, 0) : Norms.of(compared, i -> difference(places[i]), i -> 1);
        findWorst(places);
        if (overlay.isInterpolated() && !labels) {
            failIfNotFinite(overlay.reference, theirs);
            failIfNotFinite(overlay.file, own);
        }
    }

    /** A dash in the reference means "no value". An empty cell does so only among orders; elsewhere it may be a NaN. */
    private boolean isLeftOut(int row) {
        return theirs.isBlank(row) && (theirs.holdsOrders() || theirs.text(row).matches("[-–—−]+"));
    }

    private double difference(int place) {
        if (labels) {
            return own.text(overlay.fileRows[place]).equalsIgnoreCase(theirs.text(overlay.referenceRows[place]))
                    ? 0
                    : 1;
        }
        return ownValues.applyAsDouble(place) - theirValues.applyAsDouble(place);
    }

    private void findWorst(int[] places) {
        int worstPlace = -1;
        double worstShare = -1;
        double worstSize = -1;
        for (int place : places) {
            double size = Math.abs(difference(place));
            double limit = allowed.applyAsDouble(place);
            boolean finite = Double.isFinite(size);
            failures += finite && size <= limit ? 0 : 1;
            double share = !finite ? Double.POSITIVE_INFINITY : size == 0 ? 0 : size / limit;
            size = finite ? size : Double.POSITIVE_INFINITY;
            if (share > worstShare || (share == worstShare && size > worstSize)) {
                worstPlace = place;
                worstShare = share;
                worstSize = size;
            }
        }
        if (worstSize > 0) {
            describe(worstPlace);
        }
    }

    private void describe(int place) {
        int row = overlay.fileRows[place];
        boolean asPrinted = labels || !overlay.isInterpolated();
        String found = asPrinted ? shown(own, row) : Numbers.brief(ownValues.applyAsDouble(place), 7);
        String wanted = asPrinted
                ? shown(theirs, overlay.referenceRows[place])
                : Numbers.brief(theirValues.applyAsDouble(place), 7);
        String gap = labels || !Double.isFinite(difference(place))
                ? ""
                : ", off by " + Numbers.brief(Math.abs(difference(place))) + " where "
                        + Numbers.brief(allowed.applyAsDouble(place)) + " is allowed";
        point(overlay.file, row, found + " against " + wanted + gap);
    }

    /** Checks every row, since interpolation could pass over one that is NaN or infinite. */
    private void failIfNotFinite(Rows side, Column column) {
        Norms all = Norms.of(column.values());
        if (!all.isFinite()) {
            failures = Math.max(1, failures);
            point(side, all.worstCell(), shown(column, all.worstCell()));
        }
    }

    private void point(Rows side, int row, String what) {
        worst = name + " at " + side.describe(row) + " is " + what;
        worstRow = row + 1;
        worstLine = side.table().line(row);
    }

    private static String shown(Column column, int row) {
        return column.isNumber(row)
                ? column.text(row)
                : column.text(row).isEmpty() ? "empty" : "'" + column.text(row) + "'";
    }

    /** The two profiles, and their difference beside the tolerance; nothing for a column of labels. */
    List<Plot> plots() {
        if (labels) {
            return List.of();
        }
        String xLabel = overlay.reference.positionLabel();
        double[] x = overlay.positions;
        double[] differences = sample(place -> Math.abs(difference(place)));
        return List.of(
                Plot.of(name, xLabel, name)
                        .with(series(overlay.file.table().file().toString(), x, sample(ownValues)))
                        .with(Series.line(overlay.reference.table().file().toString(), x, sample(theirValues))
                                .asReference()),
                Plot.of("Difference in " + name, xLabel, "|difference|")
                        .logY()
                        .with(series("difference", x, differences).coloured(1))
                        .with(Series.line("tolerance", x, sample(allowed)).asReference()));
    }

    private static Series series(String name, double[] x, double[] y) {
        return x.length <= 40 ? Series.lineWithMarkers(name, x, y) : Series.line(name, x, y);
    }

    private double[] sample(IntToDoubleFunction value) {
        return IntStream.range(0, overlay.positions.length).mapToDouble(value).toArray();
    }
}
