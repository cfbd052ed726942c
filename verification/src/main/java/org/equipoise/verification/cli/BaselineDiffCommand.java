package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.baselines.Snapshot;
import org.equipoise.verification.baselines.Survey;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code equipoise baseline diff}. */
@Command(name = "diff", description = "Show how the results (by default of the full tier) differ from the baselines.")
final class BaselineDiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SurveyOptions options;

    @Option(names = "--require-baselines", description = "Fail on a check with no baseline, or the reverse.")
    private boolean required;

    @Override
    public Integer call() {
        Survey survey = options.survey(options.folder(), spec.commandLine().getErr());
        PrintWriter out = spec.commandLine().getOut();
        for (BaselineComparison comparison : survey.comparisons()) {
            Snapshot snapshot = comparison.snapshot();
            String objection = snapshot.objection()
                    .map(why -> "; cannot be accepted, as " + why)
                    .orElse("");
            if (comparison.movement() != Movement.IDENTICAL || !objection.isEmpty()) {
                out.println(Escape.line(snapshot.id() + ": " + comparison.summary() + objection));
            }
            if (comparison.movement() == Movement.MOVED
                    && !comparison.table().rows().isEmpty()) {
                out.println(comparison.table().terminal().indent(4));
            }
        }
        for (Orphan orphan : survey.orphans()) {
            out.println(Escape.line(orphan.id()) + ": has a baseline but no check; 'accept --prune' drops it");
        }
        out.println("Baselines: " + Review.of("", survey.comparisons()).tally());
        return Subcommand.status(survey.held(required));
    }
}
