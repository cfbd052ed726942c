package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Noise;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.Numbers;

/** How far one column of a steady state moved between two files, and what that shows. */
final class ColumnDrift {
    /** From the best to the worst. */
    enum DriftVerdict {
        BALANCED,
        UNDECIDED,
        DRIFTS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Rounding adds up along the mesh like a random walk, so the bound grows with the root of the number of cells. It
     * stops at 4096 ε, since 1e-12 of the solution is a drift on any mesh.
     */
    private static final double EPSILONS_PER_ROOT_OF_CELLS = 64;

    private static final double LEAST_EPSILONS = 1024;
    private static final double MOST_EPSILONS = 4096;

    /** Single precision has few digits, so its bound is fewer of its own epsilons. */
    private static final double SINGLE_EPSILONS = 128;

    /** A change of this many times the root of ε, which is 1e-6 of a value, is more than its rounding. */
    private static final double THIN_CHANGE = 64;

    final String name;
    final ProfileError departure;
    final Norms norms;
    final Scale scale;
    final double epsilon;
    final double allowed;
    final DriftVerdict balance;
    /** The grounds of the verdict, unless it is balanced. */
    final String reason;

    private final String label;
    private final ProfileColumn start;
    private final ProfileColumn end;
    private final boolean stated;

    private record Ruling(DriftVerdict balance, String reason) {}

    ColumnDrift(
            String label,
            String zone,
            ProfileColumn start,
            ProfileColumn end,
            OptionalDouble givenScale,
            OptionalDouble givenBound) {
        this.label = label;
        name = zone.isEmpty() ? label : zone + ": " + label;
        this.start = start;
        this.end = end;
        Optional<String> fault = end.fault().or(start::fault).or(() -> end.gapAgainst(start));
        double[] weights = end.grid.cellSizes().orElseGet(() -> ProfileError.equalWeights(end.grid));
        boolean free = end.grid.reading.hasFreeConstant(end.grid.table, end.column);
        departure = new ProfileError(end, start.values(), weights, free, fault.isPresent());
        norms = departure.norms();
        scale = givenScale.isPresent()
                ? Scale.given(givenScale.getAsDouble())
                : Scale.of(start.data(), start.grid, start.column);
        boolean single = end.isSinglePrecision() || start.isSinglePrecision();
        epsilon = single ? Noise.SINGLE_EPSILON : Math.ulp(1.0);
        double walk = Math.min(MOST_EPSILONS, EPSILONS_PER_ROOT_OF_CELLS * Math.sqrt(end.grid.rows()));
        stated = givenBound.isPresent();
        allowed = givenBound.orElse(
                (single ? SINGLE_EPSILONS : Math.max(LEAST_EPSILONS, walk)) * epsilon * scale.value());
        Ruling ruling = fault.map(what -> new Ruling(DriftVerdict.DRIFTS, what)).orElseGet(this::rule);
        balance = ruling.balance;
        reason = ruling.reason;
    }

    double epsilons() {
        return norms.max() == 0 ? 0 : norms.max() / scale.value() / epsilon;
    }

    /** The change lies between what the digits prove and what they could hide. */
    private Ruling rule() {
        double[] before = start.margins(end);
        double[] after = end.margins(start);
        double proven = 0;
        double possible = 0;
        // Labels such as a level or a third coordinate are exact, however they are printed.
        boolean locates = ProfileGrid.locates(end.column)
                && norms.max() == 0
                && !end.grid.variables().stream().allMatch(ProfileGrid::locates);
        for (int i = 0; i < departure.rows.length && !locates; i++) {
            int row = departure.rows[i];
            double change = Math.abs(departure.errors[i]);
            proven = Math.max(proven, change - (before[row] + after[row]) * (1 + 1e-3));
            possible = Math.max(possible, change + Math.max(before[row], after[row]) * (1 - 1e-9));
        }
        if (possible <= allowed) {
            return movesWhereThin()
                    ? new Ruling(
                            DriftVerdict.UNDECIDED,
                            name + " spans so many decades that round-off in its largest values hides a"
                                    + " change in its smallest; judge those with --window, or accept that with --scale "
                                    + label + "=" + Numbers.brief(scale.value(), 3))
                    : new Ruling(DriftVerdict.BALANCED, "");
        }
        String moves = name + " moves by " + Numbers.brief(norms.max()) + " at "
                + end.grid.describe(departure.rows[norms.worstCell()]) + ", where " + (stated ? "--abs" : "round-off")
                + " allows " + Numbers.brief(allowed, 2);
        if (proven <= allowed && !(stated && norms.max() > allowed)) {
            return new Ruling(
                    DriftVerdict.UNDECIDED,
                    "the printed digits of " + name + " cannot show a drift below " + Numbers.brief(possible, 2)
                            + "; print 17 digits, or accept that with --abs " + OrderVerdict.roundedUp(possible));
        }
        if (!stated && scale.guessed() && proven <= allowed * scale.largest() / scale.value()) {
            return new Ruling(
                    DriftVerdict.UNDECIDED,
                    moves + "; it starts at zero, and the other columns differ too much in size"
                            + " to lend it a scale, so give one with --scale " + label + "=X");
        }
        if (!stated
                && epsilon < Noise.SINGLE_EPSILON
                && norms.max() <= SINGLE_EPSILONS * Noise.SINGLE_EPSILON * scale.value()
                && holdsFloats(after)) {
            return new Ruling(
                    DriftVerdict.UNDECIDED,
                    moves + "; the values look like 32-bit ones, and if they are, say --precision single");
        }
        return new Ruling(
                DriftVerdict.DRIFTS,
                moves + (!stated && scale.equals(Scale.ASSUMED) ? "; if its size is not 1, give it with --scale" : ""));
    }

    /** Whether a density or the like has changed, against its own size, in a tenth of the cells, as high in an atmosphere. */
    private boolean movesWhereThin() {
        double[] values = start.values();
        int[] rows = departure.rows;
        long moved = IntStream.range(0, rows.length)
                .filter(i -> Math.abs(departure.errors[i]) > Math.sqrt(epsilon) * THIN_CHANGE * values[rows[i]])
                .count();
        return !stated
                && scale.equals(Scale.own(scale.value()))
                && 10 * moved >= rows.length
                && Arrays.stream(rows).allMatch(row -> values[row] > 0);
    }

    /** Whether every value is a float, and is printed with digits enough to make that no accident. */
    private boolean holdsFloats(double[] margins) {
        double[] values = end.values();
        return Arrays.stream(departure.rows)
                        .allMatch(row -> Math.abs(values[row] - (float) values[row])
                                <= margins[row] * 1.02 + Math.ulp(values[row]))
                && Arrays.stream(departure.rows)
                                .filter(row -> values[row] != 0 && 4 * margins[row] < Math.ulp((float) values[row]))
                                .count()
                        >= 4;
    }
}
