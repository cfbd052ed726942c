package org.equipoise.verification.checks.order;

import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.ExactSolutions;

/** The exact solution of a case, recognised from its initial data. */
final class ExactReference implements Reference {
    private record Solution(String description, CellValues values) {}

    private final Lazy<Solution> solution;

    ExactReference(Case setup) {
        solution = new Lazy<>(() -> {
            try {
                ExactSolutions.Solution known = setup.theory().solutions().solve(setup.flow(), setup.end());
                return new Solution(known.description(), new CellValues(known.profile()));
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
}
