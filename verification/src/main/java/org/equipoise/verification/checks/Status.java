package org.equipoise.verification.checks;

import com.fasterxml.jackson.annotation.JsonValue;
import org.equipoise.verification.cases.Section;

/** How a check ended. */
public enum Status {
    PASSED,
    FAILED,
    /** The run or the input broke, so nothing was measured. */
    BROKEN,
    /** A published number that is known not to reproduce, while our own value stands where it stood. */
    DIFFERS;

    public boolean failsTheBuild() {
        return this == FAILED || this == BROKEN;
    }

    @JsonValue
    @Override
    public String toString() {
        return Section.spelling(this);
    }
}
