package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Suitability;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code CASE [--set KEY=VALUE]... [--plugins JAR]...}, for the commands that work on one case. */
final class CaseOptions {
    @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or the name of a built-in case.")
    private String name;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value of the case: mesh.cells=200, order=3, alpha=0.1. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private SolverOption solver;

    Parts parts() {
        return plugins.parts();
    }

    /** The files that the options name, beside the case's own. */
    List<Path> inputs() {
        return Stream.concat(plugins.paths().stream(), Stream.ofNullable(solver.file()))
                .toList();
    }

    /** The case file with the settings applied. */
    CaseFile file() {
        CaseFile file = CaseLibrary.find(name)
                .with(settings.stream().map(Setting::parse).toList());
        return Suitability.handOver(file, solver.file());
    }
}
