package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.equipoise.solver.Model;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;

/** Plans and evaluates one case file, with the solver or with a stand-in whose faults are known. */
public final class Harness {
    private Harness() {}

    public static Plan plan(CaseFile file) {
        return new Planner(Parts.builtIn(), List.of()).plan(List.of(file));
    }

    public static List<Outcome> outcomes(CaseFile file, Runner runner) {
        return Evaluator.using(runner).evaluate(plan(file));
    }

    /** Ends on the initial data, but for what is added to v in each cell, given its number and its v. */
    public static Runner drifting(ToDoubleBiFunction<Integer, Double> drift) {
        return (run, progress) -> {
            Profile initial = Runner.DEFAULT.run(Run.of(run.setup().withEnd(0))).initial();
            Model model = initial.model();
            List<double[]> primitives =
                    model.variables().stream().map(initial::values).toList();
            double[][] conserved = new double[primitives.size()][initial.mesh().cells()];
            for (int i = 0; i < initial.mesh().cells(); i++) {
                int cell = i;
                double[] state =
                        primitives.stream().mapToDouble(values -> values[cell]).toArray();
                state[state.length - 1] += drift.applyAsDouble(cell, state[state.length - 1]);
                double[] moved = model.toConserved(state);
                for (int j = 0; j < moved.length; j++) {
                    conserved[j][cell] = moved[j];
                }
            }
            return RunResult.of(
                    initial, new Profile(model, initial.mesh(), run.setup().end(), conserved), "");
        };
    }
}
