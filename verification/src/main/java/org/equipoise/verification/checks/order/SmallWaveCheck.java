package org.equipoise.verification.checks.order;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.Run;

/**
 * On the finest mesh, the balanced scheme's error in v is a small part of the wave.
 *
 * @param mustSwamp whether the standard scheme's error must exceed the wave. That judges the choice of the problem, and
 *     a made-up steady state may be one that any scheme keeps well
 */
record SmallWaveCheck(Study balanced, Study standard, boolean mustSwamp) implements Check {
    private static final double RESOLVED = 0.1;

    @Override
    public String title() {
        return mustSwamp
                ? "resolves a wave that the standard scheme's drift swamps"
                : "resolves a small wave on a steady state";
    }

    @Override
    public List<Run> runs() {
        return Stream.of(balanced.runs(), standard.runs(), List.of(background()))
                .flatMap(List::stream)
                .toList();
    }

    private static String departure(String variable) {
        return variable + " - " + variable + "*";
    }

    /** The steady state as the finest mesh holds it. */
    private Run background() {
        return Run.of(balanced.finest().unperturbed().withEnd(0));
    }

    @Override
    public Finding evaluate(Results results) {
        MeasuredStudy ours = balanced.measure(results);
        MeasuredStudy theirs = standard.measure(results);
        String variable = ours.shownVariable();
        double[] steady = results.of(background()).initial().values(variable);
        double wave = Norms.ofDifference(
                        ours.finest().expected().values(variable),
                        steady,
                        ours.finest().expected().mesh()::relativeWidth)
                .mean();
        double error = ours.errors().variable(variable).finestError().mean();
        double drift = theirs.errors().variable(variable).finestError().mean();
        String message = "On " + steady.length + " cells the wave's mean |" + departure(variable) + "| is "
                + Numbers.brief(wave, 3)
                + ". The balanced scheme is off by " + Numbers.brief(error / wave, 3) + " times that (expected at most "
                + RESOLVED + "), and the standard one by " + Numbers.brief(drift / wave, 3)
                + (mustSwamp ? " times (expected over 1)." : " times.");
        return Finding.of(error <= RESOLVED * wave && (!mustSwamp || drift > wave), message)
                .comparing(
                        error,
                        RESOLVED * wave,
                        "a tenth of the wave"
                                + (mustSwamp ? ", while the standard scheme is off by more than all" : ""))
                .with(Measurement.error("balanced mean error of " + variable, error, 1))
                .with(Measurement.error("standard mean error of " + variable, drift, 1))
                .with(Attachment.figure("The wave and the drift", () -> figure(ours, theirs, steady, wave)));
    }

    private Figure figure(MeasuredStudy ours, MeasuredStudy theirs, double[] steady, double wave) {
        String variable = ours.shownVariable();
        Map<String, Convergence> errors = new LinkedHashMap<>();
        errors.put("balanced", ours.errors().convergence(variable, Norm.MEAN));
        errors.put("standard", theirs.errors().convergence(variable, Norm.MEAN));
        return new Figure(
                List.of(
                        profile("balanced", 0, ours, steady),
                        profile("standard", 1, theirs, steady),
                        StudyViews.errorPlot("Mean error of " + variable, ours, errors)
                                .with(Guide.horizontal(wave, "the wave"))),
                3);
    }

    private Plot profile(String name, int colour, MeasuredStudy result, double[] steady) {
        String variable = result.shownVariable();
        Function<Profile, double[]> departure = profile -> {
            double[] values = profile.values(variable);
            Arrays.setAll(values, cell -> values[cell] - steady[cell]);
            return values;
        };
        Profile last = result.finest().profile();
        String title = "Order " + result.setup().scheme().order() + ", " + name + ", " + steady.length + " cells";
        return Plot.of(title, Profiles.coordinate(last), departure(variable))
                .with(Series.line(name, last.radii(), departure.apply(last)).coloured(colour))
                .with(Series.line(
                                "fine mesh",
                                last.radii(),
                                departure.apply(result.finest().expected()))
                        .asReference());
    }
}
