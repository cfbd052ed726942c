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

/**
 * Columns of equal length, and all else that the file says about them. In a text file each row remembers its line. Only
 * a file of nothing but remarks has a table with no rows.
 */
public final class DataTable {
    /** The shape of a table whose one row stands for every cell of a mesh. */
    static final List<Integer> UNIFORM = List.of(0);

    private static final int TOP_ROWS = 1000;

    private final Path file;
    private final String title;
    private final List<Column> columns;
    private final int[] lines;
    private final TableFacts facts;
    // These are asked for once for each column, and so are worked out only the first time.
    private @Nullable ColumnNames byName;
    private int mostDigitsNearTop = -1;

    DataTable(Path file, String title, List<Column> columns, int[] lines) {
        this(file, title, columns, lines, TableFacts.NONE);
    }

    /** A table of a binary file, whose rows have no lines. */
    DataTable(Path file, String title, List<Column> columns, TableFacts facts) {
        this(file, title, columns, new int[0], facts);
    }

    private DataTable(Path file, String title, List<Column> columns, int[] lines, TableFacts facts) {
        this.facts = facts;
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
        return columns.isEmpty() ? 0 : columns.get(0).values().length;
    }

    /** 0 in a binary file. */
    public int line(int row) {
        return lines.length == 0 ? 0 : lines[row];
    }

    /** "file:line", or in a binary file only its name. */
    public String place(int row) {
        return lines.length == 0 ? file.toString() : file + ":" + lines[row];
    }

    /** The time that the file gives for the first row. */
    public Optional<TimeStamp> time() {
        return facts.times().stream().findFirst();
    }

    /** One time for each snapshot, where a table holds several. */
    public List<TimeStamp> times() {
        return facts.times();
    }

    /** The number of points in each direction; empty unless the format states it. */
    public List<Integer> shape() {
        return facts.shape();
    }

    /** The length, area or volume of each row's cell, if the format states it. */
    public Optional<double[]> cellSizes() {
        return facts.cellSizes().stream().findFirst().map(Column::values);
    }

    /** The lines that are neither rows, headers nor comments. */
    public List<Remark> remarks() {
        return facts.remarks();
    }

    /** Refuses a table that has no rows, or that could not be read. */
    public DataTable requireRows() {
        if (!isReadable()) {
            throw new BadInputException(file + ": " + FileLine.quote(title) + " cannot be read: " + facts.trouble()
                    + "; leave it out with --ignore or --zone");
        }
        if (rows() == 0) {
            throw noRows(file);
        }
        return this;
    }

    /** A part of a file that cannot be read. It is an error only once it is used. */
    static DataTable unreadable(Path file, String title, String reason) {
        return new DataTable(file, title, List.of(), TableFacts.NONE.withTrouble(reason));
    }

    public boolean isReadable() {
        return rows() > 0 || facts.trouble().isEmpty();
    }

    static BadInputException noRows(Path file) {
        return new BadInputException(
                file + ": no rows of numbers found; if there are some, say what parts them with --delimiter");
    }

    TableFacts facts() {
        return facts;
    }

    public BadInputException error(int row, String message) {
        return new BadInputException(place(row) + ": " + message);
    }

    /** The column with this number from 1, or this name. */
    public Column column(String wanted) {
        return numbered(wanted).or(() -> named(wanted)).orElseThrow(() -> {
            List<String> names =
                    names().stream().filter(name -> !name.isEmpty()).toList();
            String cure = names.isEmpty()
                    ? (facts.trouble().isEmpty() ? "the columns have no names" : facts.trouble())
                            + ", so give a number from 1 to " + columns.size()
                    : Suggestions.hint(wanted, names);
            return new BadInputException(file + ": there is no column " + FileLine.quote(wanted) + "; " + cure);
        });
    }

    /** Every column that a user means by this number or name, such as all the components of a vector. */
    public List<Column> every(String wanted) {
        return numbered(wanted).map(List::of).orElseGet(() -> allNamed(wanted));
    }

    /** As {@link #every}, but refuses a name that means no column. */
    public List<Column> columns(String wanted) {
        return has(wanted) ? every(wanted) : List.of(column(wanted));
    }

    public boolean has(String wanted) {
        return !every(wanted).isEmpty();
    }

    private Optional<Column> numbered(String wanted) {
        int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        return number >= 1 && number <= columns.size() ? Optional.of(columns.get(number - 1)) : Optional.empty();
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
        for (int row = 0; !column.holdsOnlyData() && row < rows(); row++) {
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
                lines.length == 0
                        ? lines
                        : Arrays.stream(rows).map(row -> lines[row]).toArray(),
                facts.select(rows));
    }

    /** The runs of rows on adjacent lines. */
    List<DataTable> blocks() {
        List<DataTable> blocks = new ArrayList<>();
        int start = 0;
        for (int row = 1; row <= rows(); row++) {
            if (row == rows() || line(row) > line(row - 1) + 1) {
                blocks.add(block(start, row));
                start = row;
            }
        }
        return blocks;
    }

    /** A block has the last time that is stated above it, and the remarks from the block before to its own end. */
    private DataTable block(int start, int end) {
        if (end - start == rows()) {
            return this;
        }
        DataTable block = select(IntStream.range(start, end).toArray());
        int from = start == 0 ? 0 : line(start - 1);
        int to = end == rows() ? Integer.MAX_VALUE : line(end - 1);
        return block.with(block.facts
                .withTimes(
                        times().stream()
                                .filter(time -> time.line() < line(start))
                                .reduce((earlier, later) -> later)
                                .stream()
                                .toList())
                .withRemarks(remarks().stream()
                        .filter(remark -> remark.line() > from && remark.line() < to)
                        .toList()));
    }

    /** A uniform field with as many rows as the other table has; any other table as it is. */
    public DataTable spreadLike(DataTable other) {
        return shape().equals(UNIFORM) && other.rows() > 0 ? select(new int[other.rows()]) : this;
    }

    /** For a table of errors or values, whose cells may carry a unit or the like. */
    DataTable unwrapped() {
        return new DataTable(
                file, title, columns.stream().map(Column::unwrapped).toList(), lines, facts);
    }

    /** The rows as columns, named by their first cells. A header of numbers is a row too. */
    DataTable turned() {
        List<Column> rest = columns.subList(1, columns.size());
        List<Column> turned = new ArrayList<>();
        if (hasNames()) {
            turned.add(Column.ofTexts(1, names().get(0), names().subList(1, columns.size())));
        }
        for (int row = 0; row < rows(); row++) {
            int at = row;
            List<String> cells = rest.stream().map(column -> column.text(at)).toList();
            turned.add(Column.ofTexts(turned.size() + 1, columns.get(0).text(row), cells));
        }
        int[] places = rest.stream().mapToInt(unused -> line(0)).toArray();
        return new DataTable(file, title, turned, places, facts);
    }

    DataTable withShape(List<Integer> shape) {
        return with(facts.withShape(shape));
    }

    DataTable with(TableFacts known) {
        return new DataTable(file, title, columns, lines, known);
    }

    DataTable with(Column added) {
        List<Column> all = new ArrayList<>(columns);
        all.add(added);
        return new DataTable(file, title, all, lines, facts);
    }
}
