package org.equipoise.verification.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of plain text under a header. Each rendering escapes the cells, and sets columns of numbers flush right. */
public record TextTable(List<String> header, List<List<String>> rows) {
    public TextTable {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the header " + header);
            }
        }
    }

    public String terminal() {
        List<List<String>> lines =
                lines().map(row -> row.stream().map(Escape::line).toList()).toList();
        int[] widths = columns()
                .map(c -> lines.stream()
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> numeric = numericColumns();
        StringBuilder out = new StringBuilder();
        for (List<String> row : lines) {
            String line = joinColumns("  ", c -> {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                return numeric.get(c) ? padding + row.get(c) : row.get(c) + padding;
            });
            out.append(line.stripTrailing()).append('\n');
        }
        return out.toString();
    }

    public String csv() {
        return lines().map(row -> join(row, Escape::csv, ",") + "\n").collect(joining());
    }

    public String markdown() {
        List<Boolean> numeric = numericColumns();
        return "| " + join(header, Escape::markdown, " | ") + " |\n| "
                + joinColumns(" | ", c -> numeric.get(c) ? "---:" : "---") + " |\n"
                + rows.stream()
                        .map(row -> "| " + join(row, Escape::markdown, " | ") + " |\n")
                        .collect(joining());
    }

    /** A {@code tabular} that needs no package. */
    public String latex() {
        List<Boolean> numeric = numericColumns();
        return "\\begin{tabular}{" + joinColumns("", c -> numeric.get(c) ? "r" : "l") + "}\n\\hline\n"
                + join(header, Escape::latex, " & ") + " \\\\\n\\hline\n"
                + rows.stream()
                        .map(row -> join(row, TextTable::latexCell, " & ") + " \\\\\n")
                        .collect(joining())
                + "\\hline\n\\end{tabular}\n";
    }

    private static String latexCell(String cell) {
        if (!Escape.isNumber(cell) || cell.endsWith("y")) {
            return Escape.latex(cell);
        }
        return "$"
                + cell.replaceFirst("[eE]\\+?(-?)0*(\\d+)", " \\\\times 10^{$1$2}")
                        .replace("%", "\\%") + "$";
    }

    /** A column counts as numeric when most of its filled cells are, so that a stray "-" does not move it. */
    private List<Boolean> numericColumns() {
        return columns()
                .mapToObj(c -> rows.stream()
                                .map(row -> row.get(c))
                                .filter(cell -> cell.length() > 1 || Escape.isNumber(cell))
                                .mapToInt(cell -> Escape.isNumber(cell) ? 1 : -1)
                                .sum()
                        > 0)
                .toList();
    }

    private Stream<List<String>> lines() {
        return Stream.concat(Stream.of(header), rows.stream());
    }

    private IntStream columns() {
        return IntStream.range(0, header.size());
    }

    private String joinColumns(String separator, IntFunction<String> cell) {
        return columns().mapToObj(cell).collect(joining(separator));
    }

    private static String join(List<String> row, UnaryOperator<String> escape, String separator) {
        return row.stream().map(escape).collect(joining(separator));
    }
}
