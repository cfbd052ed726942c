package org.equipoise.verification.checks.balance;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.PlainCheck;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** The case's initial data are a steady state, and the scheme keeps them to round-off. */
@AutoService(CheckKind.class)
public final class PreservationKind extends CheckKind {
    public PreservationKind() {
        super("preservation", Category.LOST_BALANCE, List.of("epsilons", "reason", "lost"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        Run run = request.sampledRun();
        if (request.keys().flag("lost", false)) {
            return List.of(LostShockCheck.of(request));
        }
        if (request.fromFamily() && setup.scheme().balanced() && !Claims.coverData(setup)) {
            return List.of();
        }
        Function<RunResult, Finding> judge = judge(setup, request.keys());
        List<Run> counterpart = DriftFigure.counterpart(setup, setup.scheme());
        return List.of(new PlainCheck("stays put to round-off", "", List.of(run), counterpart, results -> {
            RunResult result = results.of(run);
            Optional<RunResult> other = counterpart.stream().findFirst().flatMap(results::attempt);
            return judge.apply(result)
                    .with(DriftHighlight.of(setup, result, other))
                    .with(DriftFigure.of(run, counterpart, setup.model().variables(), results));
        }));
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
}
