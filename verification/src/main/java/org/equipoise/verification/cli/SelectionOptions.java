package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlanScope;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.checks.Suite;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.shards.Fingerprint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code [--tier T] [--only GLOB]... [--cases DIR] [--plugins JAR]...}, which choose a set of checks. */
final class SelectionOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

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

    @Mixin
    PluginOptions plugins;

    Suite suite() {
        return new Suite(folder, solver.file());
    }

    /** The fingerprint of the program, the plug-ins and the cases. */
    String inputs() {
        return Fingerprint.ofCases(suite().files(), plugins.paths());
    }

    Selection select(Tier defaultTier) {
        return selectFrom(plugins.parts(), defaultTier, PlanScope.ALL, List.of(), OptionalLong.empty());
    }

    /** For a command that only runs the checks. The quick tier has none of an extra part, and spares their planning. */
    Selection select(Tier defaultTier, List<String> rerunOptions, OptionalLong seed) {
        Parts parts = plugins.parts();
        boolean plain = folder == null && globs.isEmpty() && (tier != null ? tier : defaultTier) == Tier.QUICK;
        PlanScope scope = folder == null ? new PlanScope(plain ? Tier.QUICK : Tier.FULL, globs) : PlanScope.ALL;
        return selectFrom(plain ? parts.withoutExtras() : parts, defaultTier, scope, rerunOptions, seed);
    }

    /** Tells the user of any checks that another program cannot take. */
    private Selection selectFrom(
            Parts parts, Tier defaultTier, PlanScope scope, List<String> rerunOptions, OptionalLong seed) {
        Consumer<String> notes = note -> spec.commandLine().getErr().println("note: " + Escape.line(note));
        Plan everything = suite().plan(parts, rerunOptions, seed, scope, notes);
        Selection selection = Selection.of(suite(), everything, tier != null ? tier : defaultTier, globs);
        if (!selection.leftOut().isEmpty()) {
            notes.accept(selection.leftOut());
        }
        return selection;
    }

    boolean isNarrowed() {
        return tier != null || !globs.isEmpty();
    }
}
