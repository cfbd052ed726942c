package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.equipoise.verification.io.BadInputException;

/** One line of a file, numbered from 1. */
record FileLine(String text, int number) {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final Pattern RULE = Pattern.compile("[-=_+|:~\\s\\u2500-\\u257F]{3,}+|```\\w*+\\s*+");

    /** Without the codes that colour a terminal's text. */
    FileLine {
        text = text.indexOf('\033') < 0 ? text : COLOUR.matcher(text).replaceAll("");
    }

    /** Also true of a row of empty cells or bare brackets, of a rule drawn with dashes, and of the fence around pasted code. */
    boolean isBlank() {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Fields.isSpace(c) && ",;\"()[]".indexOf(c) < 0) {
                return !Character.isLetterOrDigit(c) && RULE.matcher(text).matches();
            }
        }
        return true;
    }

    boolean isComment() {
        int at = 0;
        while (at < text.length() && Fields.isSpace(text.charAt(at))) {
            at++;
        }
        if (text.startsWith("#", at)) {
            return !SPREADSHEET_ERROR.matcher(text).region(at, text.length()).lookingAt();
        }
        return text.startsWith("%", at) || text.startsWith("!", at) || text.startsWith("//", at);
    }

    /** The text without its comment marks. */
    String content() {
        return isComment() ? text.strip().replaceFirst("^[#%!/]++", "") : text;
    }

    static BadInputException error(Path file, int number, String message) {
        return new BadInputException(file + ":" + number + ": " + message);
    }

    static String quote(String text) {
        String stripped = text.strip();
        return "'" + (stripped.length() > 50 ? stripped.substring(0, 47) + "..." : stripped) + "'";
    }
}
