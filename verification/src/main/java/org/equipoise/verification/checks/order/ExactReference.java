package org.equipoise.verification.checks.order;

import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.ExactSolutions;
import org.jspecify.annotations.Nullable;

/** The exact solution of a case, recognised from its initial data. */
final class ExactReference implements Reference {
    private record Solution(String description, CellValues values) {}

    private final Case problem;
    private @Nullable Solution solution;

    ExactReference(Case problem) {
        this.problem = problem;
    }

    /** It is found when it is first needed, so that listing the checks does no work. */
    private synchronized Solution solution() {
        if (solution == null) {
            try {
                ExactSolutions.Solution known = problem.theory().solutions().solve(problem.flow(), problem.end());
                solution = new Solution(known.description(), new CellValues(known.profile()));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        problem.name() + ": no exact solution is known: " + e.getMessage()
                                + "; use the reference 'fine' or 'manufactured'",
                        e);
            }
        }
        return solution;
    }

    boolean exists() {
        try {
            solution();
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    @Override
    public String description() {
        return solution().description();
    }

    @Override
    public Profile expected(Case setup, RunResult run, Results results) {
        return solution().values().of(setup);
    }
}
