package org.equipoise.verification.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.equipoise.solver.Profile;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.Case;

/** Runs a case with this project's solver. */
record SimulationRunner(Function<Case, Simulation> starter) implements Runner {
    private static final long CELL_STEPS_PER_REPORT = 1 << 18;

    @Override
    public RunResult run(Run run, DoubleConsumer progress) {
        Simulation simulation = run.setup().blaming(() -> starter.apply(run.setup()));
        Profile initial = simulation.profile();
        List<Profile> history = new ArrayList<>(List.of(initial));
        List<Profile> snapshots = new ArrayList<>();
        for (double time : run.snapshotTimes()) {
            advance(simulation, run, time, history, progress);
            snapshots.add(simulation.profile());
        }
        advance(simulation, run, run.setup().end(), history, progress);
        Profile last = simulation.profile();
        history.add(last);
        return new RunResult(initial, last, snapshots, history, simulation.steps(), simulation.fallbacks(), "");
    }

    private static void advance(
            Simulation simulation, Run run, double until, List<Profile> history, DoubleConsumer progress) {
        double end = run.setup().end();
        long stepsPerReport = 1 + CELL_STEPS_PER_REPORT / run.setup().mesh().cells();
        while (simulation.time() < until) {
            simulation.step(until);
            double done = simulation.time() / end;
            if (run.sampled() && done < 1 && done * Run.SAMPLES >= history.size()) {
                history.add(simulation.profile());
            }
            if (simulation.steps() % stepsPerReport == 0) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("the run was stopped");
                }
                progress.accept(done);
            }
        }
    }
}
