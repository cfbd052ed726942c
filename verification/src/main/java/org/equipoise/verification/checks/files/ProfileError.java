package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.plot.Series;

/** How far a field is from what it should be, on the rows that are judged. */
final class ProfileError {
    final ProfileColumn field;
    final int[] rows;
    final double[] errors;
    /** The constant that was taken off every error. */
    final double offset;

    final double[] correct;
    private final double[] weights;

    /** A row whose correct value is NaN has no data. A field with a fault gets NaN for every error. */
    ProfileError(ProfileColumn field, double[] correct, double[] weights, boolean freeConstant, boolean faulty) {
        this.field = field;
        this.correct = correct;
        this.weights = weights;
        rows = faulty
                ? new int[] {0}
                : Arrays.stream(field.rows())
                        .filter(row -> !Double.isNaN(correct[row]))
                        .toArray();
        if (rows.length == 0) {
            throw new BadInputException(field.grid.extent() + ", and --window and --fill leave none to judge");
        }
        double[] values = field.values();
        errors = Arrays.stream(rows)
                .mapToDouble(row -> faulty ? Double.NaN : values[row] - correct[row])
                .toArray();
        double sum = 0;
        double total = 0;
        for (int i = 0; i < rows.length && freeConstant; i++) {
            sum += weights[rows[i]] * errors[i];
            total += weights[rows[i]];
        }
        offset = freeConstant ? sum / total : 0;
        Arrays.setAll(errors, i -> errors[i] - offset);
    }

    static double[] equalWeights(ProfileGrid grid) {
        return DoubleStream.generate(() -> 1).limit(grid.rows()).toArray();
    }

    ProfileError lessItsMean() {
        return new ProfileError(field, correct, weights, true, false);
    }

    Norms norms() {
        return Norms.of(errors.length, i -> errors[i], i -> weights[rows[i]]);
    }

    /** The same norms of any numbers that go with the field's rows. */
    Norms normsOf(double[] byRow) {
        return Norms.of(rows.length, i -> byRow[rows[i]], i -> weights[rows[i]]);
    }

    /** The correct values of the rows that are judged, but for one that looks like a fill value. */
    double[] correctData() {
        double suspect = field.likelyFill().orElse(Double.NaN);
        return Arrays.stream(rows)
                .mapToDouble(row -> correct[row])
                .filter(value -> value != suspect)
                .toArray();
    }

    /** The sizes of the errors along the first coordinate; in more dimensions, the largest at each place. */
    Series series(String label) {
        Map<Double, Double> largest = new TreeMap<>();
        for (int i = 0; i < rows.length; i++) {
            largest.merge(field.grid.place(0, rows[i]), Math.abs(errors[i]), Math::max);
        }
        return Series.line(
                label,
                largest.keySet().stream().mapToDouble(x -> x).toArray(),
                largest.values().stream().mapToDouble(size -> size).toArray());
    }

    String axisLabel() {
        return field.grid.axes.isEmpty() ? "position" : field.grid.axes.get(0).label();
    }
}
