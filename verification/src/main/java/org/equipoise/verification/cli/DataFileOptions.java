package org.equipoise.verification.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equipoise.verification.formats.ReadFlags;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.formats.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how other codes' files are read. */
final class DataFileOptions {
    enum Precision {
        SINGLE,
        DOUBLE
    }

    @Option(
            names = "--ignore",
            paramLabel = "NAME",
            description = "Leave out a column, a line of text that starts so, a zone, a file, or the files' 'time'.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--window",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Keep the rows whose coordinate is from A to B. Add two ends for each further coordinate.")
    private List<Double> window = new ArrayList<>();

    @Option(
            names = "--fill",
            paramLabel = "[COLUMN=]X",
            description = "The value of cells with no data, such as 1e20 or nan.")
    private List<String> fills = new ArrayList<>();

    @Option(
            names = "--free-constant",
            paramLabel = "COLUMN",
            description = "A column that is fixed only up to a constant.")
    private List<String> freeConstants = new ArrayList<>();

    @Option(
            names = "--precision",
            paramLabel = "WHICH",
            description = "single or double: how the code computes. Default: double, unless the file says.")
    private Precision precision = Precision.DOUBLE;

    @Option(names = "--restarted", description = "Where a history goes back in time, keep the later rows.")
    private boolean restarted;

    @Option(
            names = "--coordinate",
            paramLabel = "X[,Y,Z]",
            description = "The columns that say where each row is, or 'none'. Default: detected.")
    private @Nullable String coordinate;

    @Option(
            names = "--reference-coordinate",
            paramLabel = "X[,Y,Z]",
            description = "The same for the reference, where it differs.")
    private @Nullable String referenceCoordinate;

    @Option(names = "--interpolate", description = "Allow a file and its reference to have different meshes.")
    private boolean interpolate;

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

    /** Call {@link Reading#finish} once the files are judged. */
    Reading reading(Consumer<String> notes) {
        ReadOptions options = ReadOptions.of(delimiter, decimal, skip);
        ReadOptions referenceOptions =
                referenceSkip == null ? options : ReadOptions.of(delimiter, decimal, referenceSkip);
        return new Reading(
                new ReadFlags(
                        new ReadFlags.Source(options.acrossRestarts(restarted), zone, coordinate),
                        new ReadFlags.Source(
                                referenceOptions.acrossRestarts(restarted), referenceZone, referenceCoordinate),
                        conditions,
                        ignored,
                        window,
                        fills,
                        freeConstants,
                        precision == Precision.SINGLE,
                        restarted,
                        interpolate),
                notes);
    }
}
