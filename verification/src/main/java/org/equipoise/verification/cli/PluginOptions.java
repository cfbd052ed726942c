package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Parts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code [--plugins JAR]...}, for every command that reads cases. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "JAR",
            description = "Add the reconstructions, fluxes and time integrators of a jar, or of a folder of classes or"
                    + " jars. Repeatable.")
    private List<Path> paths = new ArrayList<>();

    private @Nullable Parts loaded;

    /** Loaded once, since runs are shared only between schemes with the same parts. */
    Parts parts() {
        if (loaded == null) {
            Parts parts = Parts.builtIn();
            Set<Path> seen = new HashSet<>();
            for (Path path : paths) {
                if (seen.add(path.toAbsolutePath().normalize())) {
                    parts = parts.withPlugin(path);
                }
            }
            loaded = parts;
        }
        return loaded;
    }

    List<Path> paths() {
        return paths;
    }

    /** The words that another command needs to find the same parts. */
    List<String> rerunOptions() {
        return paths.stream()
                .flatMap(path -> Stream.of("--plugins", path.toString()))
                .toList();
    }
}
