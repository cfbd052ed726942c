package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.runs.Run;

/** A check whose verdict is a function of its results. {@link Check#of} makes the usual one. */
public record PlainCheck(
        String title, String label, List<Run> runs, List<Run> illustrations, Function<Results, Finding> judge)
        implements Check {
    @Override
    public Finding evaluate(Results results) {
        return judge.apply(results);
    }
}
