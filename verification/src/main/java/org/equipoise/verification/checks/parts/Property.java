package org.equipoise.verification.checks.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.cases.Section;

/** What a part may be examined for. An earlier one, when missing, is the likelier cause of the later ones. */
public enum Property {
    FINITE,
    STATELESS,
    SCALE_FREE,
    CONSISTENT,
    INDICATORS,
    ORDER,
    CRITICAL_ORDER,
    SYMMETRIC,
    DISSIPATIVE,
    BALANCE,
    ENTROPY,
    BOUNDED,
    MONOTONE,
    UPWIND,
    SSP;

    public static Optional<Property> named(String name) {
        return Arrays.stream(values())
                .filter(property -> property.toString().equals(name))
                .findFirst();
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(Property::toString).toList();
    }

    /** Completes "it is not ...". */
    String adjective() {
        return switch (this) {
            case INDICATORS -> "weighted by Jiang and Shu's indicators";
            case CRITICAL_ORDER -> "of full order at a critical point";
            default -> toString();
        };
    }

    @Override
    public String toString() {
        return Section.spelling(this);
    }
}
