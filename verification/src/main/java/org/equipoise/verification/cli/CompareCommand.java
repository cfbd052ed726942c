package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equipoise.verification.checks.files.FileComparison;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.checks.files.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares any code's profile or table with a reference. */
@AutoService(Subcommand.class)
@Command(
        name = "compare",
        sortOptions = false,
        customSynopsis = "equipoise compare FILE|FOLDER REFERENCE [--abs X] [--rel X] [--scaled X] [OPTION]...",
        description = {
            "Compare any code's profile or table with a reference, cell by cell.",
            "A cell agrees if |difference| <= abs + rel * |reference| + scaled * the column's largest |reference|. With no tolerance, it must match the"
                    + " reference's printed digits. A COLUMN is a name or a number from 1."
        })
public final class CompareCommand extends FileCommand {
    @Parameters(index = "0", paramLabel = "FILE|FOLDER", description = "The result to judge.")
    private Path file;

    @Parameters(index = "1", paramLabel = "REFERENCE", description = "What it should be.")
    private Path reference;

    @Option(names = "--column", paramLabel = "COLUMN", description = "A column to compare. Default: all of them.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--reference-column",
            paramLabel = "COLUMN",
            description = "What the reference calls each --column, where it differs.")
    private List<String> referenceColumns = new ArrayList<>();

    @Option(names = "--abs", paramLabel = "[COLUMN=]X", description = "Absolute tolerance, for all columns or one.")
    private List<String> absolute = new ArrayList<>();

    @Option(names = "--rel", paramLabel = "[COLUMN=]X", description = "Relative tolerance, for all columns or one.")
    private List<String> relative = new ArrayList<>();

    @Option(
            names = "--scaled",
            paramLabel = "[COLUMN=]X",
            description = "Tolerance relative to the largest magnitude in the reference's column.")
    private List<String> scaled = new ArrayList<>();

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
        Tolerances tolerances = new Tolerances(absolute, relative, scaled);
        return new FileComparison(columns, referenceColumns, tolerances, files.reading(notes)).of(file, reference);
    }
}
