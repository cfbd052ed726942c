package org.equipoise.verification.reports;

import java.util.List;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Escape;

/** What {@code verify} prints: the published numbers beside ours, the counts, and last the failures. */
final class TerminalSummary {
    /** Up to this many checks are each given a line; someone who selects so few wants to see their numbers. */
    private static final int FEW = 20;

    private TerminalSummary() {}

    static String of(List<Outcome> outcomes) {
        Tally tally = new Tally(outcomes);
        StringBuilder out = new StringBuilder();
        PublishedComparison.byTable(outcomes)
                .forEach((title, cells) -> out.append(Escape.line(title))
                        .append('\n')
                        .append(PublishedComparison.table(cells).terminal())
                        .append('\n'));
        if (outcomes.size() > FEW) {
            out.append(tally.bySuite().terminal()).append('\n');
        }
        for (Outcome outcome : outcomes) {
            boolean wanted = outcomes.size() <= FEW || outcome.category() == Category.CHOICE;
            if (outcome.status() == Status.DIFFERS || (outcome.status() == Status.PASSED && wanted)) {
                out.append(outcome.status() + " " + Escape.line(outcome.id()) + "\n"
                        + indented(outcome.finding().message()));
            }
        }

        for (Outcome outcome : tally.failures()) {
            out.append(outcome.status().name() + " " + Escape.line(outcome.id()) + " (" + outcome.category() + ")\n")
                    .append(indented(outcome.explanation()));
        }
        return out.toString().stripTrailing() + "\n\n" + tally + "\n";
    }

    private static String indented(String text) {
        return Escape.terminal(text).indent(4);
    }
}
