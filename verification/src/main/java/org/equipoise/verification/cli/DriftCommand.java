package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equipoise.verification.checks.files.DriftStudy;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TableChoice;
import org.equipoise.verification.io.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells whether any code keeps a steady state. */
@AutoService(Subcommand.class)
@Command(
        name = "drift",
        sortOptions = false,
        customSynopsis = "equipoise drift --start FILE... --end FILE... [--column COLUMN]... [OPTION]...",
        description = {
            "Tell whether any code keeps a steady state, from its first and last files.",
            "The verdict is balanced, drifts or undecided. A COLUMN is a name or a number from 1."
        })
public final class DriftCommand extends FileCommand {
    @Option(
            names = "--start",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "The steady state with which each run began.")
    private List<Path> starts = new ArrayList<>();

    @Option(
            names = "--end",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "What each run ended with, in the same order.")
    private List<Path> ends = new ArrayList<>();

    @Option(names = "--column", paramLabel = "COLUMN", description = "A column to judge. Default: all of them.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "[COLUMN=]X",
            description = "The size that round-off is measured against. Default: the column's, at the start.")
    private List<String> scales = new ArrayList<>();

    @Option(names = "--abs", paramLabel = "[COLUMN=]X", description = "The change to allow, in place of round-off.")
    private List<String> bounds = new ArrayList<>();

    @Mixin
    private StudyOutput output;

    @Mixin
    private DataFileOptions files;

    @Override
    public Integer call() {
        return output.show(find(output::note));
    }

    @Override
    FileFinding find(Consumer<String> notes) {
        Reading reading = files.reading(notes);
        if (reading.flags().interpolate()) {
            throw new BadInputException("--interpolate would hide round-off; give the start and the end on one mesh");
        }
        TableChoice choice = new TableChoice(reading);
        FileFinding found = new DriftStudy(columns, scales, bounds)
                .of(
                        starts.stream()
                                .map(path -> choice.state(path, false, columns))
                                .toList(),
                        ends.stream()
                                .map(path -> choice.state(path, true, columns))
                                .toList(),
                        reading);
        reading.finish();
        return found;
    }
}
