package org.equipoise.verification.checks;

import com.fasterxml.jackson.annotation.JsonValue;
import org.equipoise.verification.cases.Section;

/** What it means when a check fails. */
public enum Category {
    LOST_BALANCE,
    LOST_ORDER,
    TABLE_MISMATCH,
    /** The solution is not the known one, or lacks a property that it must have. */
    WRONG_SOLUTION,
    BASELINE_MOVED,
    BROKE_DOWN,
    /** The built-in scheme fails in the same way, so the part that took a place in it is not to blame. */
    SHARED_FAILURE,
    /** No failure: a part lacks a property that it does not promise. The check passes, and says so. */
    CHOICE,
    /** A reconstruction, flux or integrator is wrong in itself. */
    FAULTY_PART;

    @JsonValue
    @Override
    public String toString() {
        return Section.spelling(this).replace('-', ' ');
    }
}
