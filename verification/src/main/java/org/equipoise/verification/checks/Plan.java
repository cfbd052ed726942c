package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.Predicate;

/** The checks to evaluate, in the order in which they are reported. */
public record Plan(List<PlannedCheck> checks) {
    public Plan {
        checks = List.copyOf(checks);
    }

    public Plan where(Predicate<PlannedCheck> wanted) {
        return new Plan(checks.stream().filter(wanted).toList());
    }

    public List<String> ids() {
        return checks.stream().map(PlannedCheck::id).toList();
    }

    public Plan inTier(Tier tier) {
        return where(check -> tier.includes(check.info().tier()));
    }

    /**
     * The check with exactly this id, or else those whose id matches, whole or up to a slash. {@code *} stands for any
     * text, slashes included, and {@code ?} for one character.
     */
    public Plan matching(String glob) {
        Predicate<String> selected = selector(glob, ids());
        return where(check -> selected.test(check.id()));
    }

    /** Which of these ids {@link #matching} would select. */
    public static Predicate<String> selector(String glob, List<String> ids) {
        String below = glob.endsWith("/") ? glob + "*" : glob + "/*";
        return ids.contains(glob) ? glob::equals : id -> matches(glob, id) || matches(below, id);
    }

    /** Backtracks to the last star only, so that no pattern takes long. */
    private static boolean matches(String glob, String id) {
        int g = 0;
        int i = 0;
        int star = -1;
        int resume = 0;
        while (i < id.length()) {
            if (g < glob.length() && glob.charAt(g) == '*') {
                star = g++;
                resume = i;
            } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == id.charAt(i))) {
                g++;
                i++;
            } else if (star >= 0) {
                g = star + 1;
                i = ++resume;
            } else {
                return false;
            }
        }
        return glob.substring(g).chars().allMatch(character -> character == '*');
    }
}
