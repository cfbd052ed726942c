package org.equipoise.verification.reports;

import java.util.List;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;

/** How many checks ended each way. */
record Tally(List<Outcome> outcomes) {
    long count(Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    List<Outcome> failures() {
        return outcomes.stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .toList();
    }

    String verdict() {
        if (failures().isEmpty()) {
            return "all held";
        }
        boolean ownFault = failures().stream().anyMatch(outcome -> outcome.category() != Category.BASELINE_MOVED);
        return ownFault ? "failed" : "failed on baselines only";
    }

    @Override
    public String toString() {
        return outcomes.size() + (outcomes.size() == 1 ? " check: " : " checks: ") + count(Status.PASSED) + " passed, "
                + count(Status.FAILED) + " failed, " + count(Status.BROKEN) + " broken, " + count(Status.DIFFERS)
                + " known to differ";
    }
}
