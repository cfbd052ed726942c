package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.NumberStyle.RawRow;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;
import org.jspecify.annotations.Nullable;

/** Gathers rows into columns, and refuses a row whose cells cannot be placed with certainty. */
final class TableBuilder {
    /** The first rows of a convergence table lack their orders, so the width is settled only after several. */
    private static final int OPENING_ROWS = 8;

    private final Path file;
    private final String title;
    private final NumberStyle style;
    private final boolean delimited;
    private final IntFunction<List<List<String>>> headersOfWidth;
    private final List<RawRow> opening = new ArrayList<>();
    private final List<ColumnBuilder> columns = new ArrayList<>();
    private List<List<String>> headers = List.of();
    private int[] lines = new int[16];
    private int rows;
    private boolean unnamedIndex;
    private @Nullable PlainRow plain;
    /** Under a later header, the column of each cell; empty under the first. */
    private int[] slots = new int[0];
    // These are the first cells of the last two rows.
    private double last = Double.NaN;
    private double beforeLast = Double.NaN;

    /**
     * {@code delimited} says that an empty cell keeps its place. {@code headersOfWidth} gives the rows of names that
     * fit a number of columns, the best first.
     */
    TableBuilder(
            Path file,
            String title,
            NumberStyle style,
            boolean delimited,
            IntFunction<List<List<String>>> headersOfWidth) {
        this.file = file;
        this.title = title;
        this.style = style;
        this.delimited = delimited;
        this.headersOfWidth = headersOfWidth;
    }

    /** pandas and R print no name over their row numbers. Their header is never a comment. */
    TableBuilder allowingUnnamedIndex(boolean allowed) {
        unnamedIndex = allowed;
        return this;
    }

    String title() {
        return title;
    }

    /** The cells in a row, as far as they are known yet. */
    int width() {
        if (columns.isEmpty()) {
            return opening.get(opening.size() - 1).cells().size();
        }
        return isRenamed() ? slots.length : columns.size();
    }

    /** Whether a row that starts with this value goes on in the direction of the last two. */
    boolean runsOn(double first) {
        return Double.isNaN(beforeLast) ? Math.abs(first - last) > 0 : (first - last) * (last - beforeLast) > 0;
    }

    /** Whether these words are another header for this table, and not a remark that has as many words. */
    boolean sharesNames(List<String> names) {
        List<List<String>> own = columns.isEmpty() ? headersOfWidth.apply(width()) : headers;
        return !own.isEmpty()
                && (own.get(0).get(0).equals(names.get(0))
                        || 2 * names.stream().filter(own.get(0)::contains).count() > names.size());
    }

    /** Places the rows that follow by these names, and returns whether they differ from the first header. */
    boolean rename(List<String> names) {
        if (!isRenamed() && headersOfWidth.apply(names.size()).contains(names)) {
            return false;
        }
        if (columns.isEmpty()) {
            settleWidth();
        }
        List<String> known =
                new ArrayList<>(headers.isEmpty() ? Collections.nCopies(columns.size(), "") : headers.get(0));
        List<@Nullable String> free = new ArrayList<>(known);
        slots = new int[names.size()];
        for (int cell = 0; cell < slots.length; cell++) {
            if (!free.contains(names.get(cell))) {
                known.add(names.get(cell));
                free.add(names.get(cell));
                ColumnBuilder added = new ColumnBuilder(style);
                IntStream.range(0, rows).forEach(row -> added.add(""));
                columns.add(added);
            }
            slots[cell] = free.indexOf(names.get(cell));
            free.set(slots[cell], null);
        }
        headers = List.of(known);
        return true;
    }

    boolean isRenamed() {
        return slots.length > 0;
    }

    /** Adds the line that starts here if it is a row of plain numbers, and returns the start of the next, or else -1. */
    int addPlain(char[] text, int start, int line, Delimiter delimiter) {
        if (rows < ColumnBuilder.ROWS_KEPT_AS_WRITTEN || style == NumberStyle.COMMA || isRenamed()) {
            return -1;
        }
        if (plain == null) {
            // A delimiter at the end of each line makes a last column with nothing in it.
            plain = new PlainRow(
                    delimiter, columns.size() - (columns.get(columns.size() - 1).isEmpty() ? 1 : 0));
        }
        int next = plain.read(text, start);
        if (next < 0) {
            return -1;
        }
        for (int column = 0; column < plain.values.length; column++) {
            columns.get(column).add(plain.values[column], plain.lastDigits[column], plain.notations[column]);
        }
        if (plain.values.length < columns.size()) {
            columns.get(plain.values.length).add("");
        }
        beforeLast = last;
        last = plain.values.length == 0 ? Double.NaN : plain.values[0];
        endRow(line);
        return next;
    }

