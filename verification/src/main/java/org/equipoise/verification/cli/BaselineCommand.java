package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** {@code equipoise baseline}. */
@AutoService(Subcommand.class)
@Command(
        name = "baseline",
        description = "Show or accept what has moved since the baselines were recorded.",
        subcommands = {BaselineDiffCommand.class, BaselineAcceptCommand.class})
public final class BaselineCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new ParameterException(spec.commandLine(), "say 'baseline diff' or 'baseline accept --reason TEXT'");
    }
}
