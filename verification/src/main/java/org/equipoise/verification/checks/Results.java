package org.equipoise.verification.checks;

import java.util.Optional;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** The results of a check's runs. */
public interface Results {
    /**
     * The result, which is finite everywhere. If the run broke down or gave NaN, this throws what ends the check with
     * the right status. A run that the check did not declare is done on the spot.
     */
    RunResult of(Run run);

    /** The result of a declared run or illustration; empty if it broke down or was left out. */
    Optional<RunResult> attempt(Run run);
}
