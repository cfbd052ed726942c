package org.equipoise.verification.checks.robustness;

import java.util.List;
import java.util.Optional;
import org.equipoise.solver.Fallbacks;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.RunResult;

/** One of the solver's fallbacks. */
enum Repair {
    FLATTENED_CELLS,
    FIRST_ORDER_CELLS,
    HALVED_STEPS,
    CAPPED_CELLS;

    /** What the key {@code needs} names, if it is there. */
    static List<Repair> needed(Section keys) {
        return keys.has("needs")
                ? List.of(keys.<Repair>choice("needs", List.of(values()), Section::spelling))
                : List.of();
    }

    /** The objection to a run that did without one of the repairs which its check is there to see. */
    static Optional<String> missing(List<Repair> needed, RunResult result) {
        return needed.stream()
                .filter(repair -> repair.countIn(result.fallbacks()) == 0)
                .map(repair -> "these data need " + Section.spelling(repair) + ", but none were counted")
                .findFirst();
    }

    /** A finding that held fails after all if a needed repair is missing. */
    static Finding requireSeen(List<Repair> needed, RunResult result, Finding finding) {
        return missing(needed, result)
                .filter(objection -> finding.status() == Status.PASSED)
                .map(objection -> finding.failing(Category.WRONG_SOLUTION, objection))
                .orElse(finding);
    }

    long countIn(Fallbacks fallbacks) {
        return switch (this) {
            case FLATTENED_CELLS -> fallbacks.flattenedCells();
            case FIRST_ORDER_CELLS -> fallbacks.firstOrderCells();
            case HALVED_STEPS -> fallbacks.halvedSteps();
            case CAPPED_CELLS -> fallbacks.cappedCells();
        };
    }
}
