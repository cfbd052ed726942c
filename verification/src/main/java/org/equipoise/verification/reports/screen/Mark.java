package org.equipoise.verification.reports.screen;

import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;

/** How a number is to be read, from best to worst. */
public enum Mark {
    /** A name, or a number that no check of this run stands behind. */
    PLAIN,
    HELD,
    DIFFERS,
    /** The check itself holds, but its baseline moved or is missing. */
    MOVED,
    FAILED;

    static Mark of(Outcome outcome) {
        return switch (outcome.status()) {
            case PASSED -> HELD;
            case DIFFERS -> DIFFERS;
            case FAILED, BROKEN -> outcome.category() == Category.BASELINE_MOVED ? MOVED : FAILED;
        };
    }
}
