package org.equipoise.verification.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theories;

/** Reads profiles cell by cell, and draws the two ends of a run. */
public final class Profiles {
    private Profiles() {}

    /** The primitive state of each cell. */
    public static List<double[]> states(Profile profile) {
        List<double[]> columns =
                profile.model().variables().stream().map(profile::values).toList();
        return IntStream.range(0, profile.mesh().cells())
                .mapToObj(cell ->
                        columns.stream().mapToDouble(column -> column[cell]).toArray())
                .toList();
    }

    public static Attachment of(RunResult result) {
        Profile initial = result.initial();
        Profile last = result.last();
        return Attachment.figure(
                "Profiles",
                () -> Figure.of(last.model().variables().stream()
                        .map(variable -> plot(initial, last, variable))
                        .toList()));
    }

    private static Plot plot(Profile initial, Profile last, String variable) {
        Plot plot = Plot.of(variable, "r", variable)
                .with(Series.line("t = " + Numbers.brief(last.time()), last.radii(), last.values(variable)))
                .with(Series.line("initial", initial.radii(), initial.values(variable))
                        .asReference());
        return Theories.of(last.model()).variable(variable).isPositive() ? plot.logY() : plot;
    }
}