    void add(List<String> cells, int line) {
        beforeLast = last;
        last = cells.isEmpty()
                ? Double.NaN
                : NumberText.parse(style.plain(cells.get(0))).orElse(Double.NaN);
        if (!columns.isEmpty()) {
            append(cells, line);
            return;
        }
        opening.add(new RawRow(cells, line));
        if (opening.size() == OPENING_ROWS) {
            settleWidth();
        }
    }

    private void settleWidth() {
        int filled = opening.stream()
                .mapToInt(row -> Fields.withoutEmptyEnd(row.cells()).size())
                .max()
                .orElse(0);
        int common = opening.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        int width = Math.max(filled, common);
        int firstWidth = opening.get(0).cells().size();
        // One row that is too long is the fault, rather than all the others.
        if (firstWidth < width
                && opening.stream()
                                .filter(row -> row.cells().size() == firstWidth)
                                .count()
                        > opening.size() / 2
                && headersOfWidth.apply(width).isEmpty()) {
            width = firstWidth;
        }
        headers = headersOfWidth.apply(width);
        for (int column = 0; column < width; column++) {
            columns.add(new ColumnBuilder(style));
        }
        opening.forEach(row -> append(row.cells(), row.line()));
    }

    private void append(List<String> cells, int line) {
        List<String> placed =
                isRenamed() ? byName(cells, line) : cells.size() == columns.size() ? cells : place(cells, line);
        for (int column = 0; column < placed.size(); column++) {
            columns.get(column).add(placed.get(column));
        }
        endRow(line);
    }

    private List<String> byName(List<String> cells, int line) {
        if (cells.size() != slots.length) {
            throw FileLine.error(
                    file,
                    line,
                    "this row has " + cells.size() + " values where its header has " + slots.length + " names");
        }
        List<String> placed = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (int cell = 0; cell < slots.length; cell++) {
            placed.set(slots[cell], cells.get(cell));
        }
        return placed;
    }

    private void endRow(int line) {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows++] = line;
    }

    private List<String> place(List<String> cells, int line) {
        int width = columns.size();
        List<String> placed = new ArrayList<>(Fields.withoutEmptyEnd(cells));
        int[] orders = IntStream.range(0, width)
                .filter(column ->
                        !headers.isEmpty() && Column.namesAnOrder(headers.get(0).get(column)))
                .toArray();
        int lacking = width - placed.size();
        boolean lacksEnd = lacking > 0
                && Arrays.stream(orders).filter(c -> c >= placed.size()).count() == lacking;
        if (lacking == 0 || lacksEnd || (lacking > 0 && delimited && (rows == 0 || cells.size() > width))) {
            IntStream.range(0, lacking).forEach(i -> placed.add(""));
        } else if (lacking == orders.length && !delimited) {
            Arrays.stream(orders).forEach(column -> placed.add(column, ""));
        } else {
            throw FileLine.error(
                    file,
                    line,
                    "this row has " + placed.size() + " values where the others have " + width
                            + "; mend it, with - for an empty cell, or if it is no row, "
                            + (rows == 0 ? "pass over it with --skip " + line : "start it with #"));
        }
        return placed;
    }

    DataTable build() {
        if (columns.isEmpty()) {
            settleWidth();
        }
        // Stray delimiters make columns with no name and no values.
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(c -> !columns.get(c).isEmpty()
                        || (!headers.isEmpty() && !headers.get(0).get(c).isEmpty()))
                .boxed()
                .toList();
        List<List<String>> names = headers.isEmpty()
                ? headersOfWidth.apply(kept.size())
                : headers.stream()
                        .map(header -> kept.stream().map(header::get).toList())
                        .toList();
        List<Column> cells = kept.stream()
                .map(column -> columns.get(column).build(0, List.of()))
                .toList();
        if (unnamedIndex && names.isEmpty() && kept.size() > 1 && cells.get(0).counts()) {
            names = headersOfWidth.apply(kept.size() - 1).stream()
                    .filter(header -> header.size() > 1)
                    .map(header -> Stream.concat(Stream.of(""), header.stream()).toList())
                    .toList();
        }
        List<Column> built = new ArrayList<>();
        for (Column column : cells) {
            int position = built.size();
            List<String> ownNames =
                    names.stream().map(header -> header.get(position)).toList();
            built.add(column.as(position + 1, ownNames));
        }
        return new DataTable(file, title, built, Arrays.copyOf(lines, rows));
    }
}
