package org.equipoise.verification.cli;

import java.util.function.Consumer;
import org.equipoise.verification.checks.files.FileFinding;

/** A command that judges another code's files. A case file may ask for it as a check. */
abstract class FileCommand extends Subcommand {
    /** Does all the work, and prints nothing. */
    abstract FileFinding find(Consumer<String> notes);
}
