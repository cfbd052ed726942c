package org.equipoise.verification.checks.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Tier;

/** Does the runs of studies in parallel, as those of checks are done, and keeps all that they measured. */
public final class StudyRunner {
    private StudyRunner() {}

    /** A run of a study broke down. */
    public static final class BrokenException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BrokenException(String message) {
            super(message);
        }
    }

    /** An exact solution that does not exist is refused before anything runs. */
    public static MeasuredStudy measure(Study study, Evaluator evaluator) {
        study.reference().description();
        return measure(List.of(study), evaluator).get(0);
    }

    /** The results, in the order of the studies. */
    public static List<MeasuredStudy> measure(List<Study> studies, Evaluator evaluator) {
        Map<String, MeasuredStudy> measured = new ConcurrentHashMap<>();
        List<PlannedCheck> checks = new ArrayList<>();
        for (Study study : studies) {
            String id = String.valueOf(checks.size());
            Case setup = study.finest();
            CheckInfo info = new CheckInfo(
                    id,
                    setup.name() + " (" + setup.scheme() + ")",
                    setup.name(),
                    setup.title(),
                    setup.model().name(),
                    ConvergenceKind.NAME,
                    Tier.QUICK,
                    Category.LOST_ORDER,
                    Map.of(),
                    0,
                    "");
            checks.add(new PlannedCheck(info, Check.of(id, study.runs(), results -> {
                measured.put(id, study.measure(results));
                return Finding.of(true, "");
            })));
        }
        List<MeasuredStudy> results = new ArrayList<>();
        for (Outcome outcome : evaluator.evaluate(new Plan(checks))) {
            MeasuredStudy result = measured.get(outcome.id());
            if (result == null) {
                throw new BrokenException(
                        outcome.check().title() + ": " + outcome.finding().message());
            }
            results.add(result);
        }
        return results;
    }
}
