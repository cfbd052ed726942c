package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.cli.BaselineSurvey.Changes;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code equipoise baseline accept}. */
@Command(name = "accept", description = "Record the results (by default of the full tier) that are new or changed.")
final class BaselineAcceptCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private BaselineSurvey survey;

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why; kept with each baseline.")
    private String reason = "";

    @Option(names = "--prune", description = "Also drop the baselines whose checks no longer exist.")
    private boolean prune;

    @Override
    public Integer call() {
        if (reason.isBlank()) {
            throw new ParameterException(spec.commandLine(), "--reason is empty; say why the results have changed");
        }
        BaselineFolder folder = survey.folder();
        folder.requireWritable();
        Optional<Changes> found = survey.compare(folder, spec.commandLine().getErr());
        if (found.isEmpty() || refuses(found.get().comparisons())) {
            return Subcommand.FAILED;
        }
        List<BaselineComparison> changed = found.get().comparisons().stream()
                .filter(comparison -> comparison.movement() != Movement.IDENTICAL)
                .toList();
        List<Orphan> orphans = found.get().orphans();
        List<Orphan> dropped = prune ? orphans : List.of();
        if (!changed.isEmpty() || !dropped.isEmpty()) {
            folder.accept(changed.stream().map(BaselineComparison::snapshot).toList(), dropped, reason.strip());
        }
        PrintWriter out = spec.commandLine().getOut();
        changed.forEach(
                comparison -> out.println(Escape.line(comparison.snapshot().id() + ": "
                        + (comparison.movement() == Movement.MISSING ? "new" : comparison.summary()))));
        orphans.forEach(orphan ->
                out.println(Escape.line(orphan.id()) + (prune ? ": dropped" : ": has no check; --prune drops it")));
        out.println("Accepted " + changed.size() + ", left "
                + (found.get().comparisons().size() - changed.size()) + " unchanged, in "
                + Escape.line(folder.path().toString()));
        return Subcommand.HELD;
    }

    private boolean refuses(List<BaselineComparison> comparisons) {
        List<String> objections = comparisons.stream()
                .map(BaselineComparison::snapshot)
                .flatMap(snapshot -> snapshot.objection().map(why -> snapshot.id() + ": " + why).stream())
                .toList();
        if (!objections.isEmpty()) {
            PrintWriter err = spec.commandLine().getErr();
            objections.forEach(objection -> err.println(Escape.line(objection)));
            err.println("equipoise: nothing was accepted; mend these checks, or choose others with --only");
        }
        return !objections.isEmpty();
    }
}
