package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.mutants.Hunt;
import org.equipoise.verification.mutants.Mutant;
import org.equipoise.verification.mutants.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equipoise mutate}. */
@AutoService(Subcommand.class)
@Command(
        name = "mutate",
        description = "Seed faults in the solver, and print which checks catch each.",
        modelTransformer = SolverOption.Hidden.class)
public final class MutateCommand extends Subcommand {
    @Mixin
    private SelectionOptions selection;

    @Mixin
    private WorkOption work;

    @Parameters(paramLabel = "FAULT", description = "The faults to seed. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--list", description = "List the faults, and run nothing.")
    private boolean list;

    @Option(names = "--exhaustive", description = "Try every check on each fault, not only until it is caught.")
    private boolean exhaustive;

    @Option(names = "--explain", description = "Print what each check that catches a fault has found.")
    private boolean explain;

    @Override
    public Integer call() {
        PrintWriter out = stdout();
        List<Mutant> mutants = names.isEmpty()
                ? Mutant.all()
                : names.stream().distinct().map(Mutant::named).toList();
        if (list) {
            List<List<String>> rows = mutants.stream()
                    .map(mutant -> List.of(mutant.name(), mutant.description()))
                    .toList();
            out.print(new TextTable(List.of("fault", "what is wrong"), rows).terminal());
            return HELD;
        }
        Plan plan = selection
                .select(Tier.QUICK, selection.plugins.rerunOptions(), OptionalLong.empty())
                .requireChecks();
        Hunt hunt = withProgress("Checking without faults", progress -> new Hunt(plan, work.limit(), progress));
        List<Outcome> failures = hunt.failuresWithoutFaults();
        for (Outcome outcome : failures) {
            out.println(Escape.terminal("FAILS WITH NO FAULT  " + outcome.id() + ": " + outcome.explanation()));
        }
        boolean allCaught = pursue(mutants, hunt, out);
        if (!failures.isEmpty()) {
            out.println("Checks that fail with no fault seeded, and were left out: " + failures.size() + ".");
        }
        return allCaught && failures.isEmpty() ? HELD : FAILED;
    }

    private boolean pursue(List<Mutant> mutants, Hunt hunt, PrintWriter out) {
        List<String> survivors = new ArrayList<>();
        for (Mutant mutant : mutants) {
            Trial trial = hunt.pursue(mutant, exhaustive);
            print(trial, out);
            if (trial.survived()) {
                survivors.add(mutant.name());
            }
        }
        out.println();
        out.println("Caught " + (mutants.size() - survivors.size()) + " of " + mutants.size() + " faults with "
                + hunt.checks() + " checks and no baselines."
                + (survivors.isEmpty() ? "" : " Survived: " + String.join(", ", survivors) + "."));
        return survivors.isEmpty();
    }

    private void print(Trial trial, PrintWriter out) {
        String indent = " ".repeat(12);
        out.println((trial.survived() ? "SURVIVED  " : "caught    ")
                + trial.mutant().name() + ": " + trial.mutant().description());
        if (trial.survived()) {
            out.println(indent
                    + (trial.reached() == 0
                            ? "no check runs the faulty code"
                            : "none of the " + trial.reached() + " checks that run the faulty code fails"));
        }
        for (Outcome outcome : trial.catches()) {
            out.println(indent + Escape.line(outcome.id()) + " (" + outcome.category() + ")"
                    + (explain ? ": " + Escape.line(outcome.finding().message()) : ""));
        }
        out.flush();
    }
}
