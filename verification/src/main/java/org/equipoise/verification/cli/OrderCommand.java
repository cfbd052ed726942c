package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.checks.files.MeshSizes;
import org.equipoise.verification.checks.files.ProfileStudy;
import org.equipoise.verification.checks.files.TableStudy;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the order of convergence in the files that any code wrote. */
@AutoService(Subcommand.class)
@Command(
        name = "order",
        sortOptions = false,
        customSynopsis = {
            "equipoise order TABLE --size COLUMN (--error COLUMN | --value COLUMN) [OPTION]...",
            "       equipoise order --profiles FILE... --column COLUMN [--against FILE... | --exact FORMULA] [OPTION]..."
        },
        description = {
            "Find the order of convergence in any code's table of errors or profiles.",
            "A COLUMN is a name or a number from 1."
        })
public final class OrderCommand implements FileCommand {
    private static final List<String> FOR_TABLES = List.of("--size", "--error", "--value", "--size-is", "--scale");
    private static final List<String> FOR_PROFILES = List.of(
            "--column",
            "--against",
            "--exact",
            "--reference-column",
            "--domain",
            "--averages",
            "--norm",
            "--coordinate",
            "--reference-coordinate",
            "--interpolate",
            "--reference-zone",
            "--reference-skip");

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "TABLE", description = "A file with one row for each mesh, in any order.")
    private @Nullable Path table;

    @Option(names = "--size", paramLabel = "COLUMN", description = "The table's cell counts or spacings.")
    private @Nullable String size;

    @Option(names = "--error", paramLabel = "COLUMN", description = "The table's errors.")
    private @Nullable String error;

    @Option(names = "--value", paramLabel = "COLUMN", description = "A quantity whose exact value is not known.")
    private @Nullable String value;

    @Option(names = "--size-is", paramLabel = "WHAT", description = "cells or spacing. Default: detected.")
    private MeshSizes.@Nullable Meaning meaning;

    @Option(names = "--scale", paramLabel = "X", description = "The solution's size, which sets round-off. Default: 1.")
    private double scale = 1;

    @Option(names = "--profiles", arity = "1..*", paramLabel = "FILE", description = "One profile for each resolution.")
    private List<Path> profiles = new ArrayList<>();

    @Option(names = "--column", paramLabel = "COLUMN", description = "The profiles' variable.")
    private @Nullable String column;

    @Option(
            names = "--against",
            arity = "1..*",
            paramLabel = "FILE",
            description = "A reference for each profile, in the same order, or one fine reference for all.")
    private List<Path> against = new ArrayList<>();

    @Option(
            names = "--reference-column",
            paramLabel = "COLUMN",
            description = "The variable in those, where it differs.")
    private @Nullable String referenceColumn;

    @Option(names = "--exact", paramLabel = "FORMULA", description = "The exact solution, in terms of x or r.")
    private @Nullable String exact;

    @Option(
            names = "--domain",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The interval of files with no coordinate.")
    private List<Double> domain = new ArrayList<>();

    @Option(names = "--averages", description = "The profiles hold cell averages, not point values.")
    private boolean averages;

    @Option(
            names = "--norm",
            paramLabel = "NORM",
            description = "The norm to judge by: mean, l2 or max. Default: mean.")
    private Norm norm = Norm.MEAN;

    @Option(
            names = "--dimensions",
            paramLabel = "D",
            description = "Cell counts are totals in D dimensions. Default: 1.")
    private @Nullable Integer dimensions;

    @Option(names = "--expect", paramLabel = "P", description = "Fail unless the finest meshes show this order.")
    private @Nullable Double expected;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "How far from P it may be. Default: ${DEFAULT-VALUE}.")
    private double tolerance = Expectation.DEFAULT_TOLERANCE;

    @Mixin
    private StudyOutput output;

    @Mixin
    private DataFileOptions files;

    @Override
    public Integer call() {
        return output.show(find(output::note));
    }

    @Override
    public FileFinding find(Consumer<String> notes) {
        require((table == null) != profiles.isEmpty(), "give either a TABLE or --profiles");
        for (String flag : table == null ? FOR_TABLES : FOR_PROFILES) {
            require(
                    !isGiven(flag),
                    flag + " goes with " + (table == null ? "a TABLE, not --profiles" : "--profiles, not a TABLE"));
        }
        require(dimensions == null || (dimensions >= 1 && dimensions <= 9), "--dimensions must be from 1 to 9");
        require(expected == null || (expected > 0 && Double.isFinite(expected)), "--expect must be above 0");
        require(tolerance >= 0 && Double.isFinite(tolerance), "--tolerance must be 0 or more");
        require(expected != null || !isGiven("--tolerance"), "--tolerance goes with --expect");
        Expectation expectation = expected == null
                ? Expectation.ANY.in(norm)
                : Expectation.near(expected, tolerance).in(norm);
        return table == null ? fromProfiles(expectation, notes) : fromTable(table, expectation, notes);
    }

    private FileFinding fromTable(Path path, Expectation expectation, Consumer<String> notes) {
        String measured = error == null ? value : error;
        if (size == null || measured == null || (error != null && value != null)) {
            throw new BadInputException("name the table's columns with --size, and either --error or --value");
        }

        return new TableStudy(size, measured, error != null, meaning, dimensions, scale)
                .of(files.read(path, notes), expectation, notes);
    }

    private FileFinding fromProfiles(Expectation expectation, Consumer<String> notes) {
        if (column == null) {
            throw new BadInputException("name the profiles' variable with --column");
        }
        require(exact == null || against.isEmpty(), "give either --against or --exact");

        ProfileStudy study = new ProfileStudy(
                column,
                referenceColumn,
                files.coordinate,
                files.referenceCoordinate,
                exact == null ? null : ProfileStudy.solution(exact),
                domain,
                averages,
                files.interpolate,
                Objects.requireNonNullElse(dimensions, 1));
        return study.of(
                profiles.stream().map(path -> files.read(path, notes)).toList(),
                against.stream().map(path -> files.readReference(path, notes)).toList(),
                expectation,
                notes);
    }

    private boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    private static void require(boolean condition, String cure) {
        if (!condition) {
            throw new BadInputException(cure);
        }
    }
}
