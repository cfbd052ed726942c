package org.equipoise.verification.io;

import java.util.regex.Pattern;

/** Sorts names by the numbers in them, so that n9 comes before n10. */
public final class NameOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private NameOrder() {}

    /** The name with zeros before its numbers. */
    public static String key(String name) {
        return DIGITS.matcher(name)
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
