package org.equipoise.verification.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Axis.Tick;

/** Lays out and draws one plot. The legend goes under the frame, where it cannot cover the data. */
final class Panel {
    /** A generous mean width of a character, in pixels: the viewer's font is not known. */
    private static final double CHARACTER = 6.7;

    private static final int TOP = 34;
    private static final int LEGEND_ROW = 18;
    private static final String PEN_GROUP =
            "<g transform=\"scale(.25)\" stroke-width=\"7\" stroke-linejoin=\"round\"" + " stroke-linecap=\"round\">\n";

    private final Plot plot;
    private final int width;
    private final Axis xAxis;
    private final Axis yAxis;
    private final List<Tick> yTicks;
    private final int left;
    private final int right;
    private final int bottom;

    Panel(Plot plot, int width, int frameHeight) {
        this.plot = plot;
        this.width = width;
        boolean markers = plot.series().stream().anyMatch(series -> series.look != Series.Look.LINE);
        xAxis = Axis.around(() -> xValues(plot), plot.logarithmicX(), false, markers ? 0.04 : 0.008);
        yAxis = Axis.around(() -> yValues(plot), plot.logarithmicY(), true, 0.06);
        yTicks = yAxis.ticks(6);
        int widest = yTicks.stream().mapToInt(Tick::characters).max().orElse(0);
        left = Math.max(66, 34 + (int) (CHARACTER * widest));
        right = width - 22;
        bottom = TOP + frameHeight;
    }

    private static DoubleStream xValues(Plot plot) {
        return DoubleStream.concat(
                plot.series().stream().flatMapToDouble(series -> Arrays.stream(series.x)),
                plot.guides().stream().flatMapToDouble(guide -> DoubleStream.of(guide.fromX(), guide.toX())));
    }

    private static DoubleStream yValues(Plot plot) {
        return DoubleStream.concat(
                plot.series().stream().flatMapToDouble(series -> Arrays.stream(series.y)),
                plot.guides().stream().flatMapToDouble(guide -> DoubleStream.of(guide.fromY(), guide.toY())));
    }

    /** Returns the height that it used. */
    int drawOn(StringBuilder svg) {
        drawAxes(svg);
        List<Pen> pens = new ArrayList<>();
        List<String> names = new ArrayList<>();
        svg.append(PEN_GROUP);
        int nextColour = 0;
        for (Series series : plot.series()) {
            Pen pen = new Pen(series, series.colour == Series.NEXT_COLOUR ? nextColour++ : Math.max(0, series.colour));
            Trace trace = new Trace(series, this::toX, this::toY);
            pen.draw(svg, trace.linePath(), trace.markers());
            String note = trace.hidden() == 0 ? "" : " (" + trace.hidden() + " not drawn)";
            if (!series.name.isEmpty() || !note.isEmpty()) {
                pens.add(pen);
                names.add(shorten(series.name, right - left - 30 - CHARACTER * note.length()) + note);
            }
        }
        svg.append("</g>\n");
        plot.guides().forEach(guide -> drawGuide(svg, guide));
        return drawLegend(svg, pens, names);
    }

    private void drawAxes(StringBuilder svg) {
        StringBuilder grid = new StringBuilder();
        svg.append("<g text-anchor=\"end\" font-size=\"11\" fill=\"#444\">");
        for (Tick tick : yTicks) {
            grid.append("M" + left + " " + Math.round(toY(tick.value())) + ".5H" + right);
            markup(svg, left - 6, toY(tick.value()) + 4, "", tick.label());
        }
        svg.append("</g>\n<g text-anchor=\"middle\"><g font-size=\"11\" fill=\"#444\">");
        double free = 0;
        for (Tick tick : xTicks()) {
            double x = toX(tick.value());
            grid.append("M" + Math.round(x) + ".5 " + TOP + "V" + bottom);
            double half = CHARACTER * tick.characters() / 2;
            if (x - half >= free && x + half <= width) {
                markup(svg, x, bottom + 17, "", tick.label());
                free = x + half + 6;
            }
        }
        svg.append("</g>\n");
        text(svg, (left + right) / 2.0, bottom + 35, "", shorten(plot.xLabel(), right - left));
        text(svg, -(TOP + bottom) / 2.0, 18, " transform=\"rotate(-90)\"", shorten(plot.yLabel(), bottom));
        svg.append("</g>\n");
        boolean longTitle = plot.title().length() * CHARACTER * 1.1 > right - left;
        text(
                svg,
                longTitle ? 10 : left,
                22,
                " font-weight=\"bold\" font-size=\"" + (longTitle ? 12 : 13) + "\"",
                shorten(plot.title(), width - 10));
        svg.append("\n<path stroke=\"#e8e8e8\" d=\"" + grid + "\"/>\n<path fill=\"none\" stroke=\"#888\" d=\"M" + left
                + ".5 " + TOP + ".5H" + right + ".5V" + bottom + ".5H" + left + ".5z\"/>\n");
    }

