package org.equipoise.verification.mutants;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** Does runs with a mutant's fault in them. */
record MutantRunner(Mutant mutant, ToLongFunction<Run> mostSteps) implements Runner {
    /** The message of a check whose run was stopped. Such a check might have passed, so it is not a catch. */
    static final String GAVE_UP = "the mutant's run was stopped, since it took too many steps";

    private static final class RunawayException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        RunawayException() {
            super(GAVE_UP);
        }
    }

    @Override
    public RunResult run(Run run, DoubleConsumer progress) {
        if (!mutant.reaches(run.setup())) {
            return Runner.DEFAULT.run(run, progress);
        }
        Fault fault = mutant.fault();
        AtomicReference<Simulation> started = new AtomicReference<>();
        Runner faulty = Runner.simulating(setup -> {
            started.set(Simulation.start(setup.problem(), fault.scheme(setup.scheme()), fault.seams(setup)));
            return started.get();
        });
        DoubleConsumer stoppingRunaways = done -> {
            if (Objects.requireNonNull(started.get()).steps() > mostSteps.applyAsLong(run)) {
                throw new RunawayException();
            }
        };
        try {
            return fault.reported(faulty.run(run, stoppingRunaways.andThen(progress)));
        } catch (BreakdownException | RunawayException | CancellationException | BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // A crash in the fault's own code would break the check, and so count as a catch. An error stops the hunt.
            throw new AssertionError("the mutant " + mutant + " does not fit the solver", e);
        }
    }
}
