package org.equipoise.verification.checks.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.RunResult;

/** Whether a run stayed on its initial data: in every variable, in every cell and at every sampled time. */
public final class Preservation {
    private static final String SHOCK_RULE = "; beside a shock, that much again for each time light crosses the cell";

    /** What each cell may have drifted by a time, given what all of them have; both in epsilons of their size. */
    @FunctionalInterface
    private interface Bound {
        double at(int cell, double time, double[] drifts);
    }

    /** The drift of one variable in one cell at one time, and its bound, in epsilons of the solution's size. */
    private record Departure(String variable, Profile profile, int cell, double change, double epsilons, double bound) {
        /** Double.compare puts NaN above every number, so a NaN is the worst. */
        static final Comparator<Departure> BY_SHARE_OF_BOUND =
                Comparator.comparingDouble(each -> each.epsilons / Math.max(each.bound, RoundOff.EPSILON));

        boolean held() {
            return epsilons <= bound;
        }

        String describe() {
            String expected = "; expected at most " + Numbers.brief(bound) + " epsilons";
            if (epsilons == 0) {
                return "no cell moved at all" + expected;
            }
            return variable + " moved by " + Numbers.brief(change, 3) + " in cell " + cell + " (r = "
                    + Numbers.brief(profile.mesh().centre(cell), 6) + ") at t = " + Numbers.brief(profile.time())
                    + ", which is " + Numbers.brief(epsilons, 3) + " epsilons of its size" + expected;
        }
    }

    private Preservation() {}

    /** Whether the case's scheme claims to keep data of the case's kind: smooth, or with shocks. */
    public static boolean isClaimed(Case setup) {
        Balance balance = setup.scheme().balance();
        return balance == Balance.SMOOTH_AND_SHOCKS
                || (balance == Balance.SMOOTH
                        && setup.problem().initialData().jumps().isEmpty());
    }

    /** Against the {@linkplain RoundOff round-off bounds}. The cells beside a shock have one of their own. */
    public static Finding judge(RunResult result) {
        String reason = "the round-off bound for this mesh";
        Profile initial = result.initial();
        double bound = RoundOff.epsilons(initial);
        BitSet atShocks = RoundOff.cellsBesideShocks(initial);
        if (atShocks.isEmpty() || atShocks.cardinality() == initial.mesh().cells()) {
            return judge(result, bound, reason);
        }
        Departure away = worst(
                result,
                cell -> !atShocks.get(cell),
                (cell, time, drifts) -> bound + RoundOff.echo(atShocks, cell, drifts));
        Departure beside =
                worst(result, atShocks::get, (cell, time, drifts) -> RoundOff.besideShock(initial, cell, time));
        return finding(
                result,
                away.held() && !beside.held() ? beside : away,
                "away from the shock, " + away.describe() + ". Beside it, " + beside.describe(),
                tolerance(bound, reason) + SHOCK_RULE);
    }

    /** The bound holds for every cell, in epsilons of the solution's size. */
    public static Finding judge(RunResult result, double bound, String reason) {
        Departure worst = worst(result, cell -> true, (cell, time, drifts) -> bound);
        return finding(result, worst, worst.describe(), tolerance(bound, reason));
    }

    private static String tolerance(double bound, String reason) {
        return "at most " + Numbers.brief(bound) + " epsilons of the solution's size, in the mean and in every cell: "
                + reason;
    }

    private static Departure worst(RunResult result, IntPredicate cells, Bound bound) {
        List<Departure> departures = new ArrayList<>();
        for (String variable : result.initial().model().variables()) {
            double[] initial = result.initial().values(variable);
            double[] sizes = RoundOff.sizes(result.initial(), variable);
            for (Profile profile : result.history()) {
                double[] values = profile.values(variable);
                double[] drifts = new double[values.length];
                Arrays.setAll(drifts, cell -> Math.abs(values[cell] - initial[cell]) / sizes[cell] / RoundOff.EPSILON);
                IntStream.range(0, values.length)
                        .filter(cells)
                        .mapToObj(cell -> new Departure(
                                variable,
                                profile,
                                cell,
                                values[cell] - initial[cell],
                                drifts[cell],
                                bound.at(cell, profile.time(), drifts)))
                        .max(Departure.BY_SHARE_OF_BOUND)
                        .ifPresent(departures::add);
            }
        }
        return Collections.max(departures, Departure.BY_SHARE_OF_BOUND);
    }

    private static Finding finding(RunResult result, Departure decisive, String message, String tolerance) {
        Finding finding = Finding.of(decisive.held(), message).comparing(decisive.epsilons, decisive.bound, tolerance);
        for (String variable : result.initial().model().variables()) {
            Norms sizes = Norms.of(RoundOff.sizes(result.initial(), variable));
            Norms atEnd = Norms.ofDifference(
                    result.last().values(variable), result.initial().values(variable));
            finding = finding.with(Measurement.error("mean drift of " + variable, atEnd.mean(), sizes.mean()))
                    .with(Measurement.error("max drift of " + variable, atEnd.max(), sizes.max()));
        }
        return finding.with(result.last());
    }
}
