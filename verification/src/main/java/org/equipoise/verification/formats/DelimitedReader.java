package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of fields: CSV in its dialects, and columns set apart by spaces. Every line ends up as a row, a header, a
 * comment or a {@link Remark} of some table.
 */
final class DelimitedReader implements FormatReader {
    /** A header is sought among this many lines above a row. */
    private static final int LINES_SEARCHED = 100;

    private static final int MOST_LINES_IN_CELL = 5;

    /** The table that is being read, with the lines above it, of which those that are no header are its titles. */
    private record Open(TableBuilder rows, Headers headers, List<FileLine> titles, List<String> headerCells) {}

    private final Path file;
    private final Layout layout;
    private final ReadOptions options;
    private final RowRule rule;
    private final List<String> notes;
    private final List<DataTable> tables = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<TimeStamp> times = new ArrayList<>();

    // These three hold what came since the last row.
    private final List<FileLine> text = new ArrayList<>();
    private final List<FileLine> comments = new ArrayList<>();
    private @Nullable TimeStamp stamp;

    private @Nullable Open table;
    private @Nullable FileLine unclosed;
    private List<String> rowBefore = List.of();
    private int lastRow;
    private final SnapshotHeadings snapshots = new SnapshotHeadings();
    private int rowsSinceText;

    DelimitedReader(Path file, Layout layout, ReadOptions options, List<String> notes) {
        this.file = file;
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        rule = new RowRule(layout, options.published());
    }

    @Override
    public int acceptPlain(char[] block, int start, int number) {
        boolean quiet = unclosed == null && text.isEmpty() && comments.isEmpty();
        int next = quiet && table != null ? table.rows.addPlain(block, start, number, layout.delimiter()) : -1;
        if (next >= 0) {
            lastRow = number;
            rowsSinceText++;
        }
        return next;
    }

    @Override
    public void accept(FileLine line) {
        FileLine whole = unclosed == null ? line : new FileLine(unclosed.text() + " " + line.text(), unclosed.number());
        unclosed = layout.delimiter() != Delimiter.SPACE && Fields.endsInsideQuotes(whole, layout.delimiter())
                ? whole
                : null;
        if (unclosed == null) {
            acceptWhole(whole);
        } else if (line.number() - unclosed.number() > MOST_LINES_IN_CELL) {
            throw unclosedQuote(unclosed);
        }
    }

    private BadInputException unclosedQuote(FileLine line) {
        return FileLine.error(file, line.number(), "a quotation mark opens here and does not close; remove it");
    }

    private void acceptWhole(FileLine line) {
        if (line.isBlank()) {
            return;
        }
        if (line.isComment()) {
            if (comments.size() == LINES_SEARCHED) {
                comments.remove(0);
            }
            remember(line, comments);
            return;
        }
        Optional<Brackets> vectors = layout.delimiter() == Delimiter.SPACE ? Brackets.of(line) : Optional.empty();
        List<String> cells = cells(vectors.map(Brackets::opened).orElse(line));
        if (table != null && text.isEmpty() && cells.equals(table.headerCells) && !table.rows.isRenamed()) {
            return;
        }
        RowRule.Context context = new RowRule.Context(
                rowBefore,
                table != null && line.number() == lastRow + 1,
                table != null && text.isEmpty(),
                text.isEmpty() ? 0 : cells(lastText()).size(),
                table != null && !table.headerCells.isEmpty());
        if (text.isEmpty() && rule.isSummary(cells, context)) {
            remarks.add(new Remark(Remark.Kind.SUMMARY, line.number(), line.text()));
        } else if (rule.isRow(cells, context)) {
            addRow(cells, line, vectors.map(Brackets::groups).orElse(List.of()));
        } else {
            remember(line, text);
        }
    }

    private List<String> cells(FileLine line) {
        return Fields.split(line.text(), layout.delimiter());
    }

    private FileLine lastText() {
        return text.get(text.size() - 1);
    }

    private void remember(FileLine line, List<FileLine> lines) {
        lines.add(line);
        if (stamp == null) {
            stamp = TimeStamp.in(line).orElse(null);
            if (stamp != null) {
                snapshots.announce(line);
            }
        }
    }

    private void addRow(List<String> cells, FileLine line, List<Integer> groups) {
        if (table == null || !text.isEmpty() || !comments.isEmpty()) {
            List<FileLine> above = new ArrayList<>(comments);
            above.addAll(text.subList(Math.max(0, text.size() - LINES_SEARCHED), text.size()));
            Headers headers = new Headers(above, layout.delimiter(), groups, cells, options.published());
            if (table == null || !carriesOn(table.rows, headers, cells)) {
                noteIfColumnNumbers(cells, line);
                table = start(headers, cells.size());
            }
            if (stamp != null) {
                times.add(stamp);
                snapshots.begin(cells.get(0));
            }
            rowsSinceText = text.isEmpty() ? rowsSinceText : 0;
            stamp = null;
            text.clear();
            comments.clear();
        }
        table.rows.add(cells, line.number());
        rowBefore = cells.subList(0, 1);
        lastRow = line.number();
        rowsSinceText++;
    }

