package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code equipoise completion}. */
@AutoService(Subcommand.class)
@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "%nTo use it: source <(equipoise completion)")
public final class CompletionCommand extends Subcommand implements Equipoise.NeedsSiblings {
    @Override
    public Integer call() {
        stdout().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return HELD;
    }
}
