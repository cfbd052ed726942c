package org.equipoise.verification.checks;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;

/** Built-in checks, put to runners with known faults. */
public final class Faulty {
    private Faulty() {}

    /** The one built-in check with this id. */
    public static Outcome outcome(String id, Runner runner) {
        Plan plan = Harness.plan(CaseLibrary.find(id.substring(0, id.indexOf('/'))))
                .where(check -> check.id().equals(id));
        return Evaluator.using(runner).withoutIllustrations().evaluate(plan).get(0);
    }

    /** Runs something other than what it is asked to. */
    public static Runner changing(UnaryOperator<Case> change) {
        return (run, progress) ->
                Runner.DEFAULT.run(new Run(change.apply(run.setup()), run.snapshotTimes(), run.sampled()), progress);
    }

    public static Runner withScheme(UnaryOperator<Scheme> change) {
        return changing(setup -> setup.withScheme(change.apply(setup.scheme())));
    }

    /** A built-in case with other checks in place of its own. */
    public static CaseFile withChecks(String name, String checks) {
        String text = TextFiles.read(CaseLibrary.find(name).path(), TextFiles.CASE_FILE_LIMIT);
        return CaseFile.parse(
                text.substring(0, text.indexOf("[[check]]")) + "[[check]]\n" + checks, Path.of("own.toml"));
    }
}
