package org.equipoise.verification.cli;

import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.baselines.Snapshot;
import org.equipoise.verification.baselines.Survey;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code equipoise baseline diff}. */
@Command(name = "diff", description = "Show how the results (by default of the full tier) differ from the baselines.")
final class BaselineDiffCommand extends SurveyCommand {
    @Option(names = "--require-baselines", description = "Fail on a check with no baseline, or the reverse.")
    private boolean required;

    @Override
    public Integer call() {
        Survey survey = survey(folder());
        for (BaselineComparison comparison : survey.comparisons()) {
            Snapshot snapshot = comparison.snapshot();
            String objection = snapshot.objection()
                    .map(why -> "; cannot be accepted, as " + why)
                    .orElse("");
            if (comparison.movement() != Movement.IDENTICAL || !objection.isEmpty()) {
                stdout().println(Escape.line(snapshot.id() + ": " + comparison.summary() + objection));
            }
            if (comparison.movement() == Movement.MOVED
                    && !comparison.table().rows().isEmpty()) {
                stdout().println(comparison.table().terminal().indent(4));
            }
        }
        for (Orphan orphan : survey.orphans()) {
            stdout().println(Escape.line(orphan.id()) + ": has a baseline but no check; 'accept --prune' drops it");
        }
        stdout().println("Baselines: " + Review.of("", survey.comparisons()).tally());
        return status(survey.held(required));
    }
}
