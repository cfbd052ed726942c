package org.equipoise.verification.mutants;

import static org.equipoise.solver.time.RungeKutta.TVD_RK2;
import static org.equipoise.solver.time.RungeKutta.TVD_RK3;
import static org.equipoise.verification.mutants.Scopes.ANY;

import java.util.List;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Rates;
import org.equipoise.solver.method.Seams;
import org.equipoise.verification.cases.Case;

/** Faults in the time step and the integrator. */
final class TimeFaults {
    private TimeFaults() {}

    static List<Mutant> all() {
        return List.of(
                replacing(
                        TVD_RK2, "rk2-weight", "RK2 weighs its rates 1/4 and 3/4", new double[][] {{1}, {0.25, 0.75}}),
                replacing(
                        TVD_RK3, "rk3-weight", "RK3's last stage has 1/3 and 2/3 the wrong way round", new double[][] {
                            {1}, {0.25, 0.25}, {1.0 / 12, 1.0 / 12, 1.0 / 3}
                        }),
                replacing(TVD_RK3, "rk3-stage", "RK3's second stage weighs only the latest rate", new double[][] {
                    {1}, {0, 0.5}, {1.0 / 6, 1.0 / 6, 2.0 / 3}
                }),
                new Mutant(
                        "stage-time",
                        "every stage takes the forcing at the start of the step",
                        setup -> !setup.problem().forcing().equals(Forcing.NONE),
                        Fault.inSeams(setup -> new FrozenClock()),
                        "*/time-order/tvd-*"),
                new Mutant(
                        "last-step-not-cut",
                        "the last step runs past the end time",
                        ANY,
                        Fault.inStep((allowed, remaining) -> allowed),
                        "*/time-order/*"),
                new Mutant(
                        "cfl-exceeded",
                        "every step is a fifth longer than the CFL number allows",
                        ANY,
                        Fault.inStep((allowed, remaining) -> Math.min(1.2 * allowed, remaining)),
                        "*/step-count/*"),
                new Mutant(
                        "printed-time-step",
                        "the time step comes from the printed eigenvalues",
                        Scopes.EULER.and(Scopes.using(EulerFluxes.ROE_PRINTED).negate()),
                        Fault.inPhysics(TimeFaults::withPrintedSpeeds),
                        "*/step-count/*"));
    }

    private static Mutant replacing(TimeIntegrator sound, String name, String description, double[][] tableau) {
        return Mutant.replacing(
                sound, name, description, new Replacement(sound.name(), sound.order(), tableau), "*/time-order/*");
    }

    @SuppressWarnings("ArrayRecordComponent") // Nothing changes the tableau, or compares two of these.
    private record Replacement(String name, int order, double[][] tableau) implements TimeIntegrator {}

    private static Physics withPrintedSpeeds(Physics physics, Grid grid, Case setup) {
        Physics printed = Discretizable.of(setup.model()).physics(grid, grid.sampling, EulerFluxes.ROE_PRINTED);
        return new WrappedPhysics(physics) {
            @Override
            public double largestSpeed(double[][] state, int from, int to) {
                return printed.largestSpeed(state, from, to);
            }
        };
    }

    private static final class FrozenClock implements Seams {
        private double stepStart = Double.NaN;

        @Override
        public double stepLength(double allowed, double remaining) {
            stepStart = Double.NaN;
            return Seams.NONE.stepLength(allowed, remaining);
        }

        @Override
        public Rates rates(Rates sound, Grid grid) {
            return (state, time, gridSpeed, demotions, rates) -> {
                stepStart = Double.isNaN(stepStart) ? time : stepStart;
                return sound.evaluate(state, stepStart, gridSpeed, demotions, rates);
            };
        }
    }
}
