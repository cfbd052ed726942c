package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/** On a steady flow every step is as long as the first, so their number shows what the solver takes for the speeds. */
@AutoService(CheckKind.class)
public final class StepCountKind extends CheckKind {
    /** Lets rounding decide either way where the end time is a whole number of steps. */
    private static final double SLACK = 1e-6;

    public StepCountKind() {
        super("step-count", Category.WRONG_SOLUTION, List.of());
    }

    @Override
    public List<Check> read(CheckRequest request) {
        return List.of(Check.ofRun(
                "takes the steps of its CFL number", request.sampledRun(), result -> judge(request.setup(), result)));
    }

    private static Finding judge(Case setup, RunResult result) {
        double speed = largestSpeed(result.initial());
        double needed =
                setup.end() * speed / (setup.scheme().cfl() * setup.mesh().cellWidth());
        double steps = (double) result.steps();
        return Finding.of(
                        steps >= needed - SLACK && steps < needed + 1 + SLACK,
                        "the run took " + result.steps() + " steps; expected " + (long) Math.ceil(needed)
                                + ", from the CFL number and the largest eigenvalue, " + Numbers.brief(speed, 6))
                .comparing(
                        steps, Math.ceil(needed), "none: every step but the last is as long as the CFL number allows")
                .with(Measurement.near("steps", steps, Math.ceil(needed)));
    }

    /** A wave in a narrow cell counts as a faster one in a cell of the mean width. */
    private static double largestSpeed(Profile profile) {
        Theory theory = Theories.of(profile.model());
        List<double[]> states = Conditioning.states(profile);
        return IntStream.range(0, states.size())
                .mapToDouble(cell ->
                        theory.fastestWave(states.get(cell), profile.mesh().centre(cell))
                                / profile.mesh().relativeWidth(cell))
                .max()
                .orElseThrow();
    }
}
