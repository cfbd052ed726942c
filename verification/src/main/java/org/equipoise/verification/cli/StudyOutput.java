package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.equipoise.verification.checks.FilePlanner;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.reports.GatheredReport;
import org.equipoise.verification.reports.ReportFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a study of outside files is shown, and the showing. */
final class StudyOutput {
    private static final List<String> FLAGS = List.of("--json", "--format", "--plot", "--out");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private FormatOptions printing;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Write the plots.")
    private @Nullable Path plot;

    @Option(names = "--out", paramLabel = "DIR", description = "Add this check to the report in DIR.")
    private @Nullable Path report;

    private final long start = System.nanoTime();
    private final List<String> notes = new ArrayList<>();

    void note(String note) {
        notes.add(note);
        spec.commandLine().getErr().println("note: " + Escape.line(note));
    }

    /** Returns the exit status. */
    int show(FileFinding result) {
        if (plot != null) {
            // A shell pattern after --plot would otherwise put the picture in place of a data file.
            if (Files.isRegularFile(plot)
                    && !OutputPaths.isStream(plot)
                    && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                throw new BadInputException(plot + ": the plot would replace this file; give a name that ends in .svg");
            }
            Destinations.write(
                    spec.commandLine(),
                    plot,
                    writer -> writer.write(result.figure().get().svg()));
        }
        notes.forEach(result.json().putArray("notes")::add);
        printing.print(
                spec.commandLine(),
                plot,
                new FormatOptions.Printout(
                        result.title(),
                        List.of(result.table()),
                        result.table(),
                        result.judgement().reason(),
                        result.json()));
        if (report != null) {
            report(result, report);
        }
        return Subcommand.status(result.judgement().held());
    }

    private void report(FileFinding result, Path folder) {
        String rerun = CommandReport.asTyped(spec);
        String asked = spec.args().stream()
                .filter(argument ->
                        !onlyShows(argument) && !argument.originalStringValues().isEmpty())
                .map(argument -> (argument instanceof OptionSpec option ? option.longestName() : "")
                        + argument.originalStringValues())
                .collect(Collectors.joining(" ", spec.name() + " ", ""));
        double seconds = (System.nanoTime() - start) / 1e9;
        Finding finding = result.finding(result.title(), notes);
        List<Outcome> earlier = GatheredReport.add(
                folder,
                asked,
                spec.name() + "/" + result.title(),
                id -> new Outcome(FilePlanner.describe(id, result.title(), spec.name(), rerun), finding, seconds));
        PrintWriter err = spec.commandLine().getErr();
        err.println(ReportFolder.announcement(folder));
        if (!earlier.isEmpty()) {
            err.println("It keeps the checks of earlier commands: " + earlier.size() + ", of which "
                    + earlier.stream()
                            .filter(other -> other.status().failsTheBuild())
                            .count()
                    + " failed. Remove the folder to start afresh.");
        }
    }

    /** Whether an option only says what is printed or written, and has no bearing on the verdict. */
    static boolean onlyShows(ArgSpec argument) {
        return argument instanceof OptionSpec option && FLAGS.contains(option.longestName());
    }
}
