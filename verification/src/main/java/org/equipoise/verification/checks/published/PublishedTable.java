package org.equipoise.verification.checks.published;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.io.TextFiles;

/**
 * A table as it was printed: a header, and rows that are named by their first cell.
 *
 * @param title the first comment line, or else the file's name
 */
public record PublishedTable(String file, String title, List<String> header, List<List<String>> rows) {

    /** From CSV, in which lines that start with {@code #} say where the table came from. */
    public static PublishedTable read(Path path) {
        String file = String.valueOf(path.getFileName());
        List<String> lines = TextFiles.read(path, TextFiles.CASE_FILE_LIMIT)
                .lines()
                .map(String::strip)
                .toList();
        String title = lines.stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .findFirst()
                .orElse(file);
        String data = lines.stream().filter(line -> !line.startsWith("#")).collect(Collectors.joining("\n"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter(data))
                .setTrim(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(data, format)) {
            List<List<String>> rows = parser.stream().map(CSVRecord::toList).toList();
            if (rows.isEmpty()) {
                throw new BadInputException(file + ": the table is empty");
            }
            return new PublishedTable(file, title, rows.get(0), rows.subList(1, rows.size()));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(file + ": not valid CSV: " + e.getMessage(), e);
        }
    }

    private static char delimiter(String data) {
        String header = data.strip().lines().findFirst().orElse("");
        return header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
    }

    /** The text of one cell. A missing or repeated row or column is refused. */
    public String cell(String row, String column) {
        int index = only("column", column, header);
        List<String> cells =
                rows.get(only("row", row, rows.stream().map(each -> each.get(0)).toList()));
        if (cells.size() != header.size()) {
            throw new BadInputException(file + ": the row '" + row + "' has " + cells.size()
                    + " cells, but the header has " + header.size());
        }
        return cells.get(index);
    }

    private int only(String what, String name, List<String> names) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new BadInputException(file + " has no " + what + " '" + name + "'; " + Suggestions.hint(name, names));
        }
        if (index != names.lastIndexOf(name)) {
            throw new BadInputException(file + " has more than one " + what + " '" + name + "'; rename one");
        }
        return index;
    }
}
