package org.equipoise.verification.checks;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import org.equipoise.verification.cases.Section;

/** What a check asks. Each has a package of kinds, and a suite in the report. */
public enum Question {
    BALANCE("Balance"),
    ORDER("Order"),
    PUBLISHED("Published numbers"),
    SHOCKS("Shocks"),
    ROBUSTNESS("Robustness"),
    PARTS("Parts"),
    FILES("Files");

    private final String title;

    Question(String title) {
        this.title = title;
    }

    /** The question whose package holds the kind. */
    static Question of(CheckKind kind) {
        String place = kind.getClass().getPackageName() + ".";
        return Arrays.stream(values())
                .filter(question -> place.startsWith(Question.class.getPackageName() + "." + question + "."))
                .findFirst()
                .orElseGet(() -> nearest(kind.category()));
    }

    /** For a check of which only the meaning of a failure is known. */
    public static Question nearest(Category category) {
        return switch (category) {
            case LOST_BALANCE -> BALANCE;
            case LOST_ORDER -> ORDER;
            case TABLE_MISMATCH -> PUBLISHED;
            case FAULTY_PART -> PARTS;
            default -> ROBUSTNESS;
        };
    }

    public String title() {
        return title;
    }

    @JsonValue
    @Override
    public String toString() {
        return Section.spelling(this);
    }
}
