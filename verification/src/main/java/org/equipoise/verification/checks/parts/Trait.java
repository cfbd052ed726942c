package org.equipoise.verification.checks.parts;

import java.util.Optional;

/**
 * Whether a part has one property.
 *
 * @param demanded whether it is a fault to lack it, and not a choice
 * @param detail what holds, or else what is wrong and the simplest inputs that show it
 */
public record Trait(Property property, boolean holds, boolean demanded, String detail) {
    /** A property that every such part must have. It holds if there is no counterexample. */
    static Trait essential(Property property, String meaning, Optional<String> counterexample) {
        return choice(property, meaning, counterexample).withDemand(true);
    }

    static Trait choice(Property property, String meaning, Optional<String> counterexample) {
        return new Trait(property, counterexample.isEmpty(), false, counterexample.orElse(meaning));
    }

    Trait withDemand(boolean value) {
        return new Trait(property, holds, value, detail);
    }

    public boolean isFault() {
        return demanded && !holds;
    }
}
