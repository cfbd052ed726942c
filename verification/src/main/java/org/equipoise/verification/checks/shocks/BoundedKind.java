package org.equipoise.verification.checks.shocks;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.equipoise.solver.Profile;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theories;

/** The velocity stays within the range of its initial values: the scheme does not ring at a jump. */
@AutoService(CheckKind.class)
public final class BoundedKind extends CheckKind {
    public BoundedKind() {
        super("bounded", Category.WRONG_SOLUTION, List.of("overshoot", "reason"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        double allowed = request.keys().number("overshoot");
        String reason = request.keys().text("reason", "").strip();
        if (allowed < 0 || reason.isEmpty()) {
            throw request.keys().error("overshoot", "must not be negative, and needs its 'reason'");
        }
        // A scheme that the case lists, by name or by family, must be bounded. A part that came in through the key
        // 'plugins' must be so only if it promises to.
        Optional<SchemePart> free = request.addedParts().stream()
                .filter(part -> request.fromFamily() && request.keys().has("plugins"))
                .filter(part -> !part.promisedProperties().contains("bounded"))
                .findFirst();
        return List.of(Check.ofRun(
                free.isEmpty() ? "makes no new extremum" : "shows whether it overshoots",
                request.sampledRun(),
                result -> {
                    Finding found = judge(result, allowed, reason);
                    return free.map(part -> excuse(part, found)).orElse(found);
                }));
    }

    private static Finding excuse(SchemePart part, Finding found) {
        return found.status() == Status.PASSED
                ? found
                : found.asChoice(part.name() + " overshoots, and does not promise to be bounded: " + found.message()
                        + " of a bounded scheme");
    }

    private static Finding judge(RunResult result, double allowed, String reason) {
        String velocity = Theories.of(result.last().model()).velocity();
        DoubleSummaryStatistics range =
                Arrays.stream(result.initial().values(velocity)).summaryStatistics();
        double worst = 0;
        String found = velocity + " never left its initial range";
        Profile shown = result.last();
        for (Profile profile : result.history()) {
            double[] values = profile.values(velocity);
            for (int cell = 0; cell < values.length; cell++) {
                double excess = Math.max(values[cell] - range.getMax(), range.getMin() - values[cell]);
                if (excess > worst) {
                    worst = excess;
                    shown = profile;
                    found = velocity + " left its initial range by " + Numbers.brief(excess, 3) + " in "
                            + Profiles.place(profile, cell) + " at t = " + Numbers.brief(profile.time());
                }
            }
        }
        String bound = "at most " + Numbers.brief(allowed);
        Plot plot = Plot.of("Where " + velocity + " goes furthest", Profiles.coordinate(shown), velocity)
                .with(Series.line("initial", shown.radii(), result.initial().values(velocity))
                        .asReference())
                .with(Series.line("t = " + Numbers.brief(shown.time()), shown.radii(), shown.values(velocity)));
        return Finding.of(worst <= allowed, found + "; expected " + bound)
                .comparing(worst, allowed, bound + ": " + reason)
                .with(Measurement.error("overshoot of " + velocity, worst, 1))
                .with(result.last())
                .with(Attachment.figure("Profile", () -> Figure.of(plot)));
    }
}
