package org.equipoise.verification.checks.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.RunResult;

/** Whether a run stayed on its initial data: in every variable, in every cell and at every sampled time. */
public final class Preservation {
    private static final String SHOCK_RULE =
            "; the cell that holds a shock's displacement may fill up by rounding each time a wave crosses it";

    /** What a cell may have drifted by a time, in epsilons of its size. */
    @FunctionalInterface
    private interface Bound {
        double at(int cell, double time);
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
            return variable + " moved by " + Numbers.brief(change, 3) + " in " + Profiles.place(profile, cell)
                    + " at t = " + Numbers.brief(profile.time()) + ", which is " + Numbers.brief(epsilons, 3)
                    + (epsilons == 1 ? " epsilon" : " epsilons") + " of its size" + expected;
        }
    }

    private Preservation() {}

    /** Against the {@linkplain DriftBounds bounds} that the case's data and scheme give. */
    public static Finding judge(Case setup, RunResult result) {
        String reason = "the round-off bound for this mesh";
        DriftBounds bounds = new DriftBounds(setup, result.initial());
        int cells = result.initial().mesh().cells();
        if (bounds.shocks().isEmpty() || IntStream.range(0, cells).allMatch(bounds::isBesideShock)) {
            Departure worst = worst(result.initial(), result.history(), cell -> true, bounds::at);
            String cause = worst.held() ? "" : KnownLimits.cause(setup, result.initial(), bounds.shocks());
            return finding(result, worst, cause + worst.describe(), tolerance(worst.bound, reason));
        }
        double until = bounds.judgedUntil();
        List<Profile> judged = result.history().stream()
                .filter(profile -> profile.time() <= until)
                .toList();
        String instability = instability(bounds, result, judged.get(judged.size() - 1));
        if (judged.size() < 2) {
            return Finding.of(
                    false,
                    "nothing could be judged, since the first profile comes too late; set time.end to "
                            + Numbers.brief(0.9 * until, 2) + " or less" + instability);
        }
        Departure away = worst(result.initial(), judged, cell -> !bounds.isBesideShock(cell), bounds::at);
        Departure beside = worst(result.initial(), judged, bounds::isBesideShock, bounds::at);
        Departure decisive = away.held() && !beside.held() ? beside : away;
        String cause = decisive.held() ? "" : KnownLimits.cause(setup, result.initial(), bounds.shocks());
        return finding(
                result,
                decisive,
                cause + "away from the shock, " + away.describe() + ". Beside it, " + beside.describe() + instability,
                "at most " + Numbers.brief(decisive.bound)
                        + " epsilons of the solution's size in that cell at that time: " + reason
                        + ", and what the shock adds" + SHOCK_RULE);
    }

    static String beyondMachLimit(Case setup) {
        return setup.scheme().flux().name() + " keeps shocks up to Mach " + Numbers.brief(Claims.machLimit(setup))
                + ", and this one is at Mach " + Numbers.brief(Claims.machNumber(setup), 3);
    }

    private static String instability(DriftBounds bounds, RunResult result, Profile lastJudged) {
        String growth = bounds.shocks().stream()
                .filter(shock -> shock.growthRate() > 0)
                .map(shock -> ". The shock at r = "
                        + Numbers.brief(lastJudged.mesh().face(shock.face()), 6)
                        + " is unstable in the equations themselves: on any mesh, rounding behind it grows like exp("
                        + Numbers.brief(shock.growthRate(), 3) + " t), and the bounds allow that")
                .collect(Collectors.joining());
        return lastJudged.time() < result.last().time()
                ? growth + ". After t = " + Numbers.brief(bounds.judgedUntil(), 3)
                        + " even the exact solution may leave the face, so later times are not judged"
                : growth;
    }

    /** The bound holds for every cell, in epsilons of the solution's size. */
    public static Finding judge(RunResult result, double bound, String reason) {
        Departure worst = worst(result.initial(), result.history(), cell -> true, (cell, time) -> bound);
        return finding(result, worst, worst.describe(), tolerance(bound, reason));
    }

    private static String tolerance(double bound, String reason) {
        return "at most " + Numbers.brief(bound) + " epsilons of the solution's size, in the mean and in every cell: "
                + reason;
    }

    private static Departure worst(Profile initial, List<Profile> history, IntPredicate judged, Bound bound) {
        int[] cells = IntStream.range(0, initial.mesh().cells()).filter(judged).toArray();
        List<Departure> departures = new ArrayList<>();
        for (String variable : initial.model().variables()) {
            double[] start = initial.values(variable);
            double[] sizes = RoundOff.sizes(initial, variable);
            for (Profile profile : history) {
                double[] values = profile.values(variable);
                Arrays.stream(cells)
                        .mapToObj(cell -> new Departure(
                                variable,
                                profile,
                                cell,
                                values[cell] - start[cell],
                                Math.abs(values[cell] - start[cell]) / sizes[cell] / RoundOff.EPSILON,
                                bound.at(cell, profile.time())))
                        .max(Departure.BY_SHARE_OF_BOUND)
                        .ifPresent(departures::add);
            }
        }
        return Collections.max(departures, Departure.BY_SHARE_OF_BOUND);
    }

    private static Finding finding(RunResult result, Departure decisive, String message, String tolerance) {
        Finding finding = Finding.of(decisive.held(), message).comparing(decisive.epsilons, decisive.bound, tolerance);
        for (String variable : result.initial().model().variables()) {
            double[] all = RoundOff.sizes(result.initial(), variable);
            double[] start = result.initial().values(variable);
            double[] end = result.last().values(variable);
            int[] wet = IntStream.range(0, all.length)
                    .filter(cell -> Double.isFinite(all[cell]))
                    .toArray();
            IntToDoubleFunction width = i -> result.initial().mesh().relativeWidth(wet[i]);
            Norms sizes = Norms.of(wet.length, i -> all[wet[i]], width);
            Norms atEnd = Norms.of(wet.length, i -> end[wet[i]] - start[wet[i]], width);
            finding = finding.with(Measurement.error("mean drift of " + variable, atEnd.mean(), sizes.mean()))
                    .with(Measurement.error("max drift of " + variable, atEnd.max(), sizes.max()));
        }
        return finding.with(result.last());
    }
}
