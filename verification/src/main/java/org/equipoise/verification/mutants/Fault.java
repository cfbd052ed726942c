package org.equipoise.verification.mutants;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Seams;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.runs.RunResult;

/** A change to one run. The checks still see the case as it was written. */
interface Fault {
    default Scheme scheme(Scheme scheme) {
        return scheme;
    }

    /** Called once for each run, so the seams may hold state. */
    default Seams seams(Case setup) {
        return Seams.NONE;
    }

    default RunResult reported(RunResult result) {
        return result;
    }

    @FunctionalInterface
    interface PhysicsWrapper {
        Physics wrap(Physics physics, Grid grid, Case setup);
    }

    static Fault inScheme(UnaryOperator<Scheme> change) {
        return new Fault() {
            @Override
            public Scheme scheme(Scheme scheme) {
                return change.apply(scheme);
            }
        };
    }

    static Fault inSeams(Function<Case, Seams> seams) {
        return new Fault() {
            @Override
            public Seams seams(Case setup) {
                return seams.apply(setup);
            }
        };
    }

    static Fault inGrid(UnaryOperator<Grid> change) {
        return inSeams(setup -> new Seams() {
            @Override
            public Grid grid(Grid grid) {
                return change.apply(grid);
            }
        });
    }

    static Fault inPhysics(PhysicsWrapper wrapper) {
        return inSeams(setup -> new Seams() {
            @Override
            public Physics physics(Physics physics, Grid grid) {
                return wrapper.wrap(physics, grid, setup);
            }
        });
    }

    /** Sets the step from the one that the CFL condition allows and the time that remains. */
    static Fault inStep(DoubleBinaryOperator length) {
        return inSeams(setup -> new Seams() {
            @Override
            public double stepLength(double allowed, double remaining) {
                return length.applyAsDouble(allowed, remaining);
            }
        });
    }
}
