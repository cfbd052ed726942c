package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.verification.analysis.Resampling;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.TimeStamp;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;

/** Carries a field, or a formula, to the rows of another grid, one direction at a time. */
final class Transfer {
    private static final List<String> AXES = List.of("x", "y", "z");

    private Transfer() {}

    /** NaN marks the rows that would rest on cells with no data. */
    static double[] onto(ProfileColumn source, ProfileColumn target, boolean averages) {
        ProfileGrid from = source.grid;
        ProfileGrid to = target.grid;
        requireRegular(from);
        requireRegular(to);
        if (from.levels.size() != to.levels.size() || !covers(from, target) || !covers(to, source)) {
            throw differentIntervals(to, from);
        }
        double[] given = source.values();
        double[] values = IntStream.range(0, given.length)
                .mapToDouble(row -> source.filled.test(row) ? Double.NaN : given[row])
                .toArray();
        int outer = 1;
        for (int axis = 0; axis < from.levels.size(); axis++) {
            values = along(values, outer, from.levels.get(axis), to.levels.get(axis), averages);
            outer *= to.levels.get(axis).length;
        }
        return values;
    }

    /** Resamples the axis that has {@code outer} combinations of places on the axes before it. */
    private static double[] along(double[] values, int outer, double[] from, double[] to, boolean averages) {
        boolean asCells = averages && from.length > 1 && to.length > 1;
        double[] own = asCells ? Resampling.facesAround(from) : from;
        double[] wanted = asCells ? Resampling.facesAround(to) : to;
        int inner = values.length / outer / from.length;
        double[] result = new double[outer * to.length * inner];
        double[] line = new double[from.length];
        for (int before = 0; before < outer; before++) {
            for (int after = 0; after < inner; after++) {
                for (int i = 0; i < line.length; i++) {
                    line[i] = values[(before * from.length + i) * inner + after];
                }
                double[] carried = asCells
                        ? Resampling.average(own, line, wanted)
                        : Resampling.interpolate(own, line, wanted, Resampling.SMOOTH_POINTS);
                for (int i = 0; i < carried.length; i++) {
                    result[(before * to.length + i) * inner + after] = carried[i];
                }
            }
        }
        return result;
    }

    private static void requireRegular(ProfileGrid grid) {
        if (!grid.isRegular()
                || grid.rows() < 2
                || (grid.axes.isEmpty() && grid.table.shape().size() > 1)) {
            throw new BadInputException(
                    grid.table.file() + ": to interpolate or average, the rows must form a regular mesh of"
                            + " two places or more, none repeated; name every coordinate with --coordinate, or give a reference on each mesh with --against");
        }
    }

    /** Whether a grid reaches to within a cell of the rows of a field that are in the window. */
    private static boolean covers(ProfileGrid grid, ProfileColumn field) {
        return IntStream.range(0, grid.levels.size()).allMatch(axis -> {
            DoubleSummaryStatistics span = span(field, axis);
            double[] x = grid.levels.get(axis);
            return x.length == 1
                    || span.getCount() == 0
                    || (Overlay.reaches(x, span.getMin()) && Overlay.reaches(x, span.getMax()));
        });
    }

    static DoubleSummaryStatistics span(ProfileColumn field, int axis) {
        return IntStream.range(0, field.grid.rows())
                .filter(field.inWindow)
                .mapToDouble(row -> field.grid.place(axis, row))
                .summaryStatistics();
    }

    static BadInputException differentIntervals(ProfileGrid one, ProfileGrid other) {
        return new BadInputException(
                "the files do not cover the same interval: " + one.extent() + ", and " + other.extent()
                        + "; was one cut short, or written with ghost cells? To judge the part that they share, give it as --window");
    }

    /** Reads an exact solution, in which r is another name for x, and t is each file's own time. */
    static Formula solution(String text) {
        try {
            return Formula.parse(text, List.of("x", "y", "z", "r", "t"), Map.of());
        } catch (BadInputException e) {
            throw new BadInputException("--exact: " + e.getMessage(), e);
        }
    }

    static boolean uses(Formula formula, String variable) {
        return Pattern.compile("\\b" + variable + "\\b")
                .matcher(formula.toString())
                .find();
    }

    /** A formula's values at a grid's places, or its averages over the cells. */
    static double[] onto(Formula formula, ProfileGrid grid, boolean averages) {
        if (uses(formula, "t") && grid.time().isEmpty()) {
            throw new BadInputException(grid.table.file()
                    + ": --exact uses t, and this file states no time; write the number in its place");
        }
        double time = grid.time().map(TimeStamp::value).orElse(Double.NaN);
        double[][] places = new double[AXES.size()][];
        double[][] halfWidths = new double[AXES.size()][];
        for (int letter = 0; letter < AXES.size(); letter++) {
            int axis = axisOf(grid, letter);
            boolean used = uses(formula, AXES.get(letter)) || (letter == 0 && uses(formula, "r"));
            places[letter] =
                    !used ? new double[grid.rows()] : axis >= 0 ? grid.places(axis) : columnOf(grid, AXES.get(letter));
            halfWidths[letter] = averages && used && axis >= 0 ? centre(grid, axis, places[letter]) : new double[0];
        }
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(4);
        return IntStream.range(0, grid.rows())
                .mapToDouble(row -> {
                    ToDoubleFunction<double[]> mean = at -> formula.at(at[0], at[1], at[2], at[0], time);
                    for (int letter = 0; letter < AXES.size(); letter++) {
                        mean = halfWidths[letter].length == 0
                                ? mean
                                : averaged(mean, letter, halfWidths[letter][row], gauss);
                    }
                    return mean.applyAsDouble(new double[] {places[0][row], places[1][row], places[2][row]});
                })
                .toArray();
    }

    private static ToDoubleFunction<double[]> averaged(
            ToDoubleFunction<double[]> function, int axis, double halfWidth, GaussIntegrator gauss) {
        return centre -> gauss.integrate(node -> {
                    double[] at = centre.clone();
                    at[axis] += node * halfWidth;
                    return function.applyAsDouble(at);
                })
                / 2;
    }

    /** Moves the places to the middles of their cells, and returns half of each cell's width. */
    private static double[] centre(ProfileGrid grid, int axis, double[] places) {
        requireRegular(grid);
        double[] x = grid.levels.get(axis);
        double[] halfWidths = new double[x.length < 2 ? 0 : places.length];
        double[] faces = x.length < 2 ? x : Resampling.facesAround(x);
        for (int row = 0; row < halfWidths.length; row++) {
            int cell = Arrays.binarySearch(x, places[row]);
            halfWidths[row] = (faces[cell + 1] - faces[cell]) / 2;
            places[row] = faces[cell] + halfWidths[row];
        }
        return halfWidths;
    }

    /** The axis that is named by a letter, or else the one in that letter's position; -1 if there is none. */
    private static int axisOf(ProfileGrid grid, int letter) {
        int named = grid.axes.stream()
                .map(axis -> Column.simplified(axis.name()))
                .toList()
                .indexOf(AXES.get(letter));
        return named >= 0 ? named : letter < grid.levels.size() ? letter : -1;
    }

    private static double[] columnOf(ProfileGrid grid, String name) {
        return grid.table.numbers(grid.table
                .named(name)
                .orElseThrow(() -> new BadInputException(grid.table.file() + ": --exact uses " + name
                        + ", which is no coordinate here; name them all with --coordinate")));
    }
}
