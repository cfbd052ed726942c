package org.equipoise.verification.checks.files;

import static org.equipoise.verification.io.BadInputException.require;

import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.jspecify.annotations.Nullable;

/**
 * What a study of outside files is held to.
 *
 * @param scale the size of the solution, if the user gave it
 * @param floor errors up to this count as round-off, if the user gave it
 */
public record OrderRules(
        Expectation expectation,
        @Nullable Double scale,
        @Nullable Double floor) {
    public OrderRules {
        require(scale == null || (scale >= 0 && Double.isFinite(scale)), "--scale must be 0 or more");
        require(floor == null || (floor >= 0 && Double.isFinite(floor)), "--abs must be 0 or more");
        require(
                floor == null || scale == null,
                "give either --abs or --scale, since each sets what counts as round-off");
    }

    boolean holds(Convergence study) {
        return expectation.judge(study).held();
    }
}
