package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.io.BadInputException;

/**
 * Linear interpolation in each direction, from the rows of one table to those of another. On a line, a coordinate may
 * repeat at a jump. In more dimensions, the rows must fill a grid.
 */
final class Interpolation {
    /** The rising values of each axis. */
    private final List<double[]> lines = new ArrayList<>();
    /** The row at each point of the grid, with the last axis running fastest. */
    private final int[] grid;

    private final List<Column> targets;
    /** For each axis and each row of the target, the point below it. */
    private final int[][] below;

    Interpolation(Rows source, Rows target) {
        targets = target.axes();
        if (source.axes().size() == 1) {
            double[] x = source.axes().get(0).values();
            grid = Pairing.rising(x);
            lines.add(Arrays.stream(grid).mapToDouble(row -> x[row]).toArray());
        } else {
            source.axes().forEach(axis -> lines.add(Places.levels(axis.values())));
            double points = lines.stream().mapToDouble(line -> line.length).reduce(1, (a, b) -> a * b);
            if (points != source.count() || Places.count(source.axes()) != source.count()) {
                throw new BadInputException(source.table().file() + ": to interpolate in " + lines.size()
                        + " dimensions, the finer file must hold each point of a rectangular grid once");
            }
            grid = Places.sorted(source.axes().stream()
                    .map(axis -> Places.ranks(axis.values()))
                    .toList());
        }
        below = new int[lines.size()][target.count()];
        for (int axis = 0; axis < below.length; axis++) {
            double[] line = lines.get(axis);
            double[] x = targets.get(axis).values();
            Arrays.setAll(below[axis], row -> cell(line, x[row]));
        }
        if (below.length == 1) {
            takeLeftStates(targets.get(0).values());
        }
    }

    /** The last point that is not above x, but neither the end of the line nor the first of two at a jump. */
    private static int cell(double[] line, double x) {
        int found = Arrays.binarySearch(line, x);
        int point = found < 0 ? -found - 2 : found;
        while (point + 1 < line.length && line[point + 1] <= x) {
            point++;
        }
        return Math.max(0, Math.min(line.length - 2, point));
    }

    /** Where both have a jump at one place, the first of its two rows answers to the first. */
    private void takeLeftStates(double[] x) {
        int[] rows = Pairing.rising(x);
        double[] line = lines.get(0);
        for (int i = 0; i + 1 < rows.length; i++) {
            int row = rows[i];
            while (x[row] == x[rows[i + 1]] && below[0][row] > 0 && line[below[0][row]] >= x[row]) {
                below[0][row]--;
            }
        }
    }

    double value(double[] column, int target) {
        return value(column, target, 0, 0);
    }

    private double value(double[] column, int target, int axis, int offset) {
        if (axis == below.length) {
            return column[grid[offset]];
        }
        double share = share(axis, target);
        int point = offset * lines.get(axis).length + below[axis][target];
        if (share == 0 || share == 1) {
            return value(column, target, axis + 1, point + (int) share);
        }
        double low = value(column, target, axis + 1, point);
        return low + share * (value(column, target, axis + 1, point + 1) - low);
    }

    private double share(int axis, int target) {
        double[] line = lines.get(axis);
        int point = below[axis][target];
        double width = line.length == 1 ? 0 : line[point + 1] - line[point];
        return width == 0 ? Math.min(point, 1) : (targets.get(axis).values()[target] - line[point]) / width;
    }

    int nearest(int target) {
        int point = 0;
        for (int axis = 0; axis < below.length; axis++) {
            point = point * lines.get(axis).length + below[axis][target] + (share(axis, target) > 0.5 ? 1 : 0);
        }
        return grid[point];
    }

    /** The rows of {@code others} that lie within the mesh of {@code rows}. */
    static IntPredicate reachedBy(Rows rows, Rows others) {
        List<double[]> levels =
                rows.axes().stream().map(axis -> Places.levels(axis.values())).toList();
        return row -> IntStream.range(0, levels.size()).allMatch(axis -> {
            double[] line = levels.get(axis);
            double x = others.axes().get(axis).values()[row];
            return line.length == 1 ? Math.abs(x - line[0]) <= 1e-6 * Math.abs(x) : Overlay.reaches(line, x);
        });
    }

    /**
     * A row that stands out from its neighbours, and from the values of {@code coarse} around it, by more than the
     * tolerance; or -1. Interpolation to a coarser line would pass over it.
     */
    int spike(double[] column, double[] coarse, IntToDoubleFunction allowed, IntPredicate judged) {
        double[] x = targets.get(0).values();
        int[] rows = Pairing.rising(x);
        int next = 0;
        for (int point = 0; below.length == 1 && grid.length > 4 && point < grid.length; point++) {
            while (next < rows.length - 1 && x[rows[next]] < lines.get(0)[point]) {
                next++;
            }
            int last = grid.length - 1;
            int left = point == 0 ? 1 : point - 1;
            int right = point == last ? last - 1 : point + 1;
            double value = column[grid[point]];
            double limit = allowed.applyAsDouble(rows[next]);
            double slopes = Math.max(
                    step(column, left, point == 0 ? 2 : left - 1),
                    step(column, right, point == last ? last - 2 : right + 1));
            if (beyond(value, column[grid[left]], column[grid[right]]) > limit + 4 * slopes
                    && beyond(value, coarse[rows[Math.max(0, next - 1)]], coarse[rows[next]]) > limit
                    && judged.test(grid[point])) {
                return grid[point];
            }
        }
        return -1;
    }

    private double step(double[] column, int point, int other) {
        return other < 0 || other >= grid.length ? 0 : Math.abs(column[grid[point]] - column[grid[other]]);
    }

    private static double beyond(double value, double one, double other) {
        return Math.max(value - Math.max(one, other), Math.min(one, other) - value);
    }
}
