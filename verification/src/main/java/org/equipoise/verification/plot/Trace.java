package org.equipoise.verification.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** A series in pixels, thinned to what the eye can tell apart. The highest and lowest points always stay. */
final class Trace {
    /** Path coordinates are whole numbers of this many to a pixel, which keeps the file short. */
    static final int UNITS = 4;

    private static final double COLUMN_WIDTH = 2;
    private static final double TOLERANCE = 0.25;

    record Point(int index, double x, double y) {}

    private final List<List<Point>> pieces = new ArrayList<>();
    private final List<Point> markers = new ArrayList<>();
    private int hidden;

    Trace(Series series, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
        List<Point> piece = new ArrayList<>();
        Set<Long> marked = new HashSet<>();
        double markerSpacing = series.x.length > 200 ? 5 : 1;
        List<Point> column = new ArrayList<>();
        boolean broken = false;
        for (int i = 0; i < series.x.length; i++) {
            Point point = new Point(i, toX.applyAsDouble(series.x[i]), toY.applyAsDouble(series.y[i]));
            if (Double.isNaN(point.x + point.y)) {
                hidden++;
                broken = true;
                continue;
            }
            if (series.look != Series.Look.LINE
                    && marked.add(Math.round(point.x / markerSpacing) << 20 | Math.round(point.y / markerSpacing))) {
                markers.add(point);
            }
            if (!column.isEmpty() && Math.abs(point.x - column.get(0).x) >= COLUMN_WIDTH) {
                flush(column, piece);
                piece = broken ? finish(piece) : piece;
            }
            broken = false;
            keepExtremes(column, point);
        }
        flush(column, piece);
        finish(piece);
    }

    /** A column holds its first, lowest, highest and last point. */
    private static void keepExtremes(List<Point> column, Point point) {
        while (column.size() < 4) {
            column.add(point);
        }
        column.set(1, point.y < column.get(1).y ? point : column.get(1));
        column.set(2, point.y > column.get(2).y ? point : column.get(2));
        column.set(3, point);
    }

    private static void flush(List<Point> column, List<Point> piece) {
        column.stream()
                .distinct()
                .sorted((a, b) -> Integer.compare(a.index, b.index))
                .forEach(piece::add);
        column.clear();
    }

    private List<Point> finish(List<Point> piece) {
        if (!piece.isEmpty()) {
            pieces.add(straighten(piece));
        }
        return new ArrayList<>();
    }

    /** Drops the points that lie on the line between their kept neighbours. */
    private static List<Point> straighten(List<Point> points) {
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        int anchor = 0;
        for (int end = 2; end < points.size(); end++) {
            if (end - anchor > 200 || !isStraight(points.subList(anchor, end + 1))) {
                anchor = end - 1;
                kept.add(points.get(anchor));
            }
        }
        kept.add(points.get(points.size() - 1));
        return kept;
    }

    private static boolean isStraight(List<Point> run) {
        Point from = run.get(0);
        double dx = run.get(run.size() - 1).x - from.x;
        double dy = run.get(run.size() - 1).y - from.y;
        for (Point point : run) {
            double along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy + 1e-12);
            double share = Math.max(0, Math.min(1, along));
            if (Math.abs(from.x + share * dx - point.x) + Math.abs(from.y + share * dy - point.y) > TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    String linePath() {
        StringBuilder path = new StringBuilder();
        for (List<Point> piece : pieces) {
            path.append('M').append(units(piece.get(0).x)).append(' ').append(units(piece.get(0).y));
            for (int i = 1; i < piece.size(); i++) {
                long dx = units(piece.get(i).x) - units(piece.get(i - 1).x);
                long dy = units(piece.get(i).y) - units(piece.get(i - 1).y);
                path.append(i == 1 ? "l" : dx < 0 ? "" : " ").append(dx);
                path.append(dy < 0 ? "" : " ").append(dy);
            }
        }
        return path.toString();
    }

    List<Point> markers() {
        return markers;
    }

    /** How many points the axes cannot show. */
    int hidden() {
        return hidden;
    }

    static long units(double pixels) {
        return Math.round(pixels * UNITS);
    }
}
