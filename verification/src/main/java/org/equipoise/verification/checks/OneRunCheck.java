package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

public record OneRunCheck(String title, Run run, Function<RunResult, Finding> judge) implements Check {
    public static List<Check> of(String title, CheckRequest request, Function<RunResult, Finding> judge) {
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
