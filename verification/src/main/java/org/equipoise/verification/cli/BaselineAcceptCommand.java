package org.equipoise.verification.cli;

import java.util.List;
import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Survey;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code equipoise baseline accept}. */
@Command(name = "accept", description = "Record the results (by default of the full tier) that are new or changed.")
final class BaselineAcceptCommand extends SurveyCommand {
    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why; kept with each baseline.")
    private String reason = "";

    @Option(names = "--prune", description = "Also drop the baselines whose checks no longer exist.")
    private boolean prune;

    @Override
    public Integer call() {
        if (reason.isBlank()) {
            throw new ParameterException(spec.commandLine(), "--reason is empty; say why the results have changed");
        }
        BaselineFolder folder = folder();
        folder.requireWritable();
        Survey survey = survey(folder);
        if (!survey.objections().isEmpty()) {
            survey.objections().forEach(objection -> stderr().println(Escape.line(objection)));
            complain("nothing was accepted; mend these checks, or choose others with --only");
            return FAILED;
        }
        List<BaselineComparison> changed = survey.accept(reason.strip(), prune);
        for (BaselineComparison comparison : changed) {
            String change = comparison.movement() == Movement.MISSING ? "new" : comparison.summary();
            stdout().println(Escape.line(comparison.snapshot().id() + ": " + change));
        }
        for (Orphan orphan : survey.orphans()) {
            stdout().println(Escape.line(orphan.id()) + (prune ? ": dropped" : ": has no check; --prune drops it"));
        }
        stdout().println("Accepted " + changed.size() + ", left "
                + (survey.comparisons().size() - changed.size()) + " unchanged, in "
                + Escape.line(folder.path().toString()));
        return HELD;
    }
}
