package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;

/** How a file writes its numbers. Thousands may be grouped only once the decimal mark is known. */
public enum NumberStyle {
    UNKNOWN,
    POINT,
    COMMA;

    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,6}(?:,\\d*)?");
    private static final Pattern SPACE_GROUPS =
            Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:['’\\u00A0\\u2009\\u202F]\\d{3}){1,6}(?:[.,]\\d*)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^.,]*\\d,\\d[^.,]*");
    private static final Set<String> BLANKS = Set.of("", "-", "--", "---", "–", "—", "−", "n/a", "na", "#n/a");

    /** The cell as {@link NumberText} reads it, if it is a number. */
    String plain(String cell) {
        if (this != COMMA && isAscii(cell)) {
            return cell;
        }
        String text = SPACE_GROUPS.matcher(cell).matches() ? cell.replaceAll("['’\\u00A0\\u2009\\u202F]", "") : cell;
        if (this == COMMA && text.indexOf('.') >= 0) {
            return POINT_GROUPS.matcher(text).matches() ? text.replace(".", "").replace(',', '.') : "";
        }
        if (this == COMMA) {
            return text.endsWith(",") ? "" : text.replace(',', '.');
        }
        return this == POINT && COMMA_GROUPS.matcher(text).matches() ? text.replace(",", "") : text;
    }

    private static boolean isAscii(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) == ',' || cell.charAt(i) == '\'' || cell.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    boolean isNumber(String cell) {
        return NumberText.parse(plain(cell)).isPresent();
    }

    /** Whether the cell is a number with either decimal mark. */
    static boolean couldBeNumber(String cell) {
        return POINT.isNumber(cell) || (cell.indexOf(',') >= 0 && COMMA.isNumber(cell));
    }

    /** Whether the cell says that there is no value. */
    static boolean isBlank(String cell) {
        return cell.length() <= 4 && BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Cells that stand on one line of a file. */
    record RawRow(List<String> cells, int line) {}

    /** Decides from the cells that only one mark can explain, and refuses to guess at 1,234 without them. */
    static NumberStyle of(Path file, List<RawRow> rows, Delimiter delimiter, ReadOptions options) {
        if (options.decimal() != null) {
            return options.decimal();
        }
        // The first cell of each kind: 0 needs a decimal point, and 1 a decimal comma. Kinds 2 (1.234) and 3 (1,234)
        // can be read either way.
        RawRow[] first = new RawRow[4];
        for (RawRow row : rows) {
            for (String cell : row.cells) {
                boolean point = POINT.isNumber(cell);
                boolean comma = COMMA.isNumber(cell);
                boolean unclearComma = comma && DECIMAL_COMMA.matcher(cell).matches();
                int kind = point != comma ? (point ? 0 : 1) : unclearComma ? 3 : point && cell.contains(".") ? 2 : -1;
                if (kind >= 0 && first[kind] == null) {
                    first[kind] = new RawRow(List.of(cell), row.line);
                }
            }
        }
        if (first[0] != null && first[1] != null) {
            throw FileLine.error(
                    file,
                    first[1].line,
                    FileLine.quote(first[1].cells.get(0)) + " has a decimal comma, but "
                            + FileLine.quote(first[0].cells.get(0)) + " on line " + first[0].line
                            + " has a point; use one mark, or say which with --decimal");
        }
        if (first[0] != null || first[1] != null) {
            return first[0] != null ? POINT : COMMA;
        }
        if (first[3] == null) {
            return UNKNOWN;
        }
        if (delimiter == Delimiter.SEMICOLON && first[2] == null) {
            return COMMA;
        }
        if (delimiter == Delimiter.COMMA && first[2] != null) {
            return POINT;
        }
        throw FileLine.error(
                file,
                first[3].line,
                "the comma in " + FileLine.quote(first[3].cells.get(0))
                        + " could be a decimal mark or group thousands; say --decimal comma or --decimal point");
    }
}
