package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;

/** Examines plug-ins before any run, so that a fault is told once, and not by every check that uses the part. */
public final class Screening {
    private Screening() {}

    /**
     * The plan, where the checks that use a faulty plug-in give way to the one that examines it, selected or not.
     *
     * @param rerunOptions the words that {@code equipoise verify} needs to find these parts again
     */
    public static Plan of(Plan plan, Parts parts, List<String> rerunOptions) {
        List<SchemePart> used = parts.all().stream()
                .filter(part -> Parts.isAdded(part) && plan.checks().stream().anyMatch(planned -> uses(planned, part)))
                .toList();
        if (used.isEmpty()) {
            return plan;
        }
        Plan examinations = PartKind.plan(parts, rerunOptions);
        List<PlannedCheck> checks = new ArrayList<>(plan.checks());
        for (SchemePart part : used) {
            PlannedCheck own = PartCheck.find(part, plan)
                    .or(() -> PartCheck.find(part, examinations))
                    .orElseThrow();
            if (PartCheck.examinationBy(own).status().failsTheBuild()) {
                checks.removeIf(planned -> uses(planned, part) || planned.id().equals(own.id()));
                long spared = plan.checks().stream()
                        .filter(planned -> uses(planned, part))
                        .count();
                checks.add(
                        0,
                        own.amended((found, results) -> found.withMessage(
                                found.message() + "\nChecks that use it and were not run: " + spared)));
            }
        }
        return new Plan(checks);
    }

    static boolean uses(PlannedCheck planned, SchemePart part) {
        return planned.check().runs().stream()
                .anyMatch(run -> SchemeFamily.partsOf(run.setup().scheme()).contains(part));
    }
}
