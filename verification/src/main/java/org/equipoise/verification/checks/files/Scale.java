package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.io.Numbers;

/**
 * The size of a solution, to which its rounding errors are proportional.
 *
 * @param largest the most that it could reasonably be taken for
 * @param origin where it comes from, in words
 * @param guessed whether it rests on something other than the variable itself or the user
 */
record Scale(double value, double largest, String origin, boolean guessed) {
    static final Scale ASSUMED = new Scale(1, 1, "assumed", true);

    private static final double MOST_LENT = 1e4;

    static Scale given(double value) {
        return new Scale(value, value, "given", false);
    }

    static Scale own(double value) {
        return new Scale(value, value, "its largest value", false);
    }

    /**
     * Of a variable with these correct values, in the given file. One that is zero has no size of its own, and gets its
     * rounding errors from the others. The geometric mean of their extremes is the momentum of a sound wave for a
     * density and a pressure, and the depth for a lake.
     */
    static Scale of(double[] correct, ProfileGrid grid, Column variable) {
        double own = Norms.size(correct);
        DoubleSummaryStatistics all = sizesBeside(grid, variable, 0);
        if (!isNoise(correct, all.getCount() == 0 && isRough(correct) ? ASSUMED.value : all.getMax())) {
            return own(own);
        }
        DoubleSummaryStatistics others = sizesBeside(grid, variable, all.getMax());
        if (others.getCount() == 0) {
            return ASSUMED;
        }
        double middle = Math.sqrt(others.getMin()) * Math.sqrt(others.getMax());
        boolean velocity = Namesakes.isVelocity(variable);
        double sound = velocity ? soundSpeed(grid, middle) : Double.NaN;
        // A column in huge units, such as a mass, says nothing of how fast things move.
        double lent = velocity ? Math.min(middle, MOST_LENT * others.getMin()) : middle;
        return sound > 0 && Double.isFinite(sound)
                ? new Scale(sound, Math.max(sound, others.getMax()), "about the speed of sound, as it is zero", true)
                : new Scale(lent, others.getMax(), "from the other columns, as it is zero", true);
    }

    /** NaN unless the columns show it. An energy may be one per mass, so it can only lower the {@code guess}. */
    private static double soundSpeed(ProfileGrid grid, double guess) {
        double density = sizeOf(grid, "density");
        double pressure = sizeOf(grid, "pressure");
        return pressure > 0
                ? Math.sqrt(pressure / density)
                : Math.min(guess, Math.sqrt(sizeOf(grid, "energy") / density));
    }

    private static double sizeOf(ProfileGrid grid, String quantity) {
        return grid.variables().stream()
                .filter(column -> Namesakes.isCalled(column, quantity) && !column.holdsLabels())
                .mapToDouble(column -> Norms.size(new ProfileColumn(grid, column).data()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static DoubleSummaryStatistics sizesBeside(ProfileGrid grid, Column variable, double largest) {
        return grid.variables().stream()
                .filter(other ->
                        other.number() != variable.number() && !other.holdsLabels() && !ProfileGrid.locates(other))
                .map(other -> new ProfileColumn(grid, other).data())
                .filter(values -> !isNoise(values, largest))
                .mapToDouble(Norms::size)
                .summaryStatistics();
    }

    /** A density in small units is no noise, however large its neighbours: it keeps one sign. */
    private static boolean isNoise(double[] values, double largestBeside) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double size = Norms.size(values);
        return size == 0 || (range.getMin() <= 0 && range.getMax() >= 0 && size <= 16 * Math.ulp(1.0) * largestBeside);
    }

    /** Whether the sign changes as often as that of noise does. */
    private static boolean isRough(double[] values) {
        long changes = IntStream.range(1, values.length)
                .filter(i -> (values[i] > 0) != (values[i - 1] > 0))
                .count();
        return changes >= Math.max(4, values.length / 4);
    }

    @Override
    public String toString() {
        return Numbers.brief(value, 3) + " (" + origin + ")";
    }
}
