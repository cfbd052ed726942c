package org.equipoise.verification.cli;

import static org.equipoise.verification.io.BadInputException.require;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.checks.files.OrderRules;
import org.equipoise.verification.checks.files.ProfileStudy;
import org.equipoise.verification.checks.files.ReferenceRun;
import org.equipoise.verification.checks.files.SizeFlags;
import org.equipoise.verification.checks.files.TableStudy;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TableChoice;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
public final class OrderCommand extends FileCommand {
    private static final List<String> FOR_TABLES = List.of("--size", "--error", "--value", "--assume");
    private static final List<String> FOR_REFERENCES =
            List.of("--reference-column", "--reference-coordinate", "--reference-zone", "--reference-skip");
    private static final List<String> FOR_PROFILES = List.of(
            "--column",
            "--against",
            "--exact",
            "--reference-column",
            "--domain",
            "--averages",
            "--reference-is",
            "--weight",
            "--window",
            "--fill",
            "--free-constant",
            "--norm",
            "--coordinate",
            "--reference-coordinate",
            "--interpolate",
            "--reference-zone",
            "--reference-skip");

    @Parameters(arity = "0..1", paramLabel = "TABLE", description = "A file with one row for each mesh, in any order.")
    private @Nullable Path table;

    @Option(names = "--size", paramLabel = "COLUMN", description = "The table's cell counts or spacings.")
    private @Nullable String size;

    @Option(names = "--error", paramLabel = "COLUMN", description = "The table's errors.")
    private @Nullable String error;

    @Option(names = "--value", paramLabel = "COLUMN", description = "A quantity whose exact value is not known.")
    private @Nullable String value;

    @Option(
            names = "--size-is",
            paramLabel = "WHAT",
            description = "cells, nodes, spacing or level. Default: detected.")
    private SizeFlags.@Nullable Meaning meaning;

    @Option(names = "--assume", paramLabel = "P", description = "The order with which to extrapolate from two values.")
    private @Nullable Double assumed;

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
            description = "The variable in those, where it differs. Alone, the profiles' own exact column.")
    private @Nullable String referenceColumn;

    @Option(
            names = "--reference-is",
            paramLabel = "WHAT",
            description = "exact or run: what one fine reference is. Default: detected.")
    private ReferenceRun.@Nullable Nature nature;

    @Option(
            names = "--exact",
            paramLabel = "FORMULA",
            description = "The exact solution, in terms of x (or r), y, z and t.")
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
            names = "--weight",
            paramLabel = "COLUMN",
            description = "The cells' sizes, or 'equal'. Default: from the coordinates.")
    private @Nullable String weight;

    @Option(
            names = "--norm",
            paramLabel = "NORM",
            description = "The norm to judge by: mean, l2 or max. Default: mean.")
    private Norm norm = Norm.MEAN;

    @Option(
            names = "--dimensions",
            paramLabel = "D",
            description = "Cell counts are totals in D dimensions. Default: detected, or 1.")
    private @Nullable Integer dimensions;

    @Option(
            names = "--resolutions",
            split = ",",
            paramLabel = "N,N,...",
            hideParamSyntax = true,
            description = "The size of each row or profile, where the files do not show it.")
    private List<Double> resolutions = new ArrayList<>();

    @Option(
            names = "--ratio",
            paramLabel = "R",
            description = "Each row, profile or level is R times finer than the one before.")
    private @Nullable Double ratio;

    @Option(
            names = "--meshes",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Judge only the meshes with sizes from A to B.")
    private List<Double> range = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "The solution's size, which sets round-off. Default: the profiles' own, or 1.")
    private @Nullable Double scale;

    @Option(names = "--abs", paramLabel = "X", description = "Errors up to X count as round-off.")
    private @Nullable Double floor;

    @Option(
            names = "--at-least",
            paramLabel = "P",
            description = "Fail unless the finest meshes show this order or more.")
    private @Nullable Double least;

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
    FileFinding find(Consumer<String> notes) {
        require((table == null) != profiles.isEmpty(), "give either a TABLE or --profiles");
        for (String flag : table == null ? FOR_TABLES : FOR_PROFILES) {
            require(
                    !isGiven(flag),
                    flag + " goes with " + (table == null ? "a TABLE, not --profiles" : "--profiles, not a TABLE"));
        }
        Reading reading = files.reading(notes);
        SizeFlags sizes = new SizeFlags(meaning, dimensions, resolutions, ratio, range);
        OrderRules rules = new OrderRules(expectation().in(norm), scale, floor);
        FileFinding found =
                table == null ? fromProfiles(sizes, rules, reading) : fromTable(table, sizes, rules, reading);
        reading.finish();
        return found;
    }

    private Expectation expectation() {
        List<Double> orders =
                Stream.of(expected, least, assumed).filter(Objects::nonNull).toList();
        require(orders.size() <= 1, "give only one of --expect, --at-least and --assume");
        require(
                orders.stream().allMatch(order -> order > 0 && Double.isFinite(order)),
                "--expect must be above 0, and so must --at-least and --assume");
        require(tolerance >= 0 && Double.isFinite(tolerance), "--tolerance must be 0 or more");
        require(expected != null || !isGiven("--tolerance"), "--tolerance goes with --expect");
        return expected != null
                ? Expectation.near(expected, tolerance)
                : least != null ? Expectation.atLeast(least) : Expectation.ANY;
    }

    private FileFinding fromTable(Path path, SizeFlags sizes, OrderRules rules, Reading reading) {
        String measured = error == null ? value : error;
        if (measured == null || (error != null && value != null)) {
            throw new BadInputException("name the table's columns with --size, and either --error or --value");
        }
        require(
                size != null || ratio != null || !resolutions.isEmpty(),
                "name the column of mesh sizes with --size; if there is none, give --resolutions or --ratio");
        require(size == null || resolutions.isEmpty(), "give either --size or --resolutions");
        require(assumed == null || value != null, "--assume goes with --value");
        return new TableStudy(size, measured, error != null, assumed, sizes, rules)
                .of(
                        new TableChoice(reading)
                                .tableOfMeshes(path, size == null ? List.of(measured) : List.of(size, measured)),
                        reading);
    }

    private FileFinding fromProfiles(SizeFlags sizes, OrderRules rules, Reading reading) {
        if (column == null) {
            throw new BadInputException("name the profiles' variable with --column");
        }
        require(exact == null || against.isEmpty(), "give either --against or --exact");
        // The exact solution often stands beside the computed one.
        List<Path> references = against.isEmpty() && exact == null && referenceColumn != null ? profiles : against;
        for (String flag : FOR_REFERENCES) {
            require(!references.isEmpty() || !isGiven(flag), flag + " goes with --against");
        }
        List<String> own = List.of(column);
        List<String> theirs = referenceColumn == null ? own : List.of(referenceColumn);
        TableChoice choice = new TableChoice(reading);
        return new ProfileStudy(column, referenceColumn, exact, nature, domain, averages, weight, sizes, rules)
                .of(
                        profiles.stream().map(path -> choice.table(path, own)).toList(),
                        references.stream()
                                .map(path -> choice.referenceTable(path, theirs))
                                .toList(),
                        reading);
    }

    private boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }
}
