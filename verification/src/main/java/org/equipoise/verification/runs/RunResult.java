package org.equipoise.verification.runs;

import java.util.List;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Profile;

/**
 * What a run gave.
 *
 * @param snapshots one profile for each time that was asked for
 * @param history profiles in order of time, always with the initial and the last one; rely on more only if the run
 *     asked for them
 * @param log what the solver printed, if it is another program
 */
public record RunResult(
        Profile initial,
        Profile last,
        List<Profile> snapshots,
        List<Profile> history,
        long steps,
        Fallbacks fallbacks,
        String log) {
    public RunResult {
        snapshots = List.copyOf(snapshots);
        history = List.copyOf(history);
    }

    /** For a solver that gives nothing but the two ends. */
    public static RunResult of(Profile initial, Profile last, String log) {
        return new RunResult(initial, last, List.of(), List.of(initial, last), 0, Fallbacks.NONE, log);
    }
}
