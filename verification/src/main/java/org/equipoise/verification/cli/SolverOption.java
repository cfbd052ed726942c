package org.equipoise.verification.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code [--solver FILE.toml]}, for every command that runs cases. */
final class SolverOption {
    static final String FLAG = "--solver";

    @Option(
            names = FLAG,
            paramLabel = "FILE.toml",
            description = "Run the program of this file's [solver] table in place of the built-in solver.")
    private @Nullable Path file;

    @Nullable
    Path file() {
        return file;
    }

    /** For a command that has no use for the option, but must go on accepting it. */
    static final class Hidden implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            OptionSpec shown = command.findOption(FLAG);
            return command.remove(shown)
                    .addOption(shown.toBuilder().hidden(true).build());
        }
    }
}
