package org.equipoise.verification.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.io.ShellWords;
import org.jspecify.annotations.Nullable;

/**
 * Some cases, and the solver that is to run them.
 *
 * @param cases a case file or a folder of them; null for the built-in ones
 * @param solver the file that describes another program; null for the built-in solver
 */
public record Suite(@Nullable Path cases, @Nullable Path solver) {
    public List<CaseFile> files() {
        return (cases == null ? CaseLibrary.builtIn() : CaseLibrary.in(cases))
                .stream().map(file -> Suitability.handOver(file, solver)).toList();
    }

    /**
     * Every check in the scope.
     *
     * @param rerunOptions further words for the command that reruns a check
     */
    public Plan plan(
            Parts parts, List<String> rerunOptions, OptionalLong seed, PlanScope scope, Consumer<String> notes) {
        List<String> words = new ArrayList<>(ShellWords.option("--cases", cases));
        words.addAll(ShellWords.option("--solver", solver));
        words.addAll(rerunOptions);
        return new Planner(parts, words).withSeed(seed).plan(files(), scope, notes);
    }
}
