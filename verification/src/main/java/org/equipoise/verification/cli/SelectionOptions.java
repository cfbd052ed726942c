package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.Escape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code [--tier T] [--only GLOB]... [--cases DIR]}, for the commands that work on a set of checks. */
final class SelectionOptions {
    @Option(names = "--tier", paramLabel = "quick|full", description = "The full tier adds the long runs.")
    private @Nullable Tier tier;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            description = "Only the checks whose id matches, such as 'euler-*' or '*/table-5/*'. Repeatable.")
    private List<String> globs = new ArrayList<>();

    @Option(
            names = "--cases",
            paramLabel = "DIR",
            description = "A folder of case files, in place of the built-in ones.")
    private @Nullable Path folder;

    @Mixin
    private SolverOption solver;

    /** The file that describes another program, or null for the built-in solver. */
    @Nullable
    Path solver() {
        return solver.file();
    }

    /** The user's folder of cases, or null for the built-in ones. */
    @Nullable
    Path folder() {
        return folder;
    }

    List<CaseFile> files() {
        return solver.applyTo(folder == null ? CaseLibrary.builtIn() : CaseLibrary.in(folder));
    }

    /** Every check of the cases, before any is left out. */
    Plan everything(Parts parts) {
        return everything(parts, List.of(), OptionalLong.empty());
    }

    /** @param rerunOptions further words for the command that reruns a check */
    Plan everything(Parts parts, List<String> rerunOptions, OptionalLong seed) {
        List<String> words = new ArrayList<>(folder == null ? List.of() : List.of("--cases", folder.toString()));
        words.addAll(solver.rerunOptions());
        words.addAll(rerunOptions);
        return new Planner(parts, words).withSeed(seed).plan(files());
    }

    Plan select(Plan everything, Tier defaultTier) {
        Plan inTier = everything.inTier(tier != null ? tier : defaultTier);
        Set<String> ids = globs.stream()
                .flatMap(glob -> inTier.matching(glob).checks().stream())
                .map(PlannedCheck::id)
                .collect(Collectors.toSet());
        return solver.suited(globs.isEmpty() ? inTier : inTier.where(check -> ids.contains(check.id())));
    }

    boolean isNarrowed() {
        return tier != null || !globs.isEmpty();
    }

    /** Why the selection, or one of its patterns, has no checks; null if all is well. */
    @Nullable
    String complaint(Plan everything, Plan selected) {
        if (selected.checks().isEmpty() && solver.leftSomeOut()) {
            return "no checks selected: the solver can take none of them; see 'supports' in " + solver.file();
        }
        for (String glob : globs) {
            if (selected.matching(glob).checks().isEmpty()) {
                return "no checks selected by --only '" + Escape.line(glob) + "'; "
                        + (everything.matching(glob).checks().isEmpty()
                                ? "'equipoise list --checks' shows the ids"
                                : "add --tier full");
            }
        }
        if (!selected.checks().isEmpty()) {
            return null;
        }
        return "no checks selected: "
                + (everything.checks().isEmpty()
                        ? Escape.line(String.valueOf(folder)) + " has no .toml file with a [[check]] table"
                        : "all are in the full tier; add --tier full");
    }
}
