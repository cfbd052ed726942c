package org.equipoise.verification.runs;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.cases.Case;

/**
 * A case to be run, and what to keep of it beside the first and the last profile.
 *
 * @param snapshotTimes times to stop at exactly, in order; this cuts steps, and so changes the result slightly
 * @param sampled whether to keep a history of profiles at about equal intervals; this changes nothing
 */
public record Run(Case setup, List<Double> snapshotTimes, boolean sampled) {
    /** The intervals in a history. It is fixed, so that what a check sees does not depend on who shares its run. */
    public static final int SAMPLES = 50;

    private static final int CELLS_OF_OVERHEAD = 100;

    public Run {
        snapshotTimes = snapshotTimes.stream().distinct().sorted().toList();
        if (snapshotTimes.stream().anyMatch(time -> !(time >= 0 && time <= setup.end()))) {
            throw new IllegalArgumentException("snapshots must lie between time 0 and the end time");
        }
    }

    public static Run of(Case setup) {
        return new Run(setup, List.of(), false);
    }

    public Run withSnapshots(List<Double> times) {
        return new Run(setup, times, sampled);
    }

    public Run withHistory() {
        return new Run(setup, snapshotTimes, true);
    }

    /** Equal for runs that compute the same thing, whatever their names and whether or not they are sampled. */
    public Object key() {
        return List.of(setup.problem(), setup.scheme(), setup.end(), setup.extensions(), snapshotTimes);
    }

    /** An estimate in seconds, from the settings alone, and so the same on every machine. */
    public double cost() {
        return work() / setup.theory().schemes().rate(setup.scheme());
    }

    /** From a few cells only, since a plan weighs thousands of runs. */
    private static double narrowest(Mesh mesh) {
        return IntStream.rangeClosed(0, 32)
                .mapToDouble(probe -> mesh.width((mesh.cells() - 1) * probe / 32))
                .min()
                .orElseThrow();
    }

    /** An estimate in cell-steps: the steps that the fastest wave could need, times the cells and their overhead. */
    public double work() {
        return steps() * (setup.mesh().cells() + CELLS_OF_OVERHEAD);
    }

    /** An estimate of the steps, from the settings and the initial data. */
    public double steps() {
        return 1 + setup.end() * setup.flow().fastestWave() / (setup.scheme().cfl() * narrowest(setup.mesh()));
    }
}
