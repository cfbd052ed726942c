package org.equipoise.verification.reports;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.reports.screen.Answer;
import org.equipoise.verification.reports.screen.Cause;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.Lead;
import org.equipoise.verification.reports.screen.LinkedTable;
import org.equipoise.verification.reports.screen.Mark;

/** What {@code verify} prints: a short form of the first screen. The failures come last, where the eye is. */
final class TerminalSummary {
    /** Up to this many checks are each given a line; someone who selects so few wants to see their numbers. */
    private static final int FEW = 20;

    private static final int MOST_LISTED = 8;
    private static final int MOST_MOVES = 3;
    private static final int LONGEST_MESSAGE = 2000;

    private TerminalSummary() {}

    static String of(List<Outcome> outcomes, FirstScreen screen) {
        boolean few = outcomes.size() <= FEW;
        StringBuilder out = new StringBuilder();
        outcomes.stream()
                .filter(outcome -> outcome.status() == Status.PASSED)
                .filter(outcome -> few ? outcome.finding().published() == null : outcome.category() == Category.CHOICE)
                .limit(FEW)
                .forEach(outcome -> out.append("passed " + Escape.line(outcome.id()) + "\n"
                        + indented(outcome.finding().message())));
        out.append(out.isEmpty() ? "" : "\n");
        out.append(digest(
                "Balance: the worst drift in epsilons (the standard scheme's)",
                screen.balance().digest()));
        out.append(digest(
                "Orders: the observed one that lies furthest from the design",
                screen.orders().digest()));
        if (few) {
            screen.tables().forEach(table -> out.append(digest(table.title() + ": ours (printed)", checked(table))));
        }
        for (Answer answer : screen.answers()) {
            String sentence = Escape.line(answer.sentence());
            out.append(answer.question().title() + ": " + Character.toLowerCase(sentence.charAt(0))
                    + sentence.substring(1) + "\n");
        }
        out.append(differences(screen)).append(moves(screen.moves())).append(causes(screen.causes()));
        return (out.toString().stripTrailing() + "\n\n" + new Tally(outcomes) + "\n").stripLeading();
    }

    private static String digest(String heading, LinkedTable table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        LinkedTable top = new LinkedTable(
                table.title(), table.header(), table.rows().stream().limit(FEW).toList());
        return Escape.line(heading) + "\n"
                + top.text(LinkedTable.Entry::inWords).terminal().indent(2)
                + more(table.rows().size() - FEW) + "\n";
    }

    private static LinkedTable checked(LinkedTable table) {
        return new LinkedTable(
                table.title(),
                table.header(),
                table.rows().stream()
                        .filter(row -> row.stream().anyMatch(entry -> entry.check() != null))
                        .toList());
    }

    private static String differences(FirstScreen screen) {
        String tables = screen.tables().stream()
                .map(table -> {
                    long count = table.entries()
                            .filter(entry -> entry.mark() == Mark.DIFFERS)
                            .count();
                    return count == 0
                            ? null
                            : count + " in " + Lead.cut(table.title().split(":", 2)[0], 40);
                })
                .filter(Objects::nonNull)
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", "));
        return tables.isEmpty() ? "" : "Known to differ: " + Escape.line(tables) + "; paper.md says why\n";
    }

    private static String moves(List<FirstScreen.Move> moves) {
        return moves.isEmpty()
                ? ""
                : "\nWhat moved, largest first\n"
                        + moves.stream()
                                .limit(MOST_MOVES)
                                .map(move -> "  " + Escape.line(move.check() + ": " + move.change()) + "\n")
                                .collect(Collectors.joining())
                        + more(moves.size() - MOST_MOVES);
    }

    private static String causes(List<Cause> causes) {
        StringBuilder out = new StringBuilder(causes.isEmpty() ? "" : "\nWhat failed\n");
        for (Cause cause : causes.subList(0, Math.min(MOST_LISTED, causes.size()))) {
            Outcome first = cause.first();
            boolean named = cause.blamed().equals(first.id());
            out.append(first.status().name() + " " + Escape.line(cause.blamed()) + " (" + cause.symptoms() + ")"
                    + (named ? "" : ", " + cause.count()) + "\n");
            out.append(indented((named ? "" : "in " + first.id() + ", ")
                    + Lead.cut(first.finding().message(), LONGEST_MESSAGE) + "\nRerun: " + cause.rerun()));
        }
        return out + more(causes.size() - MOST_LISTED);
    }

    private static String more(int count) {
        return count > 0 ? "  and " + count + " more, in the report\n" : "";
    }

    private static String indented(String text) {
        return Escape.terminal(text).indent(4);
    }
}
