package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.Resampling;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** One column of a profile, with the places of its values. */
final class ProfileColumn {
    final Rows rows;
    final Column column;
    final double[] values;
    double[] x;

    ProfileColumn(DataTable table, Column measured, @Nullable String coordinate) {
        rows = Rows.of(table, Coordinates.findOrAsk(table, coordinate, measured));
        column = rows.table().columns().get(measured.number() - 1);
        values = rows.table().numbers(column);
        x = rows.positions();
    }

    /** Places a file that has no coordinate evenly on an interval, at nodes or at cell centres. */
    void spread(List<Double> interval, boolean nodes) {
        int count = rows.count();
        double width = (interval.get(1) - interval.get(0)) / (nodes ? count - 1 : count);
        x = IntStream.range(0, count)
                .mapToDouble(i -> interval.get(0) + (i + (nodes ? 0 : 0.5)) * width)
                .toArray();
    }

    /** The first value that is not finite, in words. */
    Optional<String> fault() {
        Norms all = Norms.of(values);
        int row = all.worstCell();
        return all.isFinite()
                ? rows.misplaced()
                : Optional.of(column.label() + " is " + (column.isNumber(row) ? column.text(row) : "empty") + " at "
                        + rows.describe(row));
    }

    /** This curve on the mesh of {@code target}. One value that is not finite makes all NaN, so that it is not missed. */
    double[] on(ProfileColumn target, boolean averages) {
        for (ProfileColumn curve : List.of(this, target)) {
            if (curve.rows.misplaced().isPresent()) {
                return Arrays.stream(target.x).map(place -> Double.NaN).toArray();
            }
            if (curve.rows.coordinate() != null || curve.x.length < 2) {
                curve.rows.requireOrdered();
            }
        }
        if (!covers(target) || !target.covers(this)) {
            throw new BadInputException("the files do not cover the same interval: " + target.rows.extent() + ", and "
                    + rows.extent() + "; was one cut short, or written with ghost cells?");
        }
        if (fault().isPresent()) {
            return Arrays.stream(target.x).map(place -> Double.NaN).toArray();
        }
        if (!averages) {
            return Resampling.interpolate(x, values, target.x, Resampling.SMOOTH_POINTS);
        }
        return Resampling.average(Resampling.facesAround(x), values, Resampling.facesAround(target.x));
    }

    private boolean covers(ProfileColumn other) {
        return Overlay.reaches(x, other.x[0]) && Overlay.reaches(x, other.x[other.x.length - 1]);
    }

    /** A function's values at this curve's places, or its averages over the cells. */
    double[] sample(DoubleUnaryOperator function, boolean averages) {
        if (!averages) {
            return Arrays.stream(x).map(function).toArray();
        }
        if (rows.coordinate() != null || x.length < 2) {
            rows.requireOrdered();
        }
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(4);
        double[] faces = Resampling.facesAround(x);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> gauss.integrate(
                                node -> function.applyAsDouble(faces[i] + (node + 1) / 2 * (faces[i + 1] - faces[i])))
                        / 2)
                .toArray();
    }

    /** How far the median value may be from what was printed. */
    double printedPrecision() {
        PrintedDigits digits = new PrintedDigits(rows.table(), column);
        double[] tolerances = IntStream.range(0, values.length)
                .mapToDouble(digits::tolerance)
                .sorted()
                .toArray();
        return tolerances[tolerances.length / 2];
    }
}
