package org.equipoise.verification.mutants;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.method.Ghosts;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Rates;
import org.equipoise.solver.method.Seams;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** Does runs with a mutant's fault in them. */
record MutantRunner(Mutant mutant, ToLongFunction<Run> mostSteps) implements Runner {
    /** The message of a check whose run was stopped. Left to go on, it might have passed, so it catches nothing. */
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
        Runner faulty = Runner.simulating(setup -> Simulation.start(
                setup.problem(),
                fault.scheme(setup.scheme()),
                new StepLimit(fault.seams(setup), mostSteps.applyAsLong(run))));
        try {
            return fault.reported(faulty.run(run, progress));
        } catch (BreakdownException | RunawayException | CancellationException | BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // An exception would only break the check, and a wrapper that crashes would pass for a fault caught.
            throw new AssertionError("the mutant " + mutant + " does not fit the solver", e);
        }
    }

    private static final class StepLimit implements Seams {
        private final Seams seams;
        private long stepsLeft;

        StepLimit(Seams seams, long steps) {
            this.seams = seams;
            this.stepsLeft = steps;
        }

        @Override
        public Grid grid(Grid grid) {
            return seams.grid(grid);
        }

        @Override
        public Physics physics(Physics physics, Grid grid) {
            return seams.physics(physics, grid);
        }

        @Override
        public Ghosts ghosts(Ghosts ghosts, Grid grid) {
            return seams.ghosts(ghosts, grid);
        }

        @Override
        public Rates rates(Rates rates, Grid grid) {
            return seams.rates(rates, grid);
        }

        @Override
        public double stepLength(double allowed, double remaining) {
            if (stepsLeft-- == 0) {
                throw new RunawayException();
            }
            return seams.stepLength(allowed, remaining);
        }
    }
}
