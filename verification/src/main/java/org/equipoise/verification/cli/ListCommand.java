package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise list}. */
@AutoService(Subcommand.class)
@Command(name = "list", description = "List the cases, or the ids of their checks.")
public final class ListCommand extends Subcommand {
    @Mixin
    private SelectionOptions selection;

    @Option(names = "--checks", description = "Print the id of each check, one a line.")
    private boolean checks;

    @Override
    public Integer call() {
        Selection selected = selection.select(Tier.FULL);
        Plan plan = checks || selection.isNarrowed() ? selected.requireChecks() : selected.plan();
        if (checks) {
            plan.checks().forEach(check -> stdout().println(Escape.line(check.id())));
        } else {
            stdout().print(cases(plan).terminal());
        }
        return HELD;
    }

    private TextTable cases(Plan plan) {
        List<List<String>> rows = new ArrayList<>();
        for (CaseFile file : selection.suite().files()) {
            Plan own = plan.where(check -> check.info().caseName().equals(file.name()));
            if (!own.checks().isEmpty() || !selection.isNarrowed()) {
                rows.add(List.of(
                        file.name(),
                        String.valueOf(own.inTier(Tier.QUICK).checks().size()),
                        String.valueOf(own.checks().size()),
                        file.title()));
            }
        }
        return new TextTable(List.of("case", "quick", "full", "title"), rows);
    }
}
