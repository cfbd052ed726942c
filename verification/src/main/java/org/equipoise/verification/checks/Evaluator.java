package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.equipoise.verification.runs.Runner;

/**
 * How the checks of a plan are evaluated. It needs neither JUnit nor a report.
 *
 * @param illustrated whether to do the runs that only add to plots
 * @param review has the last word on each outcome, on the thread that made it
 * @param progress is told the fraction of the estimated work that is done, on any thread
 */
public record Evaluator(
        Runner runner, int threads, boolean illustrated, UnaryOperator<Outcome> review, DoubleConsumer progress) {

    /** On all cores, with illustrations. */
    public static Evaluator using(Runner runner) {
        return new Evaluator(
                runner, Runtime.getRuntime().availableProcessors(), true, UnaryOperator.identity(), done -> {});
    }

    public Evaluator withThreads(int count) {
        return new Evaluator(runner, count, illustrated, review, progress);
    }

    public Evaluator withoutIllustrations() {
        return new Evaluator(runner, threads, false, review, progress);
    }

    public Evaluator withReview(UnaryOperator<Outcome> value) {
        return new Evaluator(runner, threads, illustrated, value, progress);
    }

    public Evaluator withProgress(DoubleConsumer listener) {
        return new Evaluator(runner, threads, illustrated, review, listener);
    }

    /** Starts the work in the background. */
    public Evaluation start(Plan plan) {
        return new Evaluation(plan, this);
    }

    /** Waits for every outcome, and gives them in the plan's order. */
    public List<Outcome> evaluate(Plan plan) {
        try (Evaluation evaluation = start(plan)) {
            return plan.checks().stream().map(evaluation::outcome).toList();
        }
    }
}
