package org.equipoise.verification.checks.files;

import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Noise;
import org.equipoise.verification.io.BadInputException;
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
        if (scale != null && !(scale >= 0 && Double.isFinite(scale))) {
            throw new BadInputException("--scale must be 0 or more");
        }
        if (floor != null && !(floor >= 0 && Double.isFinite(floor))) {
            throw new BadInputException("--abs must be 0 or more");
        }
        if (floor != null && scale != null) {
            throw new BadInputException("give either --abs or --scale, since each sets what counts as round-off");
        }
    }

    Scale scaleOr(Scale inferred) {
        return scale == null ? inferred : Scale.given(scale);
    }

    Noise noise(Scale size, boolean single) {
        return floor == null ? Noise.of(size.value(), single) : Noise.stated(floor);
    }

    boolean holds(Convergence study) {
        return expectation.judge(study).held();
    }
}
