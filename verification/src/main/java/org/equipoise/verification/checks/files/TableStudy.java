package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.jspecify.annotations.Nullable;

/**
 * How to find an order in a table with one row for each mesh.
 *
 * @param errors whether {@code measured} holds errors, or values of a quantity
 * @param scale the size of the solution, which says what errors are round-off
 */
public record TableStudy(
        String size,
        String measured,
        boolean errors,
        MeshSizes.@Nullable Meaning meaning,
        @Nullable Integer dimensions,
        double scale) {
    private static final int MOST_MESHES = 1000;

    public TableStudy {
        if (!(scale >= 0 && Double.isFinite(scale))) {
            throw new BadInputException("--scale must be 0 or more");
        }
    }

    public FileFinding of(DataTable table, Expectation expectation, Consumer<String> notes) {
        Column sizeColumn = table.column(size);
        Column column = table.column(measured);
        requireUsable(table, sizeColumn, column);
        MeshSizes sizes = new MeshSizes(table, sizeColumn, meaning, dimensions, notes);
        int[] rows = coarseToFine(table, sizes);
        Meshes meshes = new Meshes(
                Arrays.stream(rows).mapToObj(row -> sizes.values[row]).toList(), sizes.dimensions);
        double[] numbers =
                Arrays.stream(rows).mapToDouble(row -> column.values()[row]).toArray();
        Convergence study = errors
                ? Convergence.ofErrors(meshes, numbers, Convergence.roundOff(scale))
                : Convergence.ofValues(meshes, numbers);
        if (errors && study.verdict() == Verdict.ROUND_OFF && numbers[rows.length - 1] != 0) {
            notes.accept("errors up to " + Numbers.brief(Convergence.roundOff(scale), 2)
                    + " are round-off in a solution of size " + Numbers.brief(scale) + "; give another with --scale");
        }
        String remark = Arrays.stream(rows)
                .filter(row -> !Double.isFinite(column.values()[row]))
                .mapToObj(row -> "; see " + column.label() + " at " + table.place(row))
                .findFirst()
                .orElse("");
        return FileFinding.ofOrder(
                column.label() + " in " + table.file() + (table.title().isEmpty() ? "" : ", " + table.title()),
                Map.of(column.label(), study),
                expectation,
                remark,
                () -> errors ? List.of() : List.of(valuePlot(column.label(), study, numbers)));
    }

    private void requireUsable(DataTable table, Column sizeColumn, Column column) {
        if (column.equals(sizeColumn)) {
            throw new BadInputException(table.file() + ": " + column.label() + " cannot be the mesh size as well");
        }
        int least = errors ? 2 : 3;
        if (table.rows() < least || table.rows() > MOST_MESHES) {
            throw new BadInputException(table.file() + ": an order from " + (errors ? "errors" : "values") + " needs "
                    + least + " to " + MOST_MESHES + " rows, one for each mesh, and there are " + table.rows()
                    + (table.rows() < least ? "" : "; for profiles, use --profiles"));
        }
        for (int row = 0; row < table.rows(); row++) {
            if (!column.isNumber(row)) {
                throw table.notANumber(column, row);
            }
        }
    }

    private static int[] coarseToFine(DataTable table, MeshSizes sizes) {
        int[] rows = IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> sizes.dimensions > 0 ? sizes.values[row] : -sizes.values[row]))
                .mapToInt(row -> row)
                .toArray();
        for (int i = 1; i < rows.length; i++) {
            if (sizes.values[rows[i]] == sizes.values[rows[i - 1]]) {
                throw table.error(
                        rows[i],
                        "the mesh size " + Numbers.exact(sizes.values[rows[i]]) + " is on line "
                                + table.line(rows[i - 1])
                                + " too; choose one series with --where COLUMN=VALUE, or one block with --zone 1");
            }
        }
        return rows;
    }

    private static Plot valuePlot(String name, Convergence study, double[] values) {
        double[] sizes =
                study.meshes().sizes().stream().mapToDouble(size -> size).toArray();
        return Plot.of(name, study.meshes().countsCells() ? "cells" : "h", name)
                .logX()
                .with(Series.lineWithMarkers("", sizes, values))
                .with(Guide.horizontal(study.extrapolated(), "extrapolated"));
    }
}
