package org.equipoise.verification.plot;

import java.util.List;
import java.util.stream.Collectors;
import org.equipoise.verification.io.Escape;

/** Plots side by side in one SVG image, {@code columns} to a row. */
public record Figure(List<Plot> panels, int columns) {
    public Figure {
        panels = List.copyOf(panels);
        if (panels.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("a figure needs at least one panel and one column");
        }
        columns = Math.min(columns, panels.size());
    }

    /** Two panels to a row. */
    public static Figure of(Plot... panels) {
        return of(List.of(panels));
    }

    public static Figure of(List<Plot> panels) {
        return new Figure(panels, 2);
    }

    public String svg() {
        int panelWidth = columns == 1 ? 680 : 480;
        int frameHeight = columns == 1 ? 300 : 240;
        StringBuilder body = new StringBuilder();
        int height = 0;
        int rowTop = 0;
        for (int i = 0; i < panels.size(); i++) {
            rowTop = i % columns == 0 ? height : rowTop;
            Panel panel = new Panel(panels.get(i), panelWidth, frameHeight);
            body.append("<g transform=\"translate(" + i % columns * panelWidth + " " + rowTop + ")\">\n");
            height = Math.max(height, rowTop + panel.drawOn(body));
            body.append("</g>\n");
        }
        int width = columns * panelWidth;
        String title = panels.stream().map(Plot::title).collect(Collectors.joining("; "));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" font-size=\"12\" fill=\"#222\""
                + " font-family=\"Helvetica,Arial,sans-serif\" style=\"max-width:100%;height:auto\">\n<title>"
                + Escape.xml(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body
                + "</svg>\n";
    }
}
