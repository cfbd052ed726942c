package org.equipoise.verification.cli;

import static java.util.stream.Collectors.toSet;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.equipoise.verification.baselines.BaselineComparison;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselineFolder.Orphan;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.baselines.Reviewer;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code baseline diff} and {@code baseline accept}, and the comparison that both begin with. */
final class BaselineSurvey {
    /** Today's results beside the baselines, and the baselines that have no check. */
    record Changes(List<BaselineComparison> comparisons, List<Orphan> orphans) {}

    @Mixin
    private SelectionOptions selection;

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private BaselineOptions baselines;

    @Mixin
    private WorkOption work;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "Take the results from this report of 'verify' or 'merge', such as reports/latest, and run"
                    + " nothing. Refused if the program or the cases have changed since.")
    private @Nullable Path report;

    BaselineFolder folder() {
        return baselines.open(selection);
    }

    /** Empty, after saying why, if no check is selected. */
    Optional<Changes> compare(BaselineFolder folder, PrintWriter err) {
        Plan everything = selection.everything(plugins.parts());
        Plan plan = selection.select(everything, Tier.FULL);
        String complaint = selection.complaint(everything, plan);
        if (complaint != null) {
            err.println("equipoise: " + complaint);
            return Optional.empty();
        }
        Path cases = selection.folder();
        List<String> caseNames = cases != null && Files.isRegularFile(cases)
                ? selection.files().stream().map(CaseFile::name).toList()
                : folder.caseNames();
        List<Orphan> orphans = folder.orphans(caseNames, everything);
        return Optional.of(
                new Changes(report == null ? run(plan, folder, err) : recall(report, plan, folder, err), orphans));
    }

    private List<BaselineComparison> run(Plan plan, BaselineFolder folder, PrintWriter err) {
        Reviewer reviewer = new Reviewer(folder, false);
        try (Progress progress = new Progress("Checking", err)) {
            return reviewer.comparisons(work.evaluator()
                    .withoutIllustrations()
                    .withReview(reviewer::review)
                    .withProgress(progress)
                    .evaluate(reviewer.watching(plan)));
        }
    }

    private List<BaselineComparison> recall(Path from, Plan plan, BaselineFolder folder, PrintWriter err) {
        Review review = Review.read(from);
        if (!review.inputs().equals(Inputs.fingerprint(selection.files(), plugins))) {
            throw new BadInputException(from + ": this report is of another build, or other cases or plug-ins;"
                    + " give the --cases and --plugins that it had, run 'equipoise verify' again, or leave out --from");
        }
        Set<String> wanted = plan.checks().stream().map(PlannedCheck::id).collect(toSet());
        List<BaselineComparison> comparisons = review.checks().stream()
                .filter(entry -> wanted.contains(entry.id()) && entry.movement() != Movement.RESEEDED)
                .map(entry -> folder.compare(entry.snapshot()))
                .toList();
        if (comparisons.isEmpty()) {
            throw new BadInputException(from + ": this report has none of the selected checks; leave out --from");
        }
        if (comparisons.size() < wanted.size()) {
            err.println("equipoise: the report has " + comparisons.size() + " of the " + wanted.size()
                    + " selected checks; the others are left out");
        }
        return comparisons;
    }
}
