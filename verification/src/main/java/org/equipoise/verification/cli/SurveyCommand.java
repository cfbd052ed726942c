package org.equipoise.verification.cli;

import java.nio.file.Path;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.Survey;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.checks.Tier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code baseline diff} and {@code baseline accept} share: their options, and the survey of the results. */
abstract class SurveyCommand extends Subcommand {
    @Mixin
    private SelectionOptions selection;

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
        return baselines.open(selection.suite());
    }

    Survey survey(BaselineFolder folder) {
        Selection selected = selection.select(Tier.FULL);
        int wanted = selected.requireChecks().checks().size();
        if (report == null) {
            return withProgress(
                    "Checking",
                    progress -> Survey.run(selected, folder, work.evaluator().withProgress(progress)));
        }
        Survey survey = Survey.recall(selected, folder, report, selection.inputs());
        if (survey.comparisons().size() < wanted) {
            complain("the report has " + survey.comparisons().size() + " of the " + wanted
                    + " selected checks; the others are left out");
        }
        return survey;
    }
}
