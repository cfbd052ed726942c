package org.equipoise.verification.formats;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a cell of LaTeX into plain text: {@code $\mathbf{1.5 \times 10^{-3}}$} becomes 1.5×10^-3. */
final class LatexText {
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++|.)");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\{([^{}]*+)}\\{([^{}]*+)}");

    /** Commands that print nothing, with how many arguments go with them. */
    private static final Map<String, Integer> SILENT = Map.ofEntries(
            Map.entry("multicolumn", 2),
            Map.entry("multirow", 2),
            Map.entry("rule", 2),
            Map.entry("cline", 1),
            Map.entry("cmidrule", 1),
            Map.entry("hhline", 1),
            Map.entry("noalign", 1),
            Map.entry("rowcolor", 1),
            Map.entry("cellcolor", 1),
            Map.entry("textcolor", 1),
            Map.entry("color", 1),
            Map.entry("phantom", 1),
            Map.entry("hphantom", 1),
            Map.entry("hspace", 1),
            Map.entry("vspace", 1),
            Map.entry("label", 1),
            Map.entry("caption", 1),
            Map.entry("footnote", 1),
            Map.entry("tnote", 1));

    private static final Pattern STYLE =
            Pattern.compile("(math|text)(bf|rm|it|sf|tt|sc|cal|normal)?|bf|rm|it|em|emph|bm"
                    + "|boldsymbol|bfseries|underline|mbox|num|hline|(top|mid|bottom)rule|addlinespace|left|right|q?quad"
                    + "|small|centering|displaystyle|[,;:!()]");

    private LatexText() {}

    static String plain(String cell) {
        StringBuilder plain = new StringBuilder();
        String rest = FRACTION.matcher(cell).replaceAll("$1/$2");
        for (Matcher command = COMMAND.matcher(rest); command.find(); command = COMMAND.matcher(rest)) {
            plain.append(withoutMarkup(rest.substring(0, command.start())));
            String name = command.group(1);
            rest = rest.substring(command.end());
            if (SILENT.containsKey(name) || name.endsWith("rule") || name.equals("addlinespace")) {
                rest = afterArguments(rest, SILENT.getOrDefault(name, 0));
            } else if (!STYLE.matcher(name).matches()) {
                plain.append(
                        switch (name) {
                            case "times", "cdot" -> "×";
                            case "textendash", "textemdash", "textminus" -> "-";
                            default -> name;
                        });
            }
        }
        String text = plain.append(withoutMarkup(rest))
                .toString()
                .replaceAll("[\\s\\u00A0]++", " ")
                .strip();
        // Math mode ignores spaces, so "1.5 e - 3" is a number; "1 2" is left as it is.
        String tight = text.replaceAll("(?<!\\d) | (?!\\d)", "");
        return NumberStyle.couldBeNumber(tight) ? tight : text;
    }

    private static String withoutMarkup(String text) {
        return text.replaceAll("[${}]", "").replace('~', ' ');
    }

    /** The text after {@code count} arguments in braces, and any optional ones in brackets before them. */
    static String afterArguments(String text, int count) {
        String rest = text;
        for (int argument = 0; argument < Math.max(1, count); argument++) {
            rest = rest.replaceFirst("^\\s*+(\\[[^]]*+]|\\([lr]{1,2}\\)){1,2}", "");
            rest = argument < count ? afterGroup(rest.stripLeading()) : rest;
        }
        return rest;
    }

    private static String afterGroup(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth <= 0) {
                return text.substring(i + 1);
            }
        }
        return "";
    }
}
