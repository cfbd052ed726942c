package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselinePlaces;
import org.equipoise.verification.checks.Suite;
import org.equipoise.verification.io.ShellWords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code [--baselines DIR]}. */
final class BaselineOptions {
    @Option(
            names = "--baselines",
            paramLabel = "DIR",
            description = "Where the baselines are. Default: the built-in ones, or beside the --cases folder.")
    private @Nullable Path folder;

    BaselineFolder open(Suite suite) {
        return new BaselineFolder(folder != null ? folder : BaselinePlaces.of(suite));
    }

    /** The words that another command needs to find the same baselines. */
    List<String> rerunOptions() {
        return ShellWords.option("--baselines", folder);
    }
}
