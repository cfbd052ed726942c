package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.io.NumberText;

/**
 * Text taken apart into its words and its numbers. Digits that belong to a name, as in L2 or weno5, are words. Dates
 * and times of day are left out, since no two runs share them.
 *
 * @param wording the text in lower case, with # for each number and no marks of layout
 */
public record Phrase(String wording, List<Quantity> numbers) {
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+\\.?";
    private static final String CLOCK = "\\d\\d?:\\d\\d:\\d\\d(?:\\.\\d++)?";
    private static final Pattern DATE = Pattern.compile("\\b(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+,? ++)?(?:"
            + "\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?[ -]" + MONTH + "[ -]\\d{4}|"
            + MONTH + " ++\\d\\d?,?(?: " + CLOCK + "(?: [a-z]{3,4})?)? \\d{4})"
            + "(?:(?:t|,? ++(?:at )?)\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d++)?)?(?:z|[-+]\\d\\d:?\\d\\d)?)?\\b|\\b"
            + CLOCK);
    private static final Pattern NUMBER = Pattern.compile("(?:(?<![\\p{L}\\d_^])[-+−]?|(?<=\\d)[-−]|(?<=\\dx))"
            + "(?:\\d*+\\.\\d++[-+]\\d{3}(?![\\d.])|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][-+−]?\\d{1,4})?)"
            + "|(?<![\\p{L}\\d_])[-+]?(?:nan|infinity|inf)(?![\\p{L}\\d_])|(?<=[=:] {0,9})\\*{3,}+");
    private static final Pattern NORM_NAME = Pattern.compile("\\bl[ -]inf");
    private static final Pattern LAYOUT = Pattern.compile("[\\s,;:=|\"'()\\[\\]]++");

    /** One number, and the words between it and the number before. */
    public record Quantity(String label, String printed, double value) {
        /** The power of ten of the last printed digit. A whole number is a count, and so is exact. */
        public int lastDigit() {
            return Double.isFinite(value) && !isWhole() ? NumberText.lastDigit(printed) : NumberText.EXACT;
        }

        public boolean isWhole() {
            return printed.chars().skip(1).allMatch(Character::isDigit);
        }
    }

    public static Phrase of(String text) {
        return ofCell(DATE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "));
    }

    /** In a table, a date is data like any other. */
    public static Phrase ofCell(String text) {
        String plain = NORM_NAME.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("linf");
        List<Quantity> numbers = new ArrayList<>();
        StringBuilder wording = new StringBuilder();
        int end = 0;
        for (Matcher found = NUMBER.matcher(plain); found.find(); end = found.end()) {
            String label = words(plain.substring(end, found.start()));
            numbers.add(new Quantity(
                    label, found.group(), NumberText.parse(found.group()).orElse(Double.NaN)));
            wording.append(label).append(" # ");
        }
        return new Phrase(words(wording + plain.substring(end)), List.copyOf(numbers));
    }

    private static String words(String text) {
        return LAYOUT.matcher(text).replaceAll(" ").strip();
    }

    public boolean isFinite() {
        return numbers.stream().allMatch(number -> Double.isFinite(number.value()));
    }

    /** The words before the first number, or else all of them, by which a user names the line. */
    public String name() {
        return numbers.isEmpty() || numbers.get(0).label().isEmpty()
                ? words(wording.replace("#", ""))
                : numbers.get(0).label();
    }

    /** Whether {@code words} open with the whole words of {@code name}. */
    public static boolean opensWith(String words, String name) {
        String wanted = words(name.toLowerCase(Locale.ROOT));
        return !wanted.isEmpty() && (words + " ").startsWith(wanted + " ");
    }
}
