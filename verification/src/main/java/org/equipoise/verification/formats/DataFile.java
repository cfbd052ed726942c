package org.equipoise.verification.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.arrays.ArrayFormats;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.InputFile;
import org.equipoise.verification.io.NameOrder;
import org.equipoise.verification.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** The tables in a file, and notes on how they were read. */
public record DataFile(Path path, List<DataTable> tables, List<String> notes) {
    private static final String LAST = "last";
    private static final Pattern RECORD = Pattern.compile("\\brecord (\\d++)$");
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARACTERS = 1 << 22;

    public DataFile {
        tables = List.copyOf(tables);
        notes = List.copyOf(notes);
    }

    /** Reads the file in one pass. Its format is told from its first lines, whatever its name. */
    public static DataFile read(Path path, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        List<DataTable> tables;
        try (InputFile input = InputFile.open(path, TextFiles.DATA_FILE_LIMIT)) {
            tables = ArrayFormats.recognizes(input)
                    ? ArrayTables.read(input, options, notes)
                    : tables(input, options, notes);
        } catch (IOException e) {
            throw InputFile.unreadable(path, e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    path + ": too large for Java's memory; give it more, as with JAVA_OPTS=-Xmx8g", e);
        }
        if (tables.isEmpty()) {
            throw DataTable.noRows(path);
        }
        return new DataFile(path, tables, notes);
    }

    private static List<DataTable> tables(InputFile input, ReadOptions options, List<String> notes) throws IOException {
        Sampler sampler = new Sampler(input.path(), options, notes);
        TextFiles.forEachLine(input, TextFiles.DATA_FILE_LIMIT, sampler);
        return sampler.finish();
    }

    /**
     * The table with this title, number from 1 or column, or the "last"; the only one if {@code zone} is null. In a file of one table, the
     * number counts the blocks of rows that blank lines or comments set apart.
     */
    public DataTable table(@Nullable String zone) {
        if (zone == null && tables.size() == 1) {
            return tables.get(0).requireRows();
        }
        List<DataTable> choices =
                tables.size() == 1 ? tables.get(0).requireRows().blocks() : tables;
        List<DataTable> titled = choices.stream()
                .filter(table -> zone != null && unrooted(table.title()).equalsIgnoreCase(unrooted(zone)))
                .toList();
        if (titled.size() == 1) {
            return titled.get(0).requireRows();
        }
        int number = zone != null && zone.matches("\\d{1,9}") ? Integer.parseInt(zone) : 0;
        if (number >= 1 && number <= choices.size()) {
            return choices.get(number - 1).requireRows();
        }
        List<DataTable> holding = zone == null ? List.of() : holding(List.of(zone));
        if (holding.size() == 1 && tables.size() > 1) {
            return holding.get(0);
        }
        if (LAST.equalsIgnoreCase(zone)) {
            return choices.stream()
                    .sorted(Comparator.comparingDouble(DataFile::timeOf).thenComparing(DataFile::numberedTitle))
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .requireRows();
        }
        String listed = IntStream.range(0, Math.min(choices.size(), 8))
                .mapToObj(i -> (i + 1)
                        + (choices.get(i).title().isEmpty()
                                ? ""
                                : " " + FileLine.quote(choices.get(i).title()))
                        + (choices.get(i).line(0) == 0
                                ? ""
                                : " (line " + choices.get(i).line(0) + ")"))
                .collect(Collectors.joining(", "));
        String problem =
                zone == null ? "there are " + choices.size() + " tables" : "no one table is " + FileLine.quote(zone);
        throw new BadInputException(
                path + ": " + problem + "; choose with --zone: " + listed + (choices.size() > 8 ? ", ..." : ""));
    }

    /** As {@link #table}, but the last time of a file may have several tables, as on a staggered mesh. */
    List<DataTable> tables(String zone) {
        boolean titled = tables.stream().anyMatch(table -> table.title().equalsIgnoreCase(zone));
        return LAST.equalsIgnoreCase(zone) && !titled && hasSeveralTimes()
                ? atOneTime(true).stream()
                        .filter(table -> timeOf(table) > Double.NEGATIVE_INFINITY || !table.isReadable())
                        .toList()
                : List.of(table(zone));
    }

