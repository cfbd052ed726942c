package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.equipoise.verification.io.Escape;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A picocli command that returns its exit status. Annotating it with {@code @AutoService} registers it. */
public abstract class Subcommand implements Callable<Integer> {
    protected static final int HELD = 0;
    protected static final int FAILED = 1;
    protected static final int BAD_INPUT = 2;

    @Spec
    protected CommandSpec spec;

    protected static int status(boolean held) {
        return held ? HELD : FAILED;
    }

    protected PrintWriter stdout() {
        return spec.commandLine().getOut();
    }

    protected PrintWriter stderr() {
        return spec.commandLine().getErr();
    }

    /** Tells the user, on one line of standard error, why something was not done. */
    protected void complain(String problem) {
        stderr().println("equipoise: " + Escape.line(problem));
    }

    /** Does some work, and shows the fraction that it reports as done. */
    protected <T> T withProgress(String task, Function<DoubleConsumer, T> work) {
        try (Progress progress = new Progress(task, stderr())) {
            return work.apply(progress);
        }
    }
}
