package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.Survey;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.shards.Fingerprint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code baseline diff} and {@code baseline accept} share. */
final class SurveyOptions {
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
        return baselines.open(selection.suite());
    }

    Survey survey(BaselineFolder folder, PrintWriter err) {
        Selection selected = selection.select(plugins.parts(), Tier.FULL);
        int wanted = selected.requireChecks().checks().size();
        if (report == null) {
            try (Progress progress = new Progress("Checking", err)) {
                return Survey.run(selected, folder, work.evaluator().withProgress(progress));
            }
        }
        String inputs = Fingerprint.ofCases(selected.suite().files(), plugins.paths());
        Survey survey = Survey.recall(selected, folder, report, inputs);
        if (survey.comparisons().size() < wanted) {
            err.println("equipoise: the report has " + survey.comparisons().size() + " of the " + wanted
                    + " selected checks; the others are left out");
        }
        return survey;
    }
}
