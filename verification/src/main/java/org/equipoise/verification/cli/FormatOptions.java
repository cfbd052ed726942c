package org.equipoise.verification.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how the tables of a study are printed, and the printing. */
final class FormatOptions {
    enum Format {
        TEXT,
        CSV,
        MARKDOWN,
        LATEX
    }

    /** What a study prints. CSV holds a single table, which is {@code data}. */
    record Printout(String title, List<TextTable> tables, TextTable data, String verdict, ObjectNode json) {
        private String joined(Function<TextTable, String> rendering) {
            return tables.stream().map(rendering).collect(Collectors.joining("\n"));
        }
    }

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Print the table as text, csv, markdown or latex.")
    Format format = Format.TEXT;

    /** A table that is meant for a file or a paper stands alone, and the verdict goes to standard error. */
    void print(CommandLine command, @Nullable Path plot, Printout study) {
        PrintWriter out = Destinations.printer(command, plot);
        if (json) {
            out.print(Json.text(study.json()));
        } else {
            out.print(
                    switch (format) {
                        case TEXT -> Escape.line(study.title()) + "\n\n" + study.joined(TextTable::terminal) + "\n";
                        case CSV -> study.data().csv();
                        case MARKDOWN -> study.joined(TextTable::markdown);
                        case LATEX -> study.joined(TextTable::latex);
                    });
            (format == Format.TEXT ? out : command.getErr()).print(Escape.terminal(study.verdict()) + "\n");
        }
        out.flush();
        command.getErr().flush();
    }
}
