package org.equipoise.verification.checks.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** The profile and the drift of a run, drawn together with those of a scheme of the opposite kind. */
public final class DriftFigure {
    private DriftFigure() {}

    /**
     * The standard scheme to set against a balanced one, or the reverse. It has the default parts and the case's own
     * boundaries, so that many checks share it. A case that brings its own solver has none.
     */
    public static List<Run> counterpart(Case setup, Scheme scheme) {
        if (setup.extension(Runner.class).isPresent()) {
            return List.of();
        }
        Scheme opposite = SchemeFamily.usualFor(setup.model(), scheme)
                .withBalanced(!scheme.balanced())
                .withCfl(scheme.cfl())
                .withBoundaries(setup.scheme().innerBoundary(), setup.scheme().outerBoundary());
        return List.of(Run.of(setup.withScheme(opposite)).withHistory());
    }

    public static Attachment of(Run run, List<Run> counterparts, List<String> variables, Results results) {
        RunResult result = results.of(run);
        Optional<RunResult> other = counterparts.stream().findFirst().flatMap(results::attempt);
        List<Plot> panels = new ArrayList<>();
        for (String variable : variables) {
            Drift own = new Drift(result, variable);
            int colour = run.setup().scheme().balanced() ? 0 : 1;
            Plot profile = Plot.of(
                            variable + " at t = " + Numbers.brief(run.setup().end()),
                            run.setup().theory().coordinate(),
                            variable)
                    .with(own.lastProfile(run.setup().schemeLabel()).coloured(colour));
            Plot history = Plot.of("Drift of " + variable, "t", "mean |change|")
                    .logY()
                    .with(own.overTime(run.setup().schemeLabel()).coloured(colour));
            if (other.isPresent()) {
                Drift drift = new Drift(other.get(), variable);
                String name = counterparts.get(0).setup().schemeLabel();
                profile = profile.with(drift.lastProfile(name).coloured(1 - colour));
                history = history.with(drift.overTime(name).coloured(1 - colour));
            }
            panels.add(profile.with(own.initialProfile()));
            panels.add(history);
        }
        return Attachment.figure("Profile and drift", () -> Figure.of(panels));
    }
}
