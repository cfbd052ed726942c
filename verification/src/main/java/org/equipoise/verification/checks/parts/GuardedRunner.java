package org.equipoise.verification.checks.parts;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.cases.Watchdog;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunFailedException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** Names the plug-in that throws or hangs in a run, on inputs that its examination did not meet. */
public final class GuardedRunner implements Runner {
    /** The solver reports progress many times a second. */
    private static final int SECONDS_WITHOUT_PROGRESS = 10;
    /** One step on a mesh of this many cells takes far less than a second. */
    private static final int CELLS_PER_SECOND = 20_000;

    private final Runner runner;
    private final int seconds;
    /** Each run that hangs costs a thread, so a part that has hung once is not run again. */
    private final Map<SchemePart, RunFailedException> hung = new ConcurrentHashMap<>();

    public GuardedRunner(Runner runner) {
        this(runner, SECONDS_WITHOUT_PROGRESS);
    }

    GuardedRunner(Runner runner, int seconds) {
        this.runner = runner;
        this.seconds = seconds;
    }

    @Override
    public RunResult run(Run run, DoubleConsumer progress) {
        List<SchemePart> plugins = SchemeFamily.addedParts(run.setup().scheme());
        if (plugins.isEmpty() || run.setup().extension(Runner.class).isPresent()) {
            return runner.run(run, progress);
        }
        for (SchemePart part : plugins) {
            RunFailedException earlier = hung.get(part);
            if (earlier != null) {
                throw earlier;
            }
        }
        AtomicLong reports = new AtomicLong();
        DoubleConsumer counted = progress.andThen(fraction -> reports.incrementAndGet());
        try {
            int limit = seconds + run.setup().mesh().cells() / CELLS_PER_SECOND;
            return Watchdog.run(() -> runner.run(run, counted), reports::get, limit);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            for (SchemePart part : plugins) {
                if (Breakdowns.frameIn(part, e).isPresent()) {
                    throw blame(part, e);
                }
            }
            throw e;
        }
    }

    private RunFailedException blame(SchemePart part, Throwable failure) {
        RunFailedException named = new RunFailedException(
                part.name() + " is broken: in a run it " + Breakdowns.describe(part, failure), "");
        if (failure instanceof Watchdog.StuckException) {
            hung.put(part, named);
        }
        return named;
    }
}
