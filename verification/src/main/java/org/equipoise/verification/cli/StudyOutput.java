package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equipoise.verification.checks.files.StudyResult;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.reports.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a study of outside files is shown, and the showing. */
final class StudyOutput {
    enum Format {
        TEXT,
        CSV,
        MARKDOWN,
        LATEX
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Print the table as text, csv, markdown or latex.")
    private Format format = Format.TEXT;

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
    int show(StudyResult result) {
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
        PrintWriter out = Destinations.printer(spec.commandLine(), plot);
        String verdict = Escape.terminal(result.judgement().reason()) + "\n";
        if (json) {
            notes.forEach(result.json().putArray("notes")::add);
            out.print(Json.text(result.json()));
        } else if (format == Format.TEXT) {
            out.print(Escape.line(result.title()) + "\n\n" + result.table().terminal() + "\n" + verdict);
        } else {
            out.print(
                    format == Format.CSV
                            ? result.table().csv()
                            : format == Format.LATEX
                                    ? result.table().latex()
                                    : result.table().markdown());
            spec.commandLine().getErr().print(verdict);
        }
        out.flush();
        if (report != null) {
            List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
            Reports.write(
                    List.of(StudyReport.outcome(result, arguments, notes, (System.nanoTime() - start) / 1e9)),
                    ReportFolder.open(report));
            spec.commandLine()
                    .getErr()
                    .println("Report: "
                            + Escape.line(report.resolve("index.html").toString()));
        }
        spec.commandLine().getErr().flush();
        return result.judgement().held() ? Subcommand.HELD : Subcommand.FAILED;
    }
}
