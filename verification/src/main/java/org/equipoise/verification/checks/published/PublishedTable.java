package org.equipoise.verification.checks.published;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.io.TextFiles;

/**
 * A table as it was printed: a header, and rows that are named by their first cell.
 *
 * @param title the comment that opens the file, or else its caption, or else its name
 */
public record PublishedTable(String file, String title, List<String> header, List<List<String>> rows) {
    private static final Pattern TITLE =
            Pattern.compile("\\A[\\s\"]*+[#%]++([^\\n]*+)|\\\\caption\\{((?:[^{}]|\\{[^{}]*+})*+)}");

    /** From CSV or a LaTeX {@code tabular}, in any form that {@link DataFile} reads. */
    public static PublishedTable read(Path path) {
        String file = String.valueOf(path.getFileName());
        Matcher title = TITLE.matcher(TextFiles.read(path, TextFiles.CASE_FILE_LIMIT));
        DataTable table = only(path);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : table.columns()) {
                cells.add(column.text(row));
            }
            // A name that spans several rows is printed once.
            if (row > 0 && cells.get(0).isEmpty()) {
                cells.set(0, rows.get(row - 1).get(0));
            }
            rows.add(List.copyOf(cells));
        }
        String found = title.find() ? title.group(title.group(1) != null ? 1 : 2) : "";
        String tidy =
                found.replaceAll("\\s++", " ").replaceFirst("[,;\" ]++$", "").strip();
        return new PublishedTable(file, tidy.isEmpty() ? file : tidy, table.names(), rows);
    }

    private static DataTable only(Path path) {
        List<DataTable> tables;
        try {
            tables = DataFile.read(path, ReadOptions.PUBLISHED).tables();
        } catch (BadInputException e) {
            // The reader's advice names flags of order and compare, which a case file does not have.
            throw new BadInputException(
                    String.valueOf(e.getMessage())
                            .replaceFirst(
                                    "; [^;]* --(decimal|delimiter|skip)[^;]*$",
                                    "; write a header and whole rows, with decimal points and no marks between thousands"),
                    e);
        }
        if (tables.size() > 1) {
            throw tables.get(1).error(0, "a second table starts here; keep one in each file");
        }
        return tables.get(0);
    }

    /** Each row's first cell; where those repeat, its first two, as in "minmod, 64". */
    public List<String> rowNames() {
        List<String> firsts = rows.stream().map(row -> row.get(0)).toList();
        return header.size() < 3 || firsts.stream().distinct().count() == firsts.size()
                ? firsts
                : rows.stream().map(row -> row.get(0) + ", " + row.get(1)).toList();
    }

    /** The text of one cell. A column may also be given by its number from 1. A missing or repeated name is refused. */
    public String cell(String row, String column) {
        Published.Place place = place(row, column);
        return place.lines().get(place.line()).get(place.column());
    }

    Published.Place place(String row, String column) {
        boolean numbered = !header.contains(column)
                && column.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(column) <= header.size();
        int index = numbered ? Integer.parseInt(column) - 1 : only("column", column, header);
        return new Published.Place(
                Stream.concat(Stream.of(header), rows.stream()).toList(), 1 + only("row", row, rowNames()), index);
    }

    private int only(String what, String name, List<String> names) {
        List<UnaryOperator<String>> spellings = List.of(UnaryOperator.identity(), PublishedTable::loosely);
        for (UnaryOperator<String> spelling : spellings) {
            int[] found = IntStream.range(0, names.size())
                    .filter(i -> spelling.apply(names.get(i)).equals(spelling.apply(name)))
                    .toArray();
            if (found.length > 1) {
                throw new BadInputException(file + " has more than one " + what + " '" + name + "'; "
                        + (what.equals("row") ? "rename one" : "give its number, such as \"" + (found[0] + 1) + "\""));
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        throw new BadInputException(file + " has no " + what + " '" + name + "'; " + Suggestions.hint(name, names));
    }

    /** Without case, spaces and LaTeX's marks. Signs and points stay, since rows are often named by numbers. */
    private static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\u00A0_\\\\{}$^]", "")
                .replace('−', '-');
    }
}
