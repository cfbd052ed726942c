package org.equipoise.verification.reports.screen;

import java.util.Optional;
import java.util.regex.Pattern;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;

/** What a check found, in one plain sentence. */
public final class Lead {
    private static final int LONGEST = 300;
    private static final Pattern END = Pattern.compile("(?<!\\b(?:e\\.g|i\\.e|al|Fig|Eq))\\. |\\n");

    private Lead() {}

    public static String of(Outcome outcome) {
        Optional<Highlight> worst = outcome.finding().worstHighlight();
        if (outcome.status() == Status.PASSED && outcome.check().question() == Question.BALANCE && worst.isPresent()) {
            Highlight drift = worst.get();
            return drift.scheme() + " keeps the steady state: "
                    + (drift.value() == 0
                            ? "no cell moves at all."
                            : "no cell drifts by more than " + Scores.spell(drift) + " ε of its size.");
        }
        String message = outcome.finding().message().strip();
        // A fault's second sentence has the input that shows it.
        String first = Causes.findsFault(outcome) ? message.split("\n", 2)[0] : END.split(message, 2)[0];
        return first.isEmpty() || first.endsWith(".") ? cut(first, LONGEST) : cut(first + ".", LONGEST);
    }

    /** The text, or its start if it has more characters than this. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
    }
}
