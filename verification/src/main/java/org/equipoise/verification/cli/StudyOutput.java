package org.equipoise.verification.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equipoise.verification.checks.files.FileFinding;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.reports.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a study of outside files is shown, and the showing. */
final class StudyOutput {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private FormatOptions printing;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Write the plots.")
    private @Nullable Path plot;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the report, as verify does.")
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
            List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
            String rerun = "equipoise " + ShellWords.join(arguments);
            double seconds = (System.nanoTime() - start) / 1e9;
            Reports.write(List.of(result.outcome(spec.name(), rerun, notes, seconds)), ReportFolder.open(report));
            spec.commandLine()
                    .getErr()
                    .println("Report: "
                            + Escape.line(report.resolve("index.html").toString()));
        }
        return result.judgement().held() ? Subcommand.HELD : Subcommand.FAILED;
    }
}
