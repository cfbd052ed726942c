package org.equipoise.verification.mutants;

import static org.equipoise.verification.mutants.Scopes.EULER;

import java.util.List;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.verification.runs.RunResult;

/** Faults in what keeps hard data admissible. */
final class FallbackFaults {
    private static final String FIRST_ORDER = "euler-hard-data/first-order";
    private static final double FLOOR = 1e-12;
    private static final double CEILING = 1 - 1e-8;

    private FallbackFaults() {}

    static List<Mutant> all() {
        return List.of(
                new Mutant(
                        "no-fallback",
                        "nothing is done about a state that is not admissible",
                        EULER,
                        Fault.inScheme(scheme -> scheme.withFallback(false)),
                        FIRST_ORDER),
                new Mutant(
                        "no-flattening",
                        "a reconstruction that is not admissible goes to the flux as it is",
                        EULER,
                        Fault.inPhysics((physics, grid, setup) -> new WrappedPhysics(physics) {
                            @Override
                            public int flattenInadmissibleCells() {
                                return 0;
                            }
                        }),
                        "euler-hard-data/flattening"),
                new Mutant(
                        "silent-clipping",
                        "an update that is not admissible is clipped, not redone",
                        EULER,
                        Fault.inPhysics((physics, grid, setup) -> clipping(physics, grid)),
                        FIRST_ORDER),
                new Mutant(
                        "fallbacks-uncounted",
                        "fallbacks are taken, but not reported",
                        EULER,
                        uncounted(),
                        FIRST_ORDER));
    }

    private static Fault uncounted() {
        return new Fault() {
            @Override
            public RunResult reported(RunResult result) {
                return new RunResult(
                        result.initial(),
                        result.last(),
                        result.snapshots(),
                        result.history(),
                        result.steps(),
                        Fallbacks.NONE,
                        result.log());
            }
        };
    }

    /** The usual repair: a floor on the density and a ceiling on the speed. */
    private static Physics clipping(Physics physics, Grid grid) {
        return new WrappedPhysics(physics) {

            @Override
            public boolean admitsAll(double[][] state, int from, int to) {
                for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
                    if (!admits(state, cell)) {
                        state[0][cell] = Math.max(state[0][cell], FLOOR);
                        double most = CEILING * state[0][cell];
                        state[1][cell] = Math.max(-most, Math.min(most, state[1][cell]));
                    }
                }
                return super.admitsAll(state, from, to);
            }
        };
    }
}
