package org.equipoise.verification.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunFailedException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/**
 * A program that does a case's runs.
 *
 * @param folder that of the file which names the program
 * @param templates the text of each input file, by its name
 * @param seconds the time limit of one execution
 */
record ExternalSolver(
        List<String> command,
        Path folder,
        Map<String, String> templates,
        double seconds,
        int ghosts,
        OutputFile output,
        Support support)
        implements Runner {

    /** A program gives only its last profile, so each snapshot takes an execution of its own. */
    @Override
    public RunResult run(Run run, DoubleConsumer progress) {
        Case setup = run.setup();
        if (!setup.problem().forcing().equals(Forcing.NONE)) {
            throw new BadInputException(
                    setup.name() + ": another program cannot be given a forcing; use the reference 'exact' or 'fine'");
        }
        support.lack(setup).ifPresent(lack -> {
            throw new RunFailedException("the run needs " + lack + ", which the solver does not support", "");
        });
        InitialFile initial = new InitialFile(setup);
        Profile first = initial.profile();
        StringBuilder log = new StringBuilder();
        Profile last = new Execution(this, setup, log).perform(initial);
        List<Profile> snapshots = new ArrayList<>();
        for (double time : run.snapshotTimes()) {
            snapshots.add(
                    time == 0
                            ? first
                            : time == setup.end()
                                    ? last
                                    : new Execution(this, setup.withEnd(time), log).perform(initial));
        }
        return new RunResult(first, last, snapshots, List.of(first, last), 0, Fallbacks.NONE, log.toString());
    }

    @Override
    public String toString() {
        return String.join(" ", command);
    }
}
