package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;

/**
 * How the checks of a plan are evaluated. It needs neither JUnit nor a report.
 *
 * @param illustrated whether to do the runs that only add to plots
 * @param review has the last word on each outcome, on the thread that made it
 * @param progress is told the fraction of the estimated work that is done, on any thread
 */
public record Evaluator(
        Runner runner,
        int threads,
        boolean illustrated,
        UnaryOperator<Outcome> review,
        DoubleConsumer progress,
        WorkLimit limit) {

    /** On all cores, with illustrations. */
    public static Evaluator using(Runner runner) {
        return new Evaluator(
                runner,
                Runtime.getRuntime().availableProcessors(),
                true,
                UnaryOperator.identity(),
                done -> {},
                WorkLimit.byDefault());
    }

    public Evaluator withThreads(int count) {
        return new Evaluator(runner, count, illustrated, review, progress, limit);
    }

    public Evaluator withoutIllustrations() {
        return new Evaluator(runner, threads, false, review, progress, limit);
    }

    public Evaluator withReview(UnaryOperator<Outcome> value) {
        return new Evaluator(runner, threads, illustrated, value, progress, limit);
    }

    public Evaluator withProgress(DoubleConsumer listener) {
        return new Evaluator(runner, threads, illustrated, review, listener, limit);
    }

    public Evaluator withLimit(WorkLimit value) {
        return new Evaluator(runner, threads, illustrated, review, progress, value);
    }

    /** Refuses the plan if any of its runs is over the limit. */
    public void requireWithinLimit(Plan plan) {
        plan.checks().stream().flatMap(this::runsOf).forEach(limit::require);
    }

    Stream<Run> runsOf(PlannedCheck planned) {
        return (illustrated ? planned : planned.withoutIllustrations()).allRuns();
    }

    /** Starts the work in the background. */
    public Evaluation start(Plan plan) {
        requireWithinLimit(plan);
        return new Evaluation(plan, this);
    }

    /** Waits for every outcome, and gives them in the plan's order. */
    public List<Outcome> evaluate(Plan plan) {
        try (Evaluation evaluation = start(plan)) {
            return plan.checks().stream().map(evaluation::outcome).toList();
        }
    }
}
