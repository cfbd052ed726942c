package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.runs.program.Suitability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code [--solver FILE.toml]}, for every command that runs cases. */
final class SolverOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--solver",
            paramLabel = "FILE.toml",
            description = "Run the program of this file's [solver] table in place of the built-in solver.")
    private @Nullable Path file;

    private boolean leftSomeOut;

    boolean leftSomeOut() {
        return leftSomeOut;
    }

    @Nullable
    Path file() {
        return file;
    }

    CaseFile applyTo(CaseFile original) {
        return file == null ? original : Suitability.handOver(original, file);
    }

    List<CaseFile> applyTo(List<CaseFile> originals) {
        return originals.stream().map(this::applyTo).toList();
    }

    /** Without the checks that the program cannot take, of which the user is told. */
    Plan suited(Plan plan) {
        if (file == null) {
            return plan;
        }
        Suitability suited = Suitability.of(plan);
        leftSomeOut = !suited.leftOut().isEmpty();
        if (leftSomeOut) {
            spec.commandLine().getErr().println("note: " + Escape.line(suited.summary()));
        }
        return suited.plan();
    }

    List<String> rerunOptions() {
        return file == null ? List.of() : List.of("--solver", file.toString());
    }
}
