package org.equipoise.verification.io;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a number as programs and papers print it: 1.5e-3, Fortran's 1.5D-03 and 1.5-303, 1.5×10^-3, a Unicode minus,
 * and the many spellings of NaN and infinity. The decimal mark is a point.
 */
public final class NumberText {
    /** A power of ten that is zero as a double. */
    public static final int EXACT = -400;

    private static final int LONGEST = 400;
    private static final String MANTISSA = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))";
    private static final Pattern LETTERED = Pattern.compile(MANTISSA + "(?:[edq]([-+]?\\d{1,4}))?");
    private static final Pattern LETTERLESS = Pattern.compile("([-+]?\\d*+\\.\\d++)([-+]\\d{3})");
    private static final Pattern TIMES_TEN =
            Pattern.compile(MANTISSA + " ?[x×*·⋅] ?10(?:\\^|\\*\\*)[{(]?([-+]?\\d{1,4})[})]?");

    /** Without its sign, the number in brackets would be an uncertainty. */
    private static final Pattern BRACKETED = Pattern.compile("([-+]?\\d++\\.\\d++)\\(([-+]\\d{1,3})\\)");

    private static final Pattern POWER_OF_TEN = Pattern.compile("([-+]?)10\\^[{(]?([-+]?\\d{1,4})[})]?");
    // Fortran fills a field with stars when the value does not fit it.
    private static final Pattern NOT_A_NUMBER =
            Pattern.compile("[-+]?(?:[qs]?nan[qs]?(?:\\(\\w*\\))?|1\\.#(?:ind|qnan|snan)0*(?:e\\+0+)?)|\\*{3,}");
    private static final Pattern INFINITE = Pattern.compile("[-+]?(?:inf|infinity|∞|1\\.#inf0*(?:e\\+0+)?)");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+$");

    private NumberText() {}

    /** The value, or empty if the text is not a number. */
    public static OptionalDouble parse(String text) {
        if (isPlain(text)) {
            return OptionalDouble.of(NumberInput.parseDouble(text, true));
        }
        String folded = fold(text);
        Optional<String> digits = digits(folded);
        if (digits.isPresent()) {
            return OptionalDouble.of(NumberInput.parseDouble(digits.get(), true));
        }
        if (INFINITE.matcher(folded).matches()) {
            return OptionalDouble.of(folded.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return NOT_A_NUMBER.matcher(folded).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    /**
     * The power of ten of the last printed digit of a finite number: -9 for 1.01e-7. Scientific notation prints any
     * small value with its own exponent, so 0.00e+00 stands for exactly zero, and gets {@link #EXACT}.
     */
    public static int lastDigit(String text) {
        String plain = isPlain(text) ? text : digits(fold(text)).orElse("");
        int mark = Math.max(plain.indexOf('e'), plain.indexOf('E'));
        int end = mark < 0 ? plain.length() : mark;
        int point = plain.indexOf('.');
        int decimals = point < 0 ? 0 : end - point - 1;
        if (mark < 0) {
            return -decimals;
        }
        for (int i = 0; i < end; i++) {
            if (plain.charAt(i) > '0') {
                return Integer.parseInt(plain, mark + 1, plain.length(), 10) - decimals;
            }
        }
        return EXACT;
    }

    private static Optional<String> digits(String folded) {
        for (Pattern form : new Pattern[] {LETTERED, LETTERLESS, TIMES_TEN, BRACKETED, POWER_OF_TEN}) {
            Matcher parts = form.matcher(folded);
            if (parts.matches()) {
                String mantissa = parts.group(1) + (form.equals(POWER_OF_TEN) ? "1" : "");
                return Optional.of(parts.group(2) == null ? mantissa : mantissa + "e" + parts.group(2));
            }
        }
        return Optional.empty();
    }

    private static String fold(String text) {
        if (text.length() > LONGEST) {
            return "";
        }
        String folded = text.strip().toLowerCase(Locale.ROOT);
        if (folded.chars().allMatch(c -> c < 128)) {
            return folded;
        }
        folded = SUPERSCRIPT.matcher(folded).replaceFirst("^$0");
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < folded.length(); i++) {
            int at = "−–‐‑﹣－⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(folded.charAt(i));
            plain.append(at < 0 ? folded.charAt(i) : "-------+0123456789".charAt(at));
        }
        return plain.toString();
    }

    /** The common form, recognized without a regular expression since data files hold millions of them. */
    private static boolean isPlain(String text) {
        int end = text.length();
        int start = skipSign(text, 0);
        int at = skipDigits(text, start);
        int digits = at - start;
        if (at < end && text.charAt(at) == '.') {
            int fraction = at + 1;
            at = skipDigits(text, fraction);
            digits += at - fraction;
        }
        if (at < end && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = skipSign(text, at + 1);
            at = skipDigits(text, exponent);
            if (at == exponent || at - exponent > 4) {
                return false;
            }
        }
        return digits > 0 && at == end && end <= LONGEST;
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
