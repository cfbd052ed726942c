package org.equipoise.verification.checks.steady;

import java.util.ArrayList;
import java.util.List;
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
    /** The drift of one variable at one time, in epsilons of the solution's size. */
    private record Departure(String variable, double time, Norms epsilons, double change) {}

    private Preservation() {}

    /** Whether the case's scheme claims to keep data of the case's kind: smooth, or with shocks. */
    public static boolean isClaimed(Case setup) {
        Balance balance = setup.scheme().balance();
        return balance == Balance.SMOOTH_AND_SHOCKS
                || (balance == Balance.SMOOTH
                        && setup.problem().initialData().jumps().isEmpty());
    }

    /** Against the {@linkplain RoundOff round-off bound}. */
    public static Finding judge(RunResult result) {
        return judge(result, RoundOff.epsilons(result.initial()), "the round-off bound for this mesh");
    }

    /** @param bound in epsilons of the solution's size */
    public static Finding judge(RunResult result, double bound, String reason) {
        List<Measurement> measurements = new ArrayList<>();
        List<Departure> departures = new ArrayList<>();
        for (String variable : result.initial().model().variables()) {
            double[] initial = result.initial().values(variable);
            double[] sizes = RoundOff.sizes(result.initial(), variable);
            result.history().forEach(profile -> departures.add(departure(profile, variable, initial, sizes)));
            Norms atEnd = Norms.ofDifference(result.last().values(variable), initial);
            measurements.add(Measurement.error(
                    "mean drift of " + variable, atEnd.mean(), Norms.of(sizes).mean()));
            measurements.add(Measurement.error("max drift of " + variable, atEnd.max(), Norms.size(sizes)));
        }
        // Double.compare puts NaN above every number, so a NaN is the worst and fails the bound.
        Departure worst = departures.stream()
                .max((one, other) -> Double.compare(one.epsilons.max(), other.epsilons.max()))
                .orElseThrow();
        return Finding.of(worst.epsilons.max() <= bound, describe(worst, result, bound))
                .comparing(
                        worst.epsilons.max(),
                        bound,
                        "at most " + Numbers.brief(bound)
                                + " epsilons of the solution's size, in the mean and in every cell: " + reason)
                .withMeasurements(measurements)
                .with(result.last());
    }

    private static Departure departure(Profile profile, String variable, double[] initial, double[] sizes) {
        double[] values = profile.values(variable);
        Norms epsilons = Norms.of(
                values.length, cell -> (values[cell] - initial[cell]) / sizes[cell] / RoundOff.EPSILON, cell -> 1);
        int cell = epsilons.worstCell();
        return new Departure(variable, profile.time(), epsilons, values[cell] - initial[cell]);
    }

    private static String describe(Departure worst, RunResult result, double bound) {
        String expected = "; expected at most " + Numbers.brief(bound) + " epsilons";
        if (worst.epsilons.max() == 0) {
            return "no cell moved at all" + expected;
        }
        int cell = worst.epsilons.worstCell();
        return worst.variable + " moved by " + Numbers.brief(worst.change, 3) + " in cell " + cell + " (r = "
                + Numbers.brief(result.initial().mesh().centre(cell), 6) + ") at t = " + Numbers.brief(worst.time)
                + ", which is " + Numbers.brief(worst.epsilons.max(), 3)
                + " epsilons of its size (mean over the cells: "
                + Numbers.brief(worst.epsilons.mean(), 3) + ")" + expected;
    }
}
