package org.equipoise.verification.cli;

import java.util.concurrent.Callable;

/** A picocli command that returns its exit status. Annotating it with {@code @AutoService} registers it. */
public interface Subcommand extends Callable<Integer> {
    int HELD = 0;
    int FAILED = 1;
    int BAD_INPUT = 2;

    static int status(boolean held) {
        return held ? HELD : FAILED;
    }
}