    /** Whether the rows after an interruption belong to the same table. If so, it takes in what interrupted it. */
    private boolean carriesOn(TableBuilder rows, Headers headers, List<String> cells) {
        List<String> names = headers.ofWidth(cells.size()).stream().findFirst().orElse(List.of());
        boolean headed = !names.isEmpty() && rows.sharesNames(names);
        if (!text.isEmpty() && !isInterruption(rows, cells, headed ? names : List.of())) {
            return false;
        }
        if (headed && rows.rename(names)) {
            notes.add(file + ": the header on line " + headers.line()
                    + " names other columns than the first; the rows below it are read by name");
        }
        text.stream()
                .filter(said -> !(headed && headers.isBound(said)))
                .forEach(said -> remarks.add(new Remark(Remark.Kind.MESSAGE, said.number(), said.text())));
        return true;
    }

    /** Text is a message in a table, and not the title of the next, if the first column runs on across it. */
    private boolean isInterruption(TableBuilder rows, List<String> cells, List<String> names) {
        if (options.published() || (names.isEmpty() && cells.size() != rows.width())) {
            return false;
        }
        if (options.restarted() || text.stream().anyMatch(DelimitedReader::tellsOfRestart)) {
            return true;
        }
        double first = NumberText.parse(layout.style().plain(cells.get(0))).orElse(Double.NaN);
        if (!names.isEmpty()) {
            return text.size() == 1 && rows.runsOn(first);
        }
        boolean isLog = !Phrase.of(lastText().text()).numbers().isEmpty();
        return (isLog && (rowsSinceText == 1 || Double.isNaN(first)))
                || (rows.runsOn(first) && (isLog || rows.title().isEmpty()));
    }

    private static boolean tellsOfRestart(FileLine line) {
        return line.text().toLowerCase(Locale.ROOT).contains("restart");
    }

    private Open start(Headers headers, int width) {
        close();
        boolean headed = !text.isEmpty() && cells(lastText()).size() == layout.width();
        String title = text.subList(0, text.size() - (headed ? 1 : 0)).stream()
                .map(line -> line.text().replaceFirst("[,;\\s]++$", "").strip())
                .findFirst()
                .orElse("");
        List<String> inherited =
                tables.isEmpty() ? List.of() : tables.get(tables.size() - 1).names();
        TableBuilder rows =
                new TableBuilder(file, title, layout.style(), layout.delimiter() != Delimiter.SPACE, wide -> {
                    List<List<String>> found = headers.ofWidth(wide);
                    return found.isEmpty() && inherited.size() == wide ? List.of(inherited) : found;
                });
        List<String> last = text.isEmpty() ? List.of() : cells(lastText());
        boolean worded = last.stream().noneMatch(layout.style()::isNumber)
                || !headers.ofWidth(width).isEmpty();
        return new Open(
                rows.allowingUnnamedIndex(!text.isEmpty()), headers, List.copyOf(text), worded ? last : List.of());
    }

    private void close() {
        if (table == null) {
            return;
        }
        DataTable built = table.rows.build();
        Headers headers = table.headers;
        remarks.addAll(
                0,
                table.titles.stream()
                        .filter(line -> !headers.isBound(line))
                        .map(line -> new Remark(Remark.Kind.TITLE, line.number(), line.text()))
                        .toList());
        tables.add(built.with(TableFacts.NONE
                .withTimes(times)
                .withRemarks(remarks)
                .withTrouble(
                        built.hasNames() ? "" : headers.trouble(built.columns().size()))));
        times.clear();
        remarks.clear();
    }

    /** With no row numbers beside it, pandas' header of column numbers cannot be told from a row. */
    private void noteIfColumnNumbers(List<String> cells, FileLine line) {
        if (line.number() == 1 && layout.delimiter() == Delimiter.COMMA && RowRule.countsFromZero(cells)) {
            notes.add(file + ":1: " + FileLine.quote(line.text())
                    + " is taken as a row; if it numbers the columns, say --skip 1");
        }
    }

    @Override
    public List<DataTable> finish() {
        if (unclosed != null) {
            throw unclosedQuote(unclosed);
        }
        snapshots.requireWhole(file);
        text.forEach(line -> remarks.add(new Remark(Remark.Kind.MESSAGE, line.number(), line.text())));
        if (table == null && !remarks.isEmpty() && !options.published()) {
            return List.of(new DataTable(file, "", List.of(), TableFacts.NONE.withRemarks(remarks)));
        }
        close();
        return tables;
    }
}
