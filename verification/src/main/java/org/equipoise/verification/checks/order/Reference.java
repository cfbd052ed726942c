package org.equipoise.verification.checks.order;

import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** What stands for the true solution in a study. */
public interface Reference {
    /** Completes "errors against ...". Throws {@code BadInputException} if no such solution is known. */
    String description();

    default List<Run> runs() {
        return List.of();
    }

    /** What the cells of a run should hold at the case's end time. */
    Profile expected(Case setup, RunResult run, Results results);

    /** An estimate of the reference's own mean error in a variable, on the cells of a run. */
    default double ownError(Case setup, RunResult run, Results results, String variable) {
        return 0;
    }
}