    /** A few round numbers on a logarithmic axis, such as cell counts, make better ticks than powers of ten. */
    private List<Tick> xTicks() {
        if (plot.logarithmicX()) {
            double[] used = plot.series().stream()
                    .flatMapToDouble(series -> Arrays.stream(series.x).limit(100))
                    .distinct()
                    .sorted()
                    .toArray();
            if (used.length >= 2 && used.length <= 10 && Arrays.stream(used).allMatch(Panel::isRound)) {
                return Arrays.stream(used)
                        .mapToObj(x -> Tick.of(x, x >= 1 ? Numbers.fixed(x, 0) : Numbers.brief(x, 3)))
                        .toList();
            }
        }
        // There is no run, state or step between two whole numbers.
        boolean counted = !plot.logarithmicX()
                && xValues(plot).filter(Double::isFinite).allMatch(x -> x == Math.rint(x))
                && plot.series().stream().allMatch(series -> series.look != Series.Look.LINE);
        return xAxis.ticks(width / 80).stream()
                .filter(tick -> !counted || tick.value() == Math.rint(tick.value()))
                .toList();
    }

    private static boolean isRound(double x) {
        return x >= 1 ? x < 1e8 && x == Math.rint(x) : x > 0 && x == Math.rint(1000 * x) / 1000;
    }

    private void drawGuide(StringBuilder svg, Guide guide) {
        boolean horizontal = Double.isNaN(guide.fromX());
        boolean vertical = Double.isNaN(guide.fromY());
        double fromX = horizontal ? left : toX(guide.fromX());
        double toX = Double.isNaN(guide.toX()) ? right : toX(guide.toX());
        double fromY = vertical ? TOP : toY(guide.fromY());
        double toY = Double.isNaN(guide.toY()) ? bottom : toY(guide.toY());
        if ((horizontal && vertical) || Double.isNaN(fromX + toX + fromY + toY)) {
            return;
        }
        svg.append("<path stroke=\"#666\" stroke-dasharray=\"4 3\" d=\"M" + Math.round(fromX) + " " + Math.round(fromY)
                + "L" + Math.round(toX) + " " + Math.round(toY) + "\"/>");
        String label = shorten(guide.label(), (right - left) * 0.9);
        String halo = " font-size=\"11\" fill=\"#555\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";
        String endsHere = halo + " text-anchor=\"end\"";
        if (horizontal) {
            double length = CHARACTER * label.length();
            double y = fromY < TOP + 14 ? fromY + 13 : fromY - 4;
            boolean onLeft = pointsNear(left + 6, length, y) < pointsNear(right - 6 - length, length, y);
            text(svg, onLeft ? left + 6 : right - 6, y, onLeft ? halo : endsHere, label);
        } else if (vertical) {
            boolean onRight = fromX > (left + right) / 2.0;
            text(svg, fromX + (onRight ? -5 : 5), TOP + 14, onRight ? endsHere : halo, label);
        } else {
            boolean falls = (toY - fromY) * (toX - fromX) > 0;
            text(svg, (fromX + toX) / 2 + (falls ? -4 : 4), (fromY + toY) / 2 + 13, falls ? endsHere : halo, label);
        }
        svg.append('\n');
    }

    /** How many of the data's points a label at this place would cover. */
    private long pointsNear(double x, double length, double baseline) {
        return plot.series().stream()
                .mapToLong(series -> IntStream.iterate(0, i -> i < series.x.length, i -> i + 1 + series.x.length / 500)
                        .filter(i -> Math.abs(toX(series.x[i]) - x - length / 2) <= length / 2 + 6
                                && Math.abs(toY(series.y[i]) - baseline + 4) <= 10)
                        .count())
                .sum();
    }

    private int drawLegend(StringBuilder svg, List<Pen> pens, List<String> names) {
        StringBuilder samples = new StringBuilder();
        double x = left;
        int y = bottom + 54;
        for (int i = 0; i < pens.size(); i++) {
            double needed = 30 + CHARACTER * names.get(i).length();
            if (x > left && x + needed > width) {
                x = left;
                y += LEGEND_ROW;
            }
            String line = "M" + Trace.units(x) + " " + Trace.units(y) + "h" + Trace.units(24);
            pens.get(i).draw(samples, line, List.of(new Trace.Point(0, x + 12, y)));
            text(svg, x + 30, y + 4, "", names.get(i));
            x += needed + 12;
        }
        svg.append(PEN_GROUP).append(samples).append("</g>\n");
        return pens.isEmpty() ? bottom + 48 : y + 16;
    }

    private double toX(double value) {
        return left + (right - left) * xAxis.fraction(value);
    }

    private double toY(double value) {
        return bottom - (bottom - TOP) * yAxis.fraction(value);
    }

    private static String shorten(String text, double pixels) {
        int room = Math.max(4, (int) (pixels / CHARACTER));
        if (text.codePointCount(0, text.length()) <= room) {
            return text;
        }
        // File names tend to differ at their ends, so the middle goes.
        return text.substring(0, text.offsetByCodePoints(0, room / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -(room - 1) / 2));
    }

    private static void text(StringBuilder svg, double x, double y, String attributes, String text) {
        if (!text.isEmpty()) {
            markup(svg, x, y, attributes, Escape.xml(text));
        }
    }

    private static void markup(StringBuilder svg, double x, double y, String attributes, String markup) {
        svg.append("<text x=\"" + Math.round(x) + "\" y=\"" + Math.round(y) + "\"" + attributes + ">" + markup
                + "</text>");
    }
}
