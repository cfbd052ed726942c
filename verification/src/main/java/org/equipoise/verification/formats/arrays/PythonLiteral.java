package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the header of a NumPy file into maps, lists, strings and longs. Nothing in it is evaluated. */
final class PythonLiteral {
    private static final int DEEPEST = 16;
    private static final Pattern WORD = Pattern.compile("True|False|None|(\\d{1,18})L?");

    private final String text;
    private int at;

    private PythonLiteral(String text) {
        this.text = text;
    }

    static Object parse(String text) {
        PythonLiteral parser = new PythonLiteral(text);
        Object value = parser.value(0);
        if (!text.substring(parser.at).isBlank()) {
            throw malformed();
        }
        return value;
    }

    static Refusal malformed() {
        return Refusal.damaged("the header of an array cannot be understood");
    }

    private Object value(int depth) {
        if (depth > DEEPEST) {
            throw malformed();
        }
        if (accept('{')) {
            Map<Object, Object> entries = new HashMap<>();
            items('}', () -> {
                Object key = value(depth + 1);
                expect(':');
                entries.put(key, value(depth + 1));
            });
            return entries;
        }
        if (accept('(') || accept('[')) {
            List<Object> items = new ArrayList<>();
            items(text.charAt(at - 1) == '(' ? ')' : ']', () -> items.add(value(depth + 1)));
            return items;
        }
        // Python 2 marked some strings with a u.
        accept('u');
        if (accept('\'') || accept('"')) {
            return string(text.charAt(at - 1));
        }
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw malformed();
        }
        at = word.end();
        return word.group(1) == null ? word.group() : (Object) Long.parseLong(word.group(1));
    }

    private void items(char close, Runnable item) {
        while (!accept(close)) {
            item.run();
            if (!accept(',')) {
                expect(close);
                return;
            }
        }
    }

    private String string(char quote) {
        StringBuilder string = new StringBuilder();
        while (at < text.length() && text.charAt(at) != quote) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at++;
            }
            string.append(text.charAt(at++));
        }
        expect(quote);
        return string.toString();
    }

    private void expect(char symbol) {
        if (!accept(symbol)) {
            throw malformed();
        }
    }

    private boolean accept(char symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }
}
