package org.equipoise.verification.checks.order;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.exact.BurgersShock;
import org.equipoise.verification.exact.BurgersSteadyState;
import org.equipoise.verification.exact.Characteristics;
import org.equipoise.verification.exact.ExactProfile;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.RunResult;

/** The exact solution of a case, recognised from its initial data. */
final class ExactReference implements Reference {
    private static final int PROBES = 512;
    private static final double SAME = 1e-11;

    private record Solution(String description, CellValues values) {
        Solution(String description, ExactProfile snapshot) {
            this(description, new CellValues(snapshot));
        }
    }

    private final Lazy<Solution> solution;

    ExactReference(Case setup) {
        solution = new Lazy<>(() -> {
            try {
                return setup.model() instanceof Euler
                        ? new Solution(
                                "the exact Riemann solution of flat space",
                                ShellProblem.of(setup).atEnd())
                        : burgers(setup);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        setup.name() + ": no exact solution is known: " + e.getMessage()
                                + "; use the reference 'fine' or 'manufactured'",
                        e);
            }
        });
    }

    boolean exists() {
        try {
            solution.get();
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    @Override
    public String description() {
        return solution.get().description();
    }

    @Override
    public Profile expected(Case setup, RunResult run, Results results) {
        return solution.get().values().of(setup);
    }

    private static Solution burgers(Case setup) {
        InitialData data = setup.problem().initialData();
        Mesh mesh = setup.mesh();
        double mass = setup.model().mass();
        DoubleFunction<BurgersSteadyState> through = r -> BurgersSteadyState.through(mass, r, data.at(r)[0]);
        List<Double> jumps = Jumps.of(data);
        if (jumps.isEmpty()) {
            // Ghosts do not change with time, so what flows in is the steady state through the end of the data.
            DoubleUnaryOperator continued = r -> {
                double nearest = Math.max(mesh.innerRadius(), Math.min(mesh.outerRadius(), r));
                return r == nearest ? data.at(r)[0] : through.apply(nearest).velocity(r);
            };
            return new Solution(
                    "the exact solution by characteristics",
                    new Characteristics(mass, continued, mesh.innerRadius(), mesh.outerRadius(), setup.end()));
        }
        double radius = jumps.get(0);
        BurgersShock shock =
                new BurgersShock(through.apply(Math.nextDown(radius)), through.apply(Math.nextUp(radius)), radius);
        if (jumps.size() > 1 || !startsAs(setup, shock.at(0))) {
            throw new IllegalArgumentException("the data jump, but not just once and between two steady states");
        }
        return new Solution("the exact shock between two steady states", shock.at(setup.end()));
    }

    static boolean startsAs(Case setup, ExactProfile start) {
        InitialData data = setup.problem().initialData();
        Mesh probes = setup.withCells(PROBES).mesh();
        List<Double> cuts = data.jumps();
        // Between the cuts too, where a perturbation narrower than the probes' spacing would lie.
        return IntStream.range(0, PROBES + cuts.size() - 1)
                .mapToDouble(i -> i < PROBES
                        ? probes.radius(i + 0.37)
                        : 0.37 * cuts.get(i - PROBES) + 0.63 * cuts.get(i - PROBES + 1))
                .allMatch(r -> Jumps.alike(data.at(r), start.at(r), SAME));
    }
}
