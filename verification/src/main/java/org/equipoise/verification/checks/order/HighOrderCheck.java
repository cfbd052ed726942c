package org.equipoise.verification.checks.order;

import java.util.List;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;

/** The order in time of a method so accurate that the shortest steps may leave only rounding noise. */
record HighOrderCheck(ConvergenceCheck whole) implements Check {
    /** Up to this many times the level of round-off, the noise of a run and its reference can still move an order. */
    private static final double NOISY = 4;

    @Override
    public String title() {
        return whole.title();
    }

    @Override
    public String label() {
        return whole.label();
    }

    @Override
    public List<Run> runs() {
        return whole.runs();
    }

    @Override
    public Finding evaluate(Results results) {
        Study study = whole.study();
        MeasuredStudy measured = study.measure(results);
        Finding found = whole.judge(measured);
        if (found.status() == Status.PASSED || !isNoisy(measured)) {
            return found;
        }
        while (isNoisy(measured) && study.levels().size() > 2) {
            study = withoutShortestStep(study);
            measured = study.measure(results);
        }
        // On long steps, the terms of higher order can still outweigh a small leading one.
        Expectation least = Expectation.atLeast(
                whole.expectation().order() - whole.expectation().tolerance());
        found = new ConvergenceCheck(label(), study, least, "shorter steps leave only rounding noise", true)
                .judge(measured);
        return found.status() == Status.PASSED || !isNoisy(measured) || measured.fallbacks() > 0
                ? found
                : found.asChoice(label() + " is accurate to round-off even with long steps, so this run cannot show its"
                        + " order; its examination checks the order conditions");
    }

    /** Whether every variable's error with the shortest step is near round-off. */
    private static boolean isNoisy(MeasuredStudy measured) {
        return measured.errors().variables().stream()
                .allMatch(variable -> variable.finestError().mean() <= NOISY * variable.roundOff());
    }

    private static Study withoutShortestStep(Study study) {
        int count = study.levels().size() - 1;
        Meshes steps = study.meshes();
        return new Study(
                study.levels().subList(0, count),
                new Meshes(steps.sizes().subList(0, count), steps.dimensions()),
                study.reference());
    }
}
