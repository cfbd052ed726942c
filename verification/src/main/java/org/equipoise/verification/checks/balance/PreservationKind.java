package org.equipoise.verification.checks.balance;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** The case's initial data are a steady state, and the scheme keeps them to round-off. */
@AutoService(CheckKind.class)
public final class PreservationKind implements CheckKind {
    @Override
    public String name() {
        return "preservation";
    }

    @Override
    public Category category() {
        return Category.LOST_BALANCE;
    }

    @Override
    public List<String> keys() {
        return List.of("epsilons", "reason", "lost");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        if (setup.end() == 0) {
            throw request.keys().error("with time.end = 0 nothing can move, so this check could not fail");
        }
        if (request.keys().flag("lost", false)) {
            return List.of(LostShockCheck.of(request));
        }
        if (request.fromFamily() && setup.scheme().balanced() && !Claims.coverData(setup)) {
            return List.of();
        }
        return List.of(new PreservationCheck(
                Run.of(setup).withHistory(),
                DriftFigure.counterpart(setup, setup.scheme()),
                judge(setup, request.keys())));
    }

    private static Function<RunResult, Finding> judge(Case setup, Section keys) {
        if (!keys.has("epsilons") && !keys.has("reason")) {
            return result -> Preservation.judge(setup, result);
        }
        double bound = keys.number("epsilons");
        String reason = keys.text("reason", "");
        if (bound < 0 || reason.isBlank()) {
            throw keys.error("epsilons", "a bound of your own must not be negative, and needs its 'reason'");
        }
        return result -> Preservation.judge(result, bound, reason);
    }

    private record PreservationCheck(Run run, List<Run> illustrations, Function<RunResult, Finding> judge)
            implements Check {
        @Override
        public String title() {
            return "stays put to round-off";
        }

        @Override
        public List<Run> runs() {
            return List.of(run);
        }

        @Override
        public Finding evaluate(Results results) {
            return judge.apply(results.of(run))
                    .with(DriftHighlight.of(
                            run.setup(),
                            results.of(run),
                            illustrations.stream().findFirst().flatMap(results::attempt)))
                    .with(DriftFigure.of(run, illustrations, run.setup().model().variables(), results));
        }
    }
}
