package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of fields: CSV in its dialects, and columns set apart by spaces. A line that might be a damaged row is
 * kept as a row, so that using it is an error; any other line with numbers that is passed over gets a note.
 */
final class DelimitedReader implements FormatReader {
    private static final int LINES_REMEMBERED = 100;
    private static final int MOST_NOTES = 5;
    private static final int MOST_LINES_IN_CELL = 5;
    private static final Pattern MISPRINT = Pattern.compile("[-+]?\\d++(\\.\\d|[eE])\\S*+");
    private static final Pattern INTEGER = Pattern.compile("\\d+");

    private final Path file;
    private final Layout layout;
    private final boolean headed;
    private final List<String> notes;
    private final List<DataTable> tables = new ArrayList<>();
    /** The comments and text since the last row. */
    private final List<FileLine> above = new ArrayList<>();

    private List<String> headerCells = List.of();
    private @Nullable TableBuilder table;
    private @Nullable FileLine unclosed;
    private int lastRow;

    DelimitedReader(Path file, Layout layout, boolean headed, List<String> notes) {
        this.headed = headed;
        this.file = file;
        this.layout = layout;
        this.notes = notes;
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
            remember(line);
            return;
        }
        List<String> cells = Fields.split(line.text(), layout.delimiter());
        if (table != null && cells.equals(headerCells) && lastText() == null) {
            return;
        }
        if (!isRow(cells, line)) {
            remember(line);
            return;
        }
        if (table == null || lastText() != null) {
            noteIfColumnNumbers(cells, line);
            table = startTable();
        }
        table.add(cells, line.number());
        above.clear();
        lastRow = line.number();
    }

    private boolean isRow(List<String> cells, FileLine line) {
        boolean usualWidth = cells.size() == layout.width();
        if (table != null && usualWidth && line.number() == lastRow + 1) {
            return true;
        }
        int numbers = (int) cells.stream().filter(layout.style()::isNumber).count();
        if (numbers == 0) {
            // Under a paper's header, a row can hold nothing but misprints and dashes.
            return headed
                    && hasHeader(cells.size())
                    && cells.stream()
                            .skip(1)
                            .anyMatch(cell -> MISPRINT.matcher(cell).matches()
                                    || (!cell.isEmpty()
                                            && NumberStyle.isBlank(cell)
                                            && !cells.get(0).isEmpty()));
        }
        boolean inBody = table != null && lastText() == null;
        boolean underHeader = !inBody && hasHeader(cells.size());
        if (!inBody
                && !underHeader
                && ((headed && table == null && !hasHeader(layout.width())) || isHeaderOfNumbers(cells))) {
            return false;
        }
        int words =
                (int) cells.stream().filter(cell -> !NumberStyle.isBlank(cell)).count() - numbers;
        int labels = (int) layout.labels().stream().filter(label -> label).count();
        boolean startsWithNumber = layout.style().isNumber(cells.get(0));
        if (words == 0 || (inBody && startsWithNumber)) {
            return true;
        }
        if (!usualWidth) {
            return labels > 0
                    && (inBody || underHeader || hasHeader(layout.width()))
                    && words >= labels
                    && numbers >= 2;
        }
        boolean usual = IntStream.range(0, cells.size())
                .allMatch(i -> layout.labels().get(i)
                        || NumberStyle.isBlank(cells.get(i))
                        || layout.style().isNumber(cells.get(i)));
        return usual || inBody || underHeader || startsWithNumber || numbers > words - labels;
    }

    /** A count of rows on a line of its own, or the column numbers that pandas writes when there are no names. */
    private boolean isHeaderOfNumbers(List<String> cells) {
        if (cells.size() == 1) {
            return layout.width() > 1
                    && !hasHeader(layout.width())
                    && INTEGER.matcher(cells.get(0)).matches();
        }
        return cells.get(0).isEmpty() && countsFromZero(cells.subList(1, cells.size()));
    }

    private boolean hasHeader(int width) {
        FileLine text = lastText();
        return text != null && Fields.split(text.text(), layout.delimiter()).size() == width;
    }

    private @Nullable FileLine lastText() {
        for (int i = above.size() - 1; i >= 0; i--) {
            if (!above.get(i).isComment()) {
                return above.get(i);
            }
        }
        return null;
    }

    private void remember(FileLine line) {
        if (above.size() == LINES_REMEMBERED) {
            // Comments go first: they say less than a header or a line that starts a new table.
            FileLine oldest =
                    above.stream().filter(FileLine::isComment).findFirst().orElse(above.get(0));
            above.remove(oldest);
            noteIfNumeric(oldest);
        }
        above.add(line);
    }

    private TableBuilder startTable() {
        if (table != null) {
            tables.add(table.build());
        }
        above.forEach(this::noteIfNumeric);
        FileLine header = lastText();
        headerCells = header == null ? List.of() : Fields.split(header.text(), layout.delimiter());
        List<FileLine> lines = List.copyOf(above);
        String title = lines.stream()
                .filter(line -> !line.isComment() && !(line.equals(header) && hasHeader(layout.width())))
                .map(line -> line.text().replaceFirst("[,;\\s]++$", "").strip())
                .findFirst()
                .orElse("");
        List<List<String>> inherited = tables.isEmpty()
                ? List.of()
                : List.of(tables.get(tables.size() - 1).names());
        return new TableBuilder(
                        file,
                        title,
                        layout.style(),
                        layout.delimiter() != Delimiter.SPACE,
                        width -> Headers.orElse(Headers.among(lines, layout.delimiter(), width), inherited, width))
                .allowingUnnamedIndex(header != null);
    }

    /** With no row numbers beside it, pandas' header of column numbers cannot be told from a row. */
    private void noteIfColumnNumbers(List<String> cells, FileLine line) {
        if (line.number() == 1 && layout.delimiter() == Delimiter.COMMA && countsFromZero(cells)) {
            notes.add(file + ":1: " + FileLine.quote(line.text())
                    + " is taken as a row; if it numbers the columns, say --skip 1");
        }
    }

    private static boolean countsFromZero(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    private void noteIfNumeric(FileLine line) {
        if (!line.isComment()
                && Fields.split(line.text(), layout.delimiter()).stream().anyMatch(NumberStyle::couldBeNumber)) {
            note(line);
        }
    }

    private void note(FileLine line) {
        if (notes.size() < MOST_NOTES) {
            notes.add(file + ":" + line.number() + ": " + FileLine.quote(line.text())
                    + " is taken as text, not as a row");
        } else if (notes.size() == MOST_NOTES) {
            notes.add(file + ": more lines are taken as text");
        }
    }

    @Override
    public List<DataTable> finish() {
        if (unclosed != null) {
            throw unclosedQuote(unclosed);
        }
        if (table != null) {
            above.stream().filter(line -> !line.isComment()).forEach(this::note);
            tables.add(table.build());
        }
        return tables;
    }
}
