package org.equipoise.verification.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunFailedException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.jspecify.annotations.Nullable;

/** The runs of one check, by their keys, and the rules that hold for every kind of check. */
record CompletedRuns(Map<Object, Attempt> attempts, Runner runner) implements Results {

    /** A run's result, or else what stopped it. */
    record Attempt(@Nullable RunResult result, @Nullable RuntimeException failure, String log, double seconds) {
        static Attempt of(Run run, Runner runner, DoubleConsumer progress) {
            long start = System.nanoTime();
            String log = "";
            try {
                RunResult result = runner.run(run, progress);
                log = result.log();
                result.snapshots().forEach(CompletedRuns::requireFinite);
                requireFinite(result.last());
                return new Attempt(result, null, log, secondsSince(start));
            } catch (BadInputException | CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                return new Attempt(
                        null, e, e instanceof RunFailedException failed ? failed.log() : log, secondsSince(start));
            }
        }
    }

    private static final class NotFiniteException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotFiniteException(String message) {
            super(message);
        }
    }

    @Override
    public RunResult of(Run run) {
        Attempt attempt = attempts.get(run.key());
        if (attempt == null) {
            attempt = Attempt.of(run, runner, fraction -> {});
        }
        RuntimeException failure = attempt.failure();
        if (failure != null) {
            throw failure;
        }
        return Optional.ofNullable(attempt.result()).orElseThrow();
    }

    @Override
    public Optional<RunResult> attempt(Run run) {
        return Optional.ofNullable(attempts.get(run.key())).map(Attempt::result);
    }

    Outcome evaluate(PlannedCheck planned) {
        long start = System.nanoTime();
        Finding finding = find(planned);
        for (Run run : planned.check().runs()) {
            Attempt attempt = attempts.get(run.key());
            String log = attempt == null ? "" : attempt.log();
            if (!log.isEmpty()) {
                finding = finding.with(
                        Attachment.text("Log, " + run.setup().mesh().cells() + " cells", log));
            }
        }
        double runSeconds =
                attempts.values().stream().mapToDouble(Attempt::seconds).sum();
        return new Outcome(planned.info(), finding, runSeconds + secondsSince(start));
    }

    private Finding find(PlannedCheck planned) {
        Finding first = guarded(() -> planned.check().evaluate(this));
        Finding found = planned.retrial()
                .map(retrial -> retrial.after(first, new CompletedRuns(new HashMap<>(attempts), runner)::runAndFind))
                .orElse(first);
        return guarded(() -> planned.amendment().apply(found, this));
    }

    private Finding runAndFind(Check check) {
        return guarded(() -> {
            check.runs()
                    .forEach(run -> attempts.computeIfAbsent(run.key(), key -> Attempt.of(run, runner, done -> {})));
            return check.evaluate(this);
        });
    }

    private static Finding guarded(Supplier<Finding> evaluation) {
        try {
            return evaluation.get();
        } catch (NotFiniteException e) {
            return Finding.of(false, "").failing(Category.BROKE_DOWN, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            boolean explainsItself =
                    e.getMessage() != null && !e.getClass().getName().startsWith("java.");
            return Finding.of(Status.BROKEN, explainsItself ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    private static void requireFinite(Profile profile) {
        for (String variable : profile.model().variables()) {
            double[] values = profile.values(variable);
            Norms norms = Norms.of(values);
            if (!norms.isFinite()) {
                int cell = norms.worstCell();
                throw new NotFiniteException(variable + " is " + values[cell] + " in " + Profiles.place(profile, cell)
                        + " at t = " + Numbers.brief(profile.time(), 6) + "; expected a finite number");
            }
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
