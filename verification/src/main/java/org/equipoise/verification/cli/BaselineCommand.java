package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code equipoise baseline}. */
@AutoService(Subcommand.class)
@Command(
        name = "baseline",
        description = "Show or accept what has moved since the baselines were recorded.",
        subcommands = {BaselineDiffCommand.class, BaselineAcceptCommand.class})
public final class BaselineCommand implements Subcommand {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        throw new ParameterException(spec.commandLine(), "say 'baseline diff' or 'baseline accept --reason TEXT'");
    }
}
