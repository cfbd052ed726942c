package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** Columns of equal length, with at least one row. Each row remembers its line in the file. */
public final class DataTable {
    private static final int TOP_ROWS = 1000;

    private final Path file;
    private final String title;
    private final List<Column> columns;
    private final int[] lines;
    // These are asked for once for each column, and so are worked out only the first time.
    private @Nullable ColumnNames byName;
    private int mostDigitsNearTop = -1;

    DataTable(Path file, String title, List<Column> columns, int[] lines) {
        this.file = file;
        this.title = title;
        this.columns = List.copyOf(columns);
        this.lines = lines;
    }

    public Path file() {
        return file;
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public boolean hasNames() {
        return columns.stream().anyMatch(column -> !column.name().isEmpty());
    }

    public int rows() {
        return lines.length;
    }

    public int line(int row) {
        return lines[row];
    }

    /** "file:line". */
    public String place(int row) {
        return file + ":" + lines[row];
    }

    public BadInputException error(int row, String message) {
        return FileLine.error(file, lines[row], message);
    }

    /** The column with this number from 1, or this name. */
    public Column column(String wanted) {
        if (wanted.matches("\\d{1,9}")) {
            int number = Integer.parseInt(wanted);
            if (number >= 1 && number <= columns.size()) {
                return columns.get(number - 1);
            }
        }
        return named(wanted).orElseThrow(() -> {
            List<String> names =
                    names().stream().filter(name -> !name.isEmpty()).toList();
            String cure = names.isEmpty()
                    ? "the columns have no names, so give a number from 1 to " + columns.size()
                    : Suggestions.hint(wanted, names);
            return new BadInputException(file + ": there is no column " + FileLine.quote(wanted) + "; " + cure);
        });
    }

    /** The column with this name, as written if there is one, and otherwise whatever its case, spacing and unit. */
    public Optional<Column> named(String wanted) {
        List<Column> found = allNamed(wanted);
        if (found.size() > 1) {
            throw new BadInputException(file + ": " + FileLine.quote(wanted) + " could be column "
                    + found.stream().map(column -> "" + column.number()).collect(Collectors.joining(" or "))
                    + "; give its number");
        }
        return found.stream().findFirst();
    }

    public synchronized List<Column> allNamed(String wanted) {
        if (byName == null) {
            byName = new ColumnNames(columns);
        }
        return byName.find(wanted);
    }

    /** The most digits in the first rows of the columns that may drop zeros, which shows how the file was printed. */
    public synchronized int mostDigitsNearTop() {
        if (mostDigitsNearTop < 0) {
            mostDigitsNearTop = columns.stream()
                    .filter(column -> column.notation() == Column.Notation.MAY_DROP_ZEROS)
                    .flatMapToInt(column ->
                            IntStream.range(0, Math.min(rows(), TOP_ROWS)).map(column::digits))
                    .max()
                    .orElse(0);
        }
        return mostDigitsNearTop;
    }

    /** The column's values, where an empty cell is NaN and any other text is an error. */
    public double[] numbers(Column column) {
        for (int row = 0; row < rows(); row++) {
            if (!column.isNumber(row) && !column.isBlank(row)) {
                throw notANumber(column, row);
            }
        }
        return column.values();
    }

    public BadInputException notANumber(Column column, int row) {
        String text = column.text(row);
        String cure = NumberStyle.couldBeNumber(text)
                ? "say which decimal mark the file has with --decimal"
                : "mend it, or start the line with # if it is no row";
        String problem =
                text.isEmpty() ? " is empty; " : " holds " + FileLine.quote(text) + ", which is not a number; ";
        return error(row, column.label() + problem + cure);
    }

    /** The rows in which {@code column} holds this text or number. */
    public DataTable where(Column column, String wanted) {
        double number = NumberText.parse(wanted).orElse(Double.NaN);
        int[] rows = IntStream.range(0, rows())
                .filter(row -> column.isNumber(row)
                        ? column.values()[row] == number
                        : column.text(row).equalsIgnoreCase(wanted))
                .toArray();
        if (rows.length == 0) {
            List<String> present = IntStream.range(0, Math.min(rows(), 1000))
                    .mapToObj(column::text)
                    .distinct()
                    .toList();
            throw new BadInputException(file + ": no row has " + FileLine.quote(wanted) + " in " + column.label() + "; "
                    + Suggestions.hint(wanted, present));
        }
        return select(rows);
    }

    /** These rows, in this order. */
    public DataTable select(int[] rows) {
        return new DataTable(
                file,
                title,
                columns.stream().map(column -> column.select(rows)).toList(),
                Arrays.stream(rows).map(row -> lines[row]).toArray());
    }

    /** The runs of rows on adjacent lines. */
    List<DataTable> blocks() {
        List<DataTable> blocks = new ArrayList<>();
        int start = 0;
        for (int row = 1; row <= rows(); row++) {
            if (row == rows() || lines[row] > lines[row - 1] + 1) {
                blocks.add(select(IntStream.range(start, row).toArray()));
                start = row;
            }
        }
        return blocks;
    }

    DataTable with(Column added) {
        List<Column> all = new ArrayList<>(columns);
        all.add(added);
        return new DataTable(file, title, all, lines);
    }
}
