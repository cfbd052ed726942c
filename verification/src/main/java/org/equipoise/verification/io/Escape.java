package org.equipoise.verification.io;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Keeps text from users as text in each output format. */
public final class Escape {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?%?|-Infinity");

    private Escape() {}

    /** For element content and quoted attributes in HTML, XML and SVG. */
    public static String xml(String text) {
        return map(terminal(text), c -> switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> Character.toString(c);
        });
    }

    /**
     * For text that a page shows as HTML in one place and as it is in another, so that entities will not do. An
     * invisible word joiner keeps each tag and entity from being one.
     */
    public static String inert(String text) {
        return terminal(text).replaceAll("<(?=[A-Za-z/!?])|&(?=[A-Za-z#])", "$0\u2060");
    }

    /** For running text, headings and table cells. The result is one line. */
    public static String markdown(String text) {
        return map(line(text), c -> switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\\', '`', '*', '_', '[', ']', '|', '#', '~', '$', '@' -> "\\" + (char) c;
            default -> Character.toString(c);
        });
    }

    /** One field. Text that a spreadsheet would run as a formula gets a leading apostrophe; numbers are left alone. */
    public static String csv(String text) {
        String field = line(text);
        String start = field.stripLeading();
        if (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !isNumber(start)) {
            field = "'" + field;
        }
        boolean quoted = field.chars().anyMatch(c -> c == ',' || c == ';' || c == '"') || field.startsWith("#");
        return quoted ? '"' + field.replace("\"", "\"\"") + '"' : field;
    }

    /** For text mode. The result is one line. */
    public static String latex(String text) {
        return map(line(text), c -> switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
            case '[', ']', '*' -> "{" + (char) c + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> Character.toString(c);
        });
    }

    /** Spells out the characters that could drive a terminal or reorder its text. Line feeds and tabs stay. */
    public static String terminal(String text) {
        return map(text, c -> isUnsafe(c) ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c));
    }

    /** As {@link #terminal}, on one line. */
    public static String line(String text) {
        return terminal(text.replace('\n', ' ').replace('\t', ' '));
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    private static boolean isUnsafe(int c) {
        return (Character.isISOControl(c) && c != '\n' && c != '\t')
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    private static String map(String text, IntFunction<String> replacement) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> out.append(replacement.apply(c)));
        return out.toString();
    }
}