    boolean hasSeveralTimes() {
        return tables.stream()
                        .mapToDouble(DataFile::timeOf)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                > 1;
    }

    /** The tables of the last or the first time, and those that have none. */
    List<DataTable> atOneTime(boolean last) {
        DoubleSummaryStatistics times = tables.stream()
                .mapToDouble(DataFile::timeOf)
                .filter(Double::isFinite)
                .summaryStatistics();
        double wanted = last ? times.getMax() : times.getMin();
        return tables.stream()
                .filter(table -> timeOf(table) == wanted || !Double.isFinite(timeOf(table)))
                .toList();
    }

    /** The tables that have all these columns, each given by its name, or after its table's title and a slash. */
    List<DataTable> holding(List<String> columns) {
        return tables.stream()
                .filter(table -> columns.stream()
                        .map(DataFile::unrooted)
                        .map(name -> name.replace(unrooted(table.title()) + "/", ""))
                        .noneMatch(name -> table.allNamed(name).isEmpty()))
                .toList();
    }

    private static String unrooted(String path) {
        return path.startsWith("/") ? path.substring(1) : path;
    }

    /** Records with no times are in the order of their numbers. */
    private static double timeOf(DataTable table) {
        Matcher record = RECORD.matcher(table.title());
        return table.time()
                .map(TimeStamp::value)
                .orElseGet(() -> record.find() ? Double.parseDouble(record.group(1)) : Double.NEGATIVE_INFINITY);
    }

    /** The groups of a file of arrays come in the order of the alphabet, where step_100 is before step_50. */
    private static String numberedTitle(DataTable table) {
        return table.line(0) == 0 ? NameOrder.key(table.title()) : "";
    }

    /** Holds the first lines back until there are enough to tell the format. */
    private static final class Sampler implements TextFiles.LineConsumer {
        private final Path path;
        private final ReadOptions options;
        private final List<String> notes;
        private final List<FileLine> sample = new ArrayList<>();
        private int rows;
        private long characters;
        private @Nullable FormatReader reader;

        Sampler(Path path, ReadOptions options, List<String> notes) {
            this.path = path;
            this.options = options;
            this.notes = notes;
        }

        @Override
        public int acceptPlain(char[] block, int start, int number) {
            return reader == null ? -1 : reader.acceptPlain(block, start, number);
        }

        @Override
        public void accept(String text, int number) {
            if (number <= options.skippedLines()) {
                return;
            }
            FileLine line = new FileLine(text, number);
            if (reader != null) {
                reader.accept(line);
                return;
            }
            sample.add(line);
            rows += line.isBlank() || line.isComment() ? 0 : 1;
            characters += line.text().length() + 1;
            if (rows >= SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) {
                reader = start();
            }
        }

        private FormatReader start() {
            FormatReader chosen;
            if (!sample.isEmpty() && sample.get(0).text().startsWith("version https://git-lfs.")) {
                throw new BadInputException(path + ": this is only Git LFS's pointer to the file; run git lfs pull");
            }
            if (FoamReader.recognizes(sample)) {
                chosen = new FoamReader(path);
            } else if (LatexReader.recognizes(sample)) {
                chosen = new LatexReader(path, options);
            } else if (ClawpackReader.recognizes(sample)) {
                chosen = new ClawpackReader(path);
            } else if (TecplotReader.recognizes(sample)) {
                chosen = new TecplotReader(path, options);
            } else {
                chosen = new DelimitedReader(path, Layout.detect(path, sample, options), options, notes);
            }
            if (options.delimiter() != null && !(chosen instanceof DelimitedReader)) {
                notes.add(path + ": --delimiter changes nothing here, since this format has its own");
            }
            sample.forEach(chosen::accept);
            sample.clear();
            return chosen;
        }

        List<DataTable> finish() {
            return (reader == null ? start() : reader).finish();
        }
    }
}
