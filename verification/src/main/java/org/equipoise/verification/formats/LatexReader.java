package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.NumberStyle.RawRow;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/** Reads each {@code tabular} pasted from a paper, or just the rows of one. Header rows are joined, top to bottom. */
final class LatexReader implements FormatReader {
    private static final int LONGEST_ROW = 20_000;
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{(tabular[x*]?|array|longtable)}");
    private static final Pattern END = Pattern.compile("\\\\end\\{(tabular[x*]?|array|longtable)}");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\\\\\(\\[-?[\\d.]++ ?[a-z]{2}])?|\\\\tabularnewline|" + END);
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");
    private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\s*+\\{?(\\d{1,2})");

    private final Path file;
    private final ReadOptions options;
    private final List<DataTable> tables = new ArrayList<>();
    private final List<RawRow> rows = new ArrayList<>();
    /** The text around the tables, such as a caption. It goes with the last one. */
    private final List<Remark> remarks = new ArrayList<>();

    private final StringBuilder row = new StringBuilder();
    private int rowLine;
    private boolean outside;

    LatexReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    static boolean recognizes(List<FileLine> sample) {
        return sample.stream()
                .filter(line -> !line.isComment())
                .map(FileLine::text)
                .anyMatch(text -> BEGIN.matcher(text).find() || (text.contains("&") && text.contains("\\\\")));
    }

    @Override
    public void accept(FileLine line) {
        if (row.length() + line.text().length() > LONGEST_ROW) {
            throw FileLine.error(file, line.number(), "this row of LaTeX does not end; paste just the tabular");
        }
        String text = COMMENT.matcher(line.text()).replaceFirst("");
        Matcher begin = BEGIN.matcher(text);
        if (begin.find()) {
            // Whatever came before was the paper's text, not a table.
            rows.forEach(before -> remark(String.join(" ", before.cells()), before.line()));
            remark(row + text.substring(0, begin.start()), line.number());
            rows.clear();
            row.setLength(0);
            outside = false;
            text = LatexText.afterArguments(
                    text.substring(begin.end()), begin.group(1).matches(".*[x*]") ? 2 : 1);
        }
        int start = 0;
        for (Matcher end = ROW_END.matcher(text); !outside && end.find(); start = end.end()) {
            append(text.substring(start, end.start()), line);
            endRow();
            if (END.matcher(end.group()).matches()) {
                endTable();
                outside = true;
            }
        }
        if (outside) {
            remark(text.substring(start), line.number());
        } else {
            append(text.substring(start), line);
        }
    }

    private void remark(String text, int line) {
        if (!text.isBlank()) {
            remarks.add(new Remark(Remark.Kind.SETTING, line, text));
        }
    }

    private void append(String text, FileLine line) {
        if (rowLine == 0 && !LatexText.plain(text).isEmpty()) {
            rowLine = line.number();
        }
        row.append(text).append(' ');
    }

    private void endRow() {
        List<String> cells = new ArrayList<>();
        for (String cell : CELL_END.split(row, -1)) {
            Matcher span = SPAN.matcher(cell);
            cells.addAll(Collections.nCopies(span.find() ? Integer.parseInt(span.group(1)) : 1, LatexText.plain(cell)));
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.add(new RawRow(cells, rowLine));
        }
        row.setLength(0);
        rowLine = 0;
    }

    private void endTable() {
        int first = 0;
        while (first < rows.size() && isHeader(first)) {
            first++;
        }
        List<RawRow> body = rows.subList(first, rows.size());
        List<RawRow> header = List.copyOf(rows.subList(0, first));
        if (!body.isEmpty()) {
            NumberStyle style = NumberStyle.of(file, body, Delimiter.BAR, options);
            TableBuilder table = new TableBuilder(file, "", style, true, width -> names(header, width));
            body.forEach(cells -> table.add(cells.cells(), cells.line()));
            header.forEach(cells -> remark(String.join(" ", cells.cells()), cells.line()));
            tables.add(table.build());
        }
        rows.clear();
    }

    /** A row of words; a row of spanning cells can hold a number too, as in "Order & 1 & 1 & 2 & 2" over more words. */
    private boolean isHeader(int index) {
        return hasNoNumber(rows.get(index))
                || (index == 0 && (options.published() || (rows.size() > 2 && hasNoNumber(rows.get(1)))));
    }

    private static boolean hasNoNumber(RawRow row) {
        return row.cells().stream().noneMatch(NumberStyle::couldBeNumber);
    }

    private static List<List<String>> names(List<RawRow> header, int width) {
        List<List<String>> levels = header.stream()
                .map(RawRow::cells)
                .filter(cells -> cells.size() == width)
                .filter(cells -> width == 1 || cells.stream().distinct().count() > 1)
                .toList();
        List<List<String>> names = new ArrayList<>(levels);
        if (levels.size() > 1) {
            names.add(
                    0,
                    IntStream.range(0, width)
                            .mapToObj(column -> String.join(
                                            " ",
                                            levels.stream()
                                                    .map(level -> level.get(column))
                                                    .distinct()
                                                    .toList())
                                    .strip())
                            .toList());
        }
        return names;
    }

    @Override
    public List<DataTable> finish() {
        endRow();
        endTable();
        if (!tables.isEmpty()) {
            tables.add(tables.remove(tables.size() - 1).with(TableFacts.NONE.withRemarks(remarks)));
        }
        return tables;
    }
}
