package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;

/** How the checks of one question ended. */
public record Answer(Question question, List<Outcome> checks) {
    public Mark mark() {
        return checks.stream().map(Mark::of).max(Comparator.naturalOrder()).orElse(Mark.PLAIN);
    }

    public long count(Mark mark) {
        return checks.stream().filter(check -> Mark.of(check) == mark).count();
    }

    /** Such as "All 40 checks held", or "Of 40 checks, 2 failed and 38 held". */
    public String sentence() {
        if (mark() == Mark.HELD) {
            return checks.size() == 1 ? "The one check held" : "All " + checks.size() + " checks held";
        }
        List<String> parts = new ArrayList<>();
        add(parts, Mark.FAILED, "failed");
        add(parts, Mark.HELD, "held");
        add(parts, Mark.MOVED, "held but for their baselines");
        add(parts, Mark.DIFFERS, count(Mark.DIFFERS) == 1 ? "is known to differ" : "are known to differ");
        String last = parts.remove(parts.size() - 1);
        return "Of " + checks(checks.size()) + ", " + (parts.isEmpty() ? "" : String.join(", ", parts) + " and ")
                + last;
    }

    private void add(List<String> parts, Mark mark, String words) {
        if (count(mark) > 0) {
            parts.add(count(mark) + " " + words);
        }
    }

    static String checks(long count) {
        return count + (count == 1 ? " check" : " checks");
    }
}
