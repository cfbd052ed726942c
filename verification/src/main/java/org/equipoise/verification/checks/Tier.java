package org.equipoise.verification.checks;

import com.fasterxml.jackson.annotation.JsonValue;
import org.equipoise.verification.cases.Section;

/** How often a check is worth its time. The full tier includes the quick one. */
public enum Tier {
    QUICK,
    FULL;

    public boolean includes(Tier other) {
        return this == FULL || other == QUICK;
    }

    @JsonValue
    @Override
    public String toString() {
        return Section.spelling(this);
    }
}
