package org.equipoise.verification.runs;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.Case;

/** The one way from a run's description to its result. It is called on several threads at once. */
@FunctionalInterface
public interface Runner {
    /** The case's own runner, if an extension of its file is one, or else the solver of this project. */
    Runner DEFAULT = (run, progress) -> run.setup()
            .extension(Runner.class)
            .orElseGet(() -> simulating(setup -> Simulation.start(setup.problem(), setup.scheme())))
            .run(run, progress);

    /** This project's solver, started in the caller's own way. */
    static Runner simulating(Function<Case, Simulation> start) {
        return new SimulationRunner(start);
    }

    /**
     * A {@code BadInputException} means that the case is wrong, and ends the command. Any other exception means that
     * the run broke down, and breaks only the checks that need it.
     *
     * @param progress is told, now and then, the fraction of the run that is done
     */
    RunResult run(Run run, DoubleConsumer progress);

    default RunResult run(Run run) {
        return run(run, fraction -> {});
    }
}
