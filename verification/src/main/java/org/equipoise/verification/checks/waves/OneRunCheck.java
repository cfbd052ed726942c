package org.equipoise.verification.checks.waves;

import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

record OneRunCheck(String title, Run run, Function<RunResult, Finding> judge) implements Check {
    static List<Check> of(String title, CheckRequest request, Function<RunResult, Finding> judge) {
        if (request.setup().end() == 0) {
            throw request.keys().error("with time.end = 0 nothing can move, so this check could not fail");
        }
        return List.of(new OneRunCheck(title, Run.of(request.setup()).withHistory(), judge));
    }

    @Override
    public List<Run> runs() {
        return List.of(run);
    }

    @Override
    public Finding evaluate(Results results) {
        return judge.apply(results.of(run));
    }
}
