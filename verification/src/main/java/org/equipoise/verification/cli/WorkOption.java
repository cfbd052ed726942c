package org.equipoise.verification.cli;

import java.util.List;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.parts.GuardedRunner;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code [--max-work N]}, for every command that runs cases. */
final class WorkOption {
    @Option(
            names = WorkLimit.FLAG,
            paramLabel = "N",
            description = "Refuse a run that is estimated at over N cell-steps (cells times time steps). Default: "
                    + WorkLimit.USUAL + ".")
    private @Nullable String most;

    WorkLimit limit() {
        return most == null ? WorkLimit.byDefault() : WorkLimit.parse(WorkLimit.FLAG, most);
    }

    /** The usual evaluator, under this limit. */
    Evaluator evaluator() {
        return Evaluator.using(new GuardedRunner(Runner.DEFAULT)).withLimit(limit());
    }

    List<String> rerunOptions() {
        return ShellWords.option(WorkLimit.FLAG, most);
    }
}
