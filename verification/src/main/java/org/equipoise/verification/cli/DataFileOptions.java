package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how other codes' files are read. */
final class DataFileOptions {
    @Option(
            names = "--coordinate",
            paramLabel = "COLUMN",
            description = "The column that says where each row is, or 'none'. Default: detected.")
    @Nullable
    String coordinate;

    @Option(
            names = "--reference-coordinate",
            paramLabel = "COLUMN",
            description = "The same for the reference, where it differs.")
    @Nullable
    String referenceCoordinate;

    @Option(names = "--interpolate", description = "Allow a file and its reference to have different meshes.")
    boolean interpolate;

    @Option(names = "--zone", paramLabel = "ZONE", description = "One of a file's tables, by title or number from 1.")
    private @Nullable String zone;

    @Option(
            names = "--reference-zone",
            paramLabel = "ZONE",
            description = "The same for the reference, where it differs.")
    private @Nullable String referenceZone;

    @Option(names = "--where", paramLabel = "COLUMN=VALUE", description = "Keep only the rows with this value.")
    private List<String> conditions = new ArrayList<>();

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, space or bar. Default: detected.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma. Default: detected.")
    private @Nullable String decimal;

    @Option(names = "--skip", paramLabel = "LINES", description = "Pass over this many lines at the top of each file.")
    private int skip;

    @Option(
            names = "--reference-skip",
            paramLabel = "LINES",
            description = "The same for the reference, where it differs.")
    private @Nullable Integer referenceSkip;

    DataTable read(Path path, Consumer<String> notes) {
        return kept(open(path, skip, notes).table(zone));
    }

    DataTable readReference(Path path, Consumer<String> notes) {
        DataFile file = open(path, referenceSkip == null ? skip : referenceSkip, notes);
        return kept(file.table(referenceZone != null || file.tables().size() == 1 ? referenceZone : zone));
    }

    private DataFile open(Path path, int skipped, Consumer<String> notes) {
        if (skipped < 0) {
            throw new BadInputException("--skip takes a number of lines, 0 or more");
        }
        DataFile file = DataFile.read(path, ReadOptions.of(delimiter, decimal, skipped));
        file.notes().forEach(notes);
        return file;
    }

    private DataTable kept(DataTable whole) {
        DataTable table = whole;
        for (String condition : conditions) {
            int equals = condition.lastIndexOf('=');
            if (equals < 1) {
                throw new BadInputException("--where " + condition + ": write COLUMN=VALUE, such as scheme=minmod");
            }
            table = table.where(table.column(condition.substring(0, equals)), condition.substring(equals + 1));
        }
        return table;
    }
}
