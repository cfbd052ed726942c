package org.equipoise.verification.checks.files;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways in which a test saves named columns as text. */
enum TextForm {
    CSV,
    SEMICOLONS,
    FORTRAN,
    NUMBERED,
    MARKDOWN,
    LATEX,
    TECPLOT_POINTS,
    TECPLOT_BLOCKS,
    WITH_FOOTER,
    WITH_LOG_LINES;

    /** {@code other} goes wherever the form has room for a number outside its rows. */
    String text(List<String> names, List<double[]> rows, double other) {
        DoubleFunction<String> plain = value -> String.format(Locale.ROOT, "%.16e", value);
        String zone = "VARIABLES = " + String.join(", ", names) + "\nZONE I=" + rows.size();
        return switch (this) {
            case CSV -> String.join(",", names) + "\n" + body(rows, Double::toString, ",", "\n");
            case SEMICOLONS ->
                String.join(";", names) + "\r\n"
                        + body(rows, value -> plain.apply(value).replace('.', ','), ";", "\r\n");
            case FORTRAN ->
                "# A run of the test\n# " + String.join(" ", names) + "\n"
                        + body(rows, value -> plain.apply(value).replace('e', 'D'), "  ", "\n");
            case NUMBERED ->
                IntStream.range(0, names.size())
                                .mapToObj(i -> "[" + (i + 1) + "]=" + names.get(i))
                                .collect(Collectors.joining("  ", "# ", "\n"))
                        + body(rows, plain, "\t", "\t\n");
            case MARKDOWN -> String.join(" | ", names) + "\n---|---\n" + body(rows, plain, " | ", "\n");
            case LATEX ->
                "\\begin{tabular}{c}\n" + String.join(" & ", names) + " \\\\\n" + body(rows, plain, " & ", " \\\\\n")
                        + "\\end{tabular}\n\\caption{Mass " + plain.apply(other) + "}\n";
            case TECPLOT_POINTS ->
                zone + "\nAUXDATA Mach=\"" + plain.apply(other) + "\"\n" + body(rows, plain, " ", "\n");
            case TECPLOT_BLOCKS ->
                zone + ", DATAPACKING=BLOCK\n"
                        + body(
                                IntStream.range(0, names.size())
                                        .mapToObj(i -> rows.stream()
                                                .mapToDouble(row -> row[i])
                                                .toArray())
                                        .toList(),
                                plain,
                                " ",
                                "\n");
            case WITH_FOOTER ->
                String.join(" ", names) + "\n" + body(rows, plain, " ", "\n") + "L2 error = " + plain.apply(other)
                        + "\n";
            case WITH_LOG_LINES ->
                "Start with mass=" + plain.apply(other) + "\n\n" + String.join(" ", names) + "\n"
                        + body(rows, plain, " ", "\n") + "Done\n";
        };
    }

    boolean holdsOtherNumber() {
        return List.of(LATEX, TECPLOT_POINTS, WITH_FOOTER, WITH_LOG_LINES).contains(this);
    }

    private static String body(List<double[]> rows, DoubleFunction<String> number, String delimiter, String end) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.length)
                        .mapToObj(i -> number.apply(row[i]))
                        .collect(Collectors.joining(delimiter, "", end)))
                .collect(Collectors.joining());
    }
}
