package org.equipoise.verification.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** The known name nearest to {@code given}, if any is near enough to be a slip. Ties go alphabetically. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        return known.stream()
                .filter(name -> distance(given, name) < Integer.MAX_VALUE)
                .min(Comparator.<String>comparingInt(name -> distance(given, name))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The end of a message: "did you mean 'cells'?", or else "choose from: a, b, c". */
    public static String hint(String given, Collection<String> known) {
        return nearest(given, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "choose from: "
                        + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                        + (known.size() > MOST_LISTED ? ", ..." : ""));
    }

    private static int distance(String given, String name) {
        String typed = given.toLowerCase(Locale.ROOT);
        String candidate = name.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, Math.min(typed.length(), candidate.length()) / 3);
        int edits = new DamerauLevenshteinDistance(allowed).apply(typed, candidate);
        if (edits >= 0 && edits < Math.max(typed.length(), candidate.length())) {
            return edits;
        }
        boolean partOfOther = Math.min(typed.length(), candidate.length()) >= 3
                && (candidate.contains(typed) || typed.contains(candidate));
        return partOfOther ? Math.abs(typed.length() - candidate.length()) : Integer.MAX_VALUE;
    }
}
