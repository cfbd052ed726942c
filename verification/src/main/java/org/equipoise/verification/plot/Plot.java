package org.equipoise.verification.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pair of axes. Zeros on a logarithmic y axis are drawn on a row of their own, labelled 0.
 *
 * <pre>{@code
 * Plot.of("Errors", "cells", "mean error").logLog()
 *         .with(Series.lineWithMarkers("order 2", cells, errors))
 *         .withSlope(-2, "order 2")
 *         .svg();
 * }</pre>
 */
public record Plot(
        String title,
        String xLabel,
        String yLabel,
        boolean logarithmicX,
        boolean logarithmicY,
        List<Series> series,
        List<Guide> guides) {
    public Plot {
        series = List.copyOf(series);
        guides = List.copyOf(guides);
    }

    public static Plot of(String title, String xLabel, String yLabel) {
        return new Plot(title, xLabel, yLabel, false, false, List.of(), List.of());
    }

    public Plot logX() {
        return new Plot(title, xLabel, yLabel, true, logarithmicY, series, guides);
    }

    public Plot logY() {
        return new Plot(title, xLabel, yLabel, logarithmicX, true, series, guides);
    }

    public Plot logLog() {
        return logX().logY();
    }

    public Plot with(Series added) {
        return new Plot(title, xLabel, yLabel, logarithmicX, logarithmicY, append(series, added), guides);
    }

    public Plot with(Guide added) {
        return new Plot(title, xLabel, yLabel, logarithmicX, logarithmicY, series, append(guides, added));
    }

    /** Adds a guide along y ∝ x^slope, just under the last points of the series added last. For log-log axes. */
    public Plot withSlope(double slope, String label) {
        if (series.isEmpty() || !Double.isFinite(slope)) {
            return this;
        }
        Series last = series.get(series.size() - 1);
        int[] shown = IntStream.range(0, last.x.length)
                .filter(i -> last.x[i] > 0 && last.y[i] > 0 && Double.isFinite(last.x[i] + last.y[i]))
                .toArray();
        if (shown.length < 2) {
            return this;
        }
        int from = shown[Math.max(0, shown.length - 3)];
        int to = shown[shown.length - 1];
        double rise = StrictMath.pow(last.x[from] / last.x[to], slope);
        double endY = 0.55 * Math.min(last.y[to], last.y[from] / rise);
        return with(new Guide(label, last.x[from], endY * rise, last.x[to], endY));
    }

    public String svg() {
        return Figure.of(this).svg();
    }

    private static <T> List<T> append(List<T> list, T added) {
        return Stream.concat(list.stream(), Stream.of(added)).toList();
    }
}
