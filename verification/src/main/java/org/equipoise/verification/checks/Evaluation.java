package org.equipoise.verification.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.equipoise.verification.checks.CompletedRuns.Attempt;
import org.equipoise.verification.runs.Run;

/**
 * A plan being evaluated. Each distinct run is done once, the longest first. A check is evaluated as soon as its runs
 * are done, and a result is let go when the last check that needs it is. Closing stops what is left.
 */
public final class Evaluation implements AutoCloseable {
    private record Job(double cost, Runnable work) {}

    private final Plan plan;
    private final Evaluator evaluator;
    private final ExecutorService workers;
    private final Map<String, CompletableFuture<Outcome>> outcomes = new HashMap<>();
    /** Fails as soon as any job meets something that ends the whole evaluation, such as a wrong case. */
    private final CompletableFuture<Outcome> abandoned = new CompletableFuture<>();

    private final DoubleAdder costDone = new DoubleAdder();
    private final double totalCost;

    Evaluation(Plan plan, Evaluator evaluator) {
        this.plan = plan;
        this.evaluator = evaluator;
        List<Job> jobs = new ArrayList<>();
        Map<Object, CompletableFuture<Attempt>> attempts = new HashMap<>();
        distinctRuns().forEach((key, run) -> {
            CompletableFuture<Attempt> attempt = new CompletableFuture<>();
            attempts.put(key, attempt);
            jobs.add(new Job(run.cost(), () -> attempt.complete(perform(run))));
        });
        totalCost = jobs.stream().mapToDouble(Job::cost).sum();
        for (PlannedCheck check : plan.checks()) {
            // A check is evaluated by the worker that ends its last run. One without runs is a job of its own.
            CompletableFuture<Boolean> turn = new CompletableFuture<>();
            if (evaluator.runsOf(check).findAny().isPresent()) {
                turn.complete(true);
            } else {
                jobs.add(new Job(check.info().cost(), () -> turn.complete(true)));
            }
            outcomes.put(check.id(), whenReady(check, turn, attempts));
        }
        workers = Executors.newFixedThreadPool(evaluator.threads(), work -> {
            Thread thread = new Thread(work, "equipoise-worker");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((worker, failure) -> abandoned.completeExceptionally(failure));
            return thread;
        });
        jobs.sort(Comparator.comparingDouble(Job::cost).reversed());
        jobs.forEach(job -> workers.execute(job.work()));
        workers.shutdown();
    }

    public Plan plan() {
        return plan;
    }

    /** Waits for the outcome. Throws what ended the evaluation, if anything did. */
    public Outcome outcome(PlannedCheck check) {
        try {
            return (Outcome) CompletableFuture.anyOf(Objects.requireNonNull(outcomes.get(check.id())), abandoned)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private Map<Object, Run> distinctRuns() {
        Map<Object, Run> runs = new LinkedHashMap<>();
        plan.checks().stream()
                .flatMap(evaluator::runsOf)
                .forEach(run -> runs.merge(run.key(), run, (one, other) -> one.sampled() ? one : other));
        return runs;
    }

    private CompletableFuture<Outcome> whenReady(
            PlannedCheck check, CompletableFuture<?> turn, Map<Object, CompletableFuture<Attempt>> attempts) {
        Map<Object, CompletableFuture<Attempt>> needed = new LinkedHashMap<>();
        evaluator.runsOf(check).map(Run::key).forEach(key -> needed.put(key, attempts.get(key)));
        return CompletableFuture.allOf(
                        Stream.concat(Stream.of(turn), needed.values().stream()).toArray(CompletableFuture<?>[]::new))
                .thenApply(ready -> {
                    Map<Object, Attempt> done = new LinkedHashMap<>();
                    needed.forEach((key, attempt) -> done.put(key, attempt.join()));
                    return evaluator.review().apply(new CompletedRuns(done, evaluator.runner()).evaluate(check));
                });
    }

    private Attempt perform(Run run) {
        double[] reported = {0};
        Attempt attempt = Attempt.of(run, evaluator.runner(), fraction -> {
            report(run.cost() * (fraction - reported[0]));
            reported[0] = fraction;
        });
        report(run.cost() * (1 - reported[0]));
        return attempt;
    }

    private void report(double cost) {
        costDone.add(cost);
        evaluator.progress().accept(costDone.sum() / totalCost);
    }
}
