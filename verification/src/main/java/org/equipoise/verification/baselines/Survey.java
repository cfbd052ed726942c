package org.equipoise.verification.baselines;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.io.BadInputException;

/** Today's results beside their baselines, and the baselines whose checks are gone. */
public record Survey(BaselineFolder folder, List<BaselineComparison> comparisons, List<Orphan> orphans) {
    /** Runs the selected checks. */
    public static Survey run(Selection selection, BaselineFolder folder, Evaluator evaluator) {
        Plan plan = selection.requireChecks();
        List<Orphan> orphans = folder.orphans(selection);
        List<Reviewer.Reviewed> reviewed = new Reviewer(folder, false).evaluate(plan, evaluator.withoutIllustrations());
        return new Survey(
                folder, reviewed.stream().map(Reviewer.Reviewed::comparison).toList(), orphans);
    }

    /**
     * Takes the results from a report, and leaves out the selected checks that it does not have.
     *
     * @param inputs the fingerprint of today's program and cases, which the report must share
     */
    public static Survey recall(Selection selection, BaselineFolder folder, Path report, String inputs) {
        Set<String> wanted = Set.copyOf(selection.requireChecks().ids());
        List<Orphan> orphans = folder.orphans(selection);
        Review review = Review.read(report);
        if (!review.inputs().equals(inputs)) {
            throw new BadInputException(report + ": this report is of another build, or other cases or plug-ins;"
                    + " give the --cases and --plugins that it had, run 'equipoise verify' again, or leave out --from");
        }
        List<BaselineComparison> comparisons = review.checks().stream()
                .filter(entry -> wanted.contains(entry.id()) && entry.movement() != Movement.RESEEDED)
                .map(entry -> folder.compare(entry.snapshot()))
                .toList();
        if (comparisons.isEmpty()) {
            throw new BadInputException(report + ": this report has none of the selected checks; leave out --from");
        }
        return new Survey(folder, comparisons, orphans);
    }

    /** A line for each check whose result may not become a baseline. */
    public List<String> objections() {
        return comparisons.stream()
                .map(BaselineComparison::snapshot)
                .flatMap(snapshot -> snapshot.objection().map(why -> snapshot.id() + ": " + why).stream())
                .toList();
    }

    /** Whether nothing failed or moved. If baselines are required, each check and baseline must have the other. */
    public boolean held(boolean required) {
        boolean complete = orphans.isEmpty() && !has(Movement.MISSING);
        return objections().isEmpty() && !has(Movement.MOVED) && (complete || !required);
    }

    private boolean has(Movement movement) {
        return comparisons.stream().anyMatch(comparison -> comparison.movement() == movement);
    }

    /** Records the results that are new or changed, and returns them. There must be no {@link #objections}. */
    public List<BaselineComparison> accept(String reason, boolean dropOrphans) {
        List<BaselineComparison> changed = comparisons.stream()
                .filter(comparison -> comparison.movement() != Movement.IDENTICAL)
                .toList();
        List<Orphan> dropped = dropOrphans ? orphans : List.of();
        if (!changed.isEmpty() || !dropped.isEmpty()) {
            folder.accept(changed.stream().map(BaselineComparison::snapshot).toList(), dropped, reason);
        }
        return changed;
    }
}
