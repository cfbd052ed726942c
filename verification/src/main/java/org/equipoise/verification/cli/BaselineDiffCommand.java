package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.cli.BaselineSurvey.Changes;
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
    private BaselineSurvey survey;

    @Option(names = "--require-baselines", description = "Fail on a check with no baseline, or the reverse.")
    private boolean required;

    @Override
    public Integer call() {
        Optional<Changes> found =
                survey.compare(survey.folder(), spec.commandLine().getErr());
        if (found.isEmpty()) {
            return Subcommand.FAILED;
        }
        Changes changes = found.get();
        PrintWriter out = spec.commandLine().getOut();
        boolean failed = required && !changes.orphans().isEmpty();
        for (BaselineComparison comparison : changes.comparisons()) {
            Movement movement = comparison.movement();
            Optional<String> objection = comparison.snapshot().objection();
            if (movement != Movement.IDENTICAL || objection.isPresent()) {
                out.println(Escape.line(comparison.snapshot().id() + ": " + comparison.summary()
                        + objection
                                .map(why -> "; cannot be accepted, as " + why)
                                .orElse("")));
            }
            if (movement == Movement.MOVED && !comparison.table().rows().isEmpty()) {
                out.println(comparison.table().terminal().indent(4));
            }
            failed |= objection.isPresent() || movement == Movement.MOVED || (required && movement == Movement.MISSING);
        }
        changes.orphans()
                .forEach(orphan -> out.println(
                        Escape.line(orphan.id()) + ": has a baseline but no check; 'accept --prune' drops it"));
        out.println("Baselines: " + Review.of("", changes.comparisons()).tally());
        return failed ? Subcommand.FAILED : Subcommand.HELD;
    }
}
