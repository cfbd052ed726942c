package org.equipoise.verification.checks;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** One question about the results of some runs. */
public interface Check {
    /** A check with no label and no illustrations. */
    static Check of(String title, List<Run> runs, Function<Results, Finding> judge) {
        return new PlainCheck(title, "", runs, List.of(), judge);
    }

    static Check ofRun(String title, Run run, Function<RunResult, Finding> judge) {
        return of(title, List.of(run), results -> judge.apply(results.of(run)));
    }

    /** What is asserted, in a few words: "keeps the steady state". */
    String title();

    /** The runs that the verdict needs. The settings of the first are shown in reports. */
    List<Run> runs();

    /** Runs that only add to the plots. They may break down, and are left out when no report is wanted. */
    default List<Run> illustrations() {
        return List.of();
    }

    /** The parts that the verdict is about. */
    default List<SchemePart> parts() {
        return runs().stream()
                .flatMap(run -> SchemeFamily.partsOf(run.setup().scheme()).stream())
                .distinct()
                .toList();
    }

    /** The end of the id, which tells apart the checks that come from one request. */
    default String label() {
        return "";
    }

    /** The seed that replaced the case file's own, if this check is random and one did. No baseline applies then. */
    default OptionalLong givenSeed() {
        return OptionalLong.empty();
    }

    /** The estimated seconds that {@link #evaluate} itself takes. */
    default double ownCost() {
        return 0;
    }

    /** Called on any thread, once the runs are done. An exception makes the check broken. */
    Finding evaluate(Results results);
}
