package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.NumberStyle.RawRow;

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

    void add(List<String> cells, int line) {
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
                .mapToInt(row -> Headers.withoutEmptyEnd(row.cells()).size())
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
        List<String> placed = cells.size() == columns.size() ? cells : place(cells, line);
        for (int column = 0; column < placed.size(); column++) {
            columns.get(column).add(placed.get(column));
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows++] = line;
    }

    private List<String> place(List<String> cells, int line) {
        int width = columns.size();
        List<String> placed = new ArrayList<>(Headers.withoutEmptyEnd(cells));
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
        if (unnamedIndex
                && names.isEmpty()
                && kept.size() > 1
                && columns.get(kept.get(0)).counts()) {
            names = headersOfWidth.apply(kept.size() - 1).stream()
                    .filter(header -> header.size() > 1)
                    .map(header -> Stream.concat(Stream.of(""), header.stream()).toList())
                    .toList();
        }
        List<Column> built = new ArrayList<>();
        for (int column : kept) {
            int position = built.size();
            List<String> ownNames =
                    names.stream().map(header -> header.get(position)).toList();
            built.add(columns.get(column).build(position + 1, ownNames));
        }
        return new DataTable(file, title, built, Arrays.copyOf(lines, rows));
    }
}
