package org.equipoise.verification.plot;

import java.util.List;

/** The colour, dashes and marker of one series. Shapes differ too, so that a grey print still reads. */
record Pen(Series series, int number) {
    /** Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness, and two darker ones. */
    private static final List<String> PALETTE =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#332288", "#777");

    private static final List<String> SHAPES = List.of(
            "m-12 0a12 12 0 1 0 24 0a12 12 0 1 0-24 0",
            "m-11-11h22v22h-22z",
            "m0-15l14 25h-28z",
            "m0-15l15 15-15 15-15-15z",
            "m0 15l14-25h-28z");

    private static final String DOT = "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0";

    /** Draws in {@link Trace#UNITS}. */
    void draw(StringBuilder svg, String linePath, List<Trace.Point> markers) {
        String colour = series.colour == Series.BLACK ? "#222" : PALETTE.get(number % PALETTE.size());
        if (series.look != Series.Look.MARKERS && !linePath.isEmpty()) {
            svg.append("<path fill=\"none\" stroke=\"" + colour + "\"")
                    .append(series.colour == Series.BLACK ? " stroke-dasharray=\"20 20\" stroke-width=\"5\"" : "")
                    .append(" d=\"" + linePath + "\"/>\n");
        }
        if (series.look != Series.Look.LINE && !markers.isEmpty()) {
            String shape = series.x.length > 60 ? DOT : SHAPES.get(number % SHAPES.size());
            svg.append("<path fill=\"" + colour + "\" d=\"");
            markers.forEach(at -> svg.append("M" + Trace.units(at.x()) + " " + Trace.units(at.y()) + shape));
            svg.append("\"/>\n");
        }
    }
}
