package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselinePlaces;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code [--baselines DIR]}. */
final class BaselineOptions {
    @Option(
            names = "--baselines",
            paramLabel = "DIR",
            description = "Where the baselines are. Default: the built-in ones, or beside the --cases folder.")
    private @Nullable Path folder;

    BaselineFolder open(SelectionOptions selection) {
        if (folder != null) {
            return new BaselineFolder(folder);
        }
        Path solver = selection.solver();
        Path cases = selection.folder();
        if (solver != null) {
            // Apart from the cases' own, and from those of the same program on other cases.
            String ofCases = cases == null
                    ? ""
                    : "-" + cases.toAbsolutePath().normalize().getFileName();
            String name = (solver.getFileName() + ofCases).replaceAll("(?i)\\.toml\\b", "");
            return new BaselineFolder(solver.resolveSibling(name + "-baselines"));
        }
        return new BaselineFolder(cases == null ? BaselinePlaces.builtIn() : BaselinePlaces.beside(cases));
    }

    /** The words that another command needs to find the same baselines. */
    List<String> rerunOptions() {
        return folder == null ? List.of() : List.of("--baselines", folder.toString());
    }
}
