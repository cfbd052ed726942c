package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code equipoise completion}. */
@AutoService(Subcommand.class)
@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "%nTo use it: source <(equipoise completion)")
public final class CompletionCommand implements Subcommand, Equipoise.NeedsSiblings {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return HELD;
    }
}
