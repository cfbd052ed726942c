package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/** Splits a line into trimmed, unquoted fields. */
final class Fields {
    private static final Pattern EMPHASIS = Pattern.compile("(?<![^|\\s])(\\*\\*|`)([^*`|]++)\\1");
    private static final Pattern MATH = Pattern.compile("\\$[-+]?\\d[^$|]*+\\$");
    private static final Pattern GLUED = Pattern.compile("-\\d*+\\.\\d");

    /** A mesh such as 16 x 16 that opens a row is one field. A header that opens with "1 x" numbers its names. */
    private static final Pattern SPACED_MESH =
            Pattern.compile("^\\h*+(?!1\\h)\\d++(?:\\h++[x×]\\h++\\d++){1,2}(?=\\h)");

    private Fields() {}

    static List<String> split(String line, Delimiter delimiter) {
        String text = withoutTrailingComment(line);
        if (delimiter == Delimiter.BAR) {
            text = text.strip().replaceAll("^\\||\\|$", "");
            text = EMPHASIS.matcher(text).replaceAll("$2");
            text = MATH.matcher(text).replaceAll(math -> Matcher.quoteReplacement(LatexText.plain(math.group())));
        }
        return delimiter == Delimiter.SPACE ? atSpaces(withMeshJoined(text)) : at(text, delimiter.symbol);
    }

    private static String withMeshJoined(String line) {
        return line.indexOf('x') < 0 && line.indexOf('×') < 0
                ? line
                : SPACED_MESH.matcher(line).replaceFirst(mesh -> mesh.group().replaceAll("\\h", ""));
    }

    /** Whether a quoted cell goes on in the next line, as one with a line break does. */
    static boolean endsInsideQuotes(FileLine line, Delimiter delimiter) {
        String text = line.text();
        if (text.indexOf('"') < 0 || line.isComment()) {
            return false;
        }
        int start = 0;
        do {
            int closed = afterQuotes(text, start);
            if (closed == start && text.startsWith("\"", start)) {
                return true;
            }
            start = text.indexOf(delimiter.symbol, closed) + 1;
        } while (start > 0);
        return false;
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B));
    }

    private static String withoutTrailingComment(String line) {
        int mark = line.indexOf('#') < 0 ? line.indexOf('!') : line.indexOf('#');
        if (mark < 2 || !isSpace(line.charAt(mark - 1)) || line.lastIndexOf('"', mark) >= 0) {
            return line;
        }
        String before = line.substring(0, mark).stripTrailing();
        boolean afterNumber = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
        return afterNumber && new FileLine(line.substring(mark), 0).isComment() ? before : line;
    }

    private static List<String> at(String line, char delimiter) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        while (start <= line.length()) {
            while (start < line.length() && line.charAt(start) != delimiter && isSpace(line.charAt(start))) {
                start++;
            }
            int end = line.indexOf(delimiter, afterQuotes(line, start));
            end = end < 0 ? line.length() : end;
            fields.add(unquote(line, start, end));
            start = end + 1;
        }
        return fields;
    }

    private static List<String> atSpaces(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        while (start < line.length()) {
            if (isSpace(line.charAt(start))) {
                start++;
                continue;
            }
            int end = Math.max(start + 1, afterQuotes(line, start));
            while (end < line.length() && !isSpace(line.charAt(end)) && !startsGluedNumber(line, end)) {
                end++;
            }
            fields.add(unquote(line, start, end));
            start = end;
        }
        return fields;
    }

    /** Fortran's fixed-width fields leave no space before a minus sign: 1.50E+00-2.50E+00. */
    private static boolean startsGluedNumber(String line, int at) {
        return line.charAt(at) == '-'
                && Character.isDigit(line.charAt(at - 1))
                && GLUED.matcher(line).region(at, line.length()).lookingAt();
    }

    /** The position after the quoted text that opens at {@code start}, or {@code start} if there is none. */
    private static int afterQuotes(String line, int start) {
        if (!line.startsWith("\"", start)) {
            return start;
        }
        int close = line.indexOf('"', start + 1);
        while (close >= 0 && line.startsWith("\"\"", close)) {
            close = line.indexOf('"', close + 2);
        }
        return close < 0 ? start : close + 1;
    }

    private static String unquote(String line, int start, int end) {
        int last = end;
        while (last > start && isSpace(line.charAt(last - 1))) {
            last--;
        }
        char first = last - start >= 2 ? line.charAt(start) : ' ';
        if ((first == '"' || first == '\'') && line.charAt(last - 1) == first) {
            return line.substring(start + 1, last - 1).replace("\"\"", "\"").strip();
        }
        return line.substring(start, last);
    }
}
