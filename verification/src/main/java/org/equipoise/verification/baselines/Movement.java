package org.equipoise.verification.baselines;

import com.fasterxml.jackson.annotation.JsonValue;
import org.equipoise.verification.cases.Section;

/** How a check's results stand to its baseline. */
public enum Movement {
    IDENTICAL("identical to the bit"),
    ROUND_OFF("moved at round-off level"),
    MOVED("moved"),
    MISSING("without a baseline"),
    /** The check was drawn from another seed than its case's, so its baseline does not apply. */
    RESEEDED("drawn from another seed"),
    /** The check gave no finite numbers to compare. */
    UNMEASURED("not measured");

    private final String phrase;

    Movement(String phrase) {
        this.phrase = phrase;
    }

    public String phrase() {
        return phrase;
    }

    @JsonValue
    @Override
    public String toString() {
        return Section.spelling(this);
    }
}
