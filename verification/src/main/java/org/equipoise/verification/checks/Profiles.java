package org.equipoise.verification.checks;

import org.equipoise.solver.Profile;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theories;

/** Names places in a profile, and draws the two ends of a run. */
public final class Profiles {
    private Profiles() {}

    /** Where a cell lies, as in "cell 3 (x = 0.35)". */
    public static String place(Profile profile, int cell) {
        return "cell " + cell + " (" + coordinate(profile) + " = "
                + Numbers.brief(profile.mesh().centre(cell), 6) + ")";
    }

    public static String coordinate(Profile profile) {
        return Theories.of(profile.model()).coordinate();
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
        Plot plot = Plot.of(variable, coordinate(last), variable)
                .with(Series.line("t = " + Numbers.brief(last.time()), last.radii(), last.values(variable)))
                .with(Series.line("initial", initial.radii(), initial.values(variable))
                        .asReference());
        return Theories.of(last.model()).variable(variable).isPositive() ? plot.logY() : plot;
    }
}
