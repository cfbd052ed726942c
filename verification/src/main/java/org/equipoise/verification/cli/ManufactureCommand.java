package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import org.equipoise.verification.runs.program.ForcingSource;
import org.equipoise.verification.runs.program.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise manufacture}. */
@AutoService(Subcommand.class)
@Command(
        name = "manufacture",
        description = "Print a case's manufactured solution and its forcing as source code.",
        modelTransformer = SolverOption.Hidden.class)
public final class ManufactureCommand extends Subcommand {
    @Mixin
    private CaseOptions options;

    @Option(
            names = "--language",
            required = true,
            paramLabel = "c|fortran|python",
            description = "The code's language.")
    private Language language = Language.C;

    @Override
    public Integer call() {
        stdout().print(ForcingSource.manufactured(options.file().read(options.parts()), language));
        return HELD;
    }
}
