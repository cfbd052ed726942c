package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.equipoise.verification.io.Escape.markdown;

import java.util.List;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.reports.screen.Answer;
import org.equipoise.verification.reports.screen.Cause;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.Lead;
import org.equipoise.verification.reports.screen.LinkedTable;

/** summary.md: the first screen, for a pull request or a job summary. */
final class MarkdownSummary {
    /** GitHub drops a job summary of more than 1 MiB. The rest is left for the headings and the closing line. */
    private static final int MOST_BYTES = 1_000_000;

    private static final int MOST_LISTED = 30;
    private static final int LONGEST_NAME = 200;

    private final StringBuilder out = new StringBuilder();
    private int bytes;
    private boolean cutShort;

    private MarkdownSummary() {}

    static String of(Report report, FirstScreen screen) {
        List<Outcome> outcomes = report.outcomes();
        Review review = report.review();
        Tally tally = new Tally(outcomes);
        MarkdownSummary summary = new MarkdownSummary();
        summary.add("# Equipoise: " + tally.verdict() + "\n\n" + tally + ".\n\n");
        report.share().ifPresent(share -> summary.add(share + ".\n\n"));
        for (Answer answer : screen.answers()) {
            summary.add("- " + FirstScreenHtml.asked(answer.question()) + " **" + name(answer.word()) + ".** "
                    + markdown(answer.sentence()) + ".\n");
        }
        if (!review.checks().isEmpty()) {
            summary.add("- Baselines: " + review.tally() + ".\n");
        }
        summary.causes(screen.causes());
        summary.moves(screen.moves(), review);
        screen.parts().forEach(summary::part);
        summary.differences(outcomes);
        return summary.out + (summary.cutShort ? "\nWhat did not fit here is in index.html.\n" : "");
    }

    private void add(String text) {
        int size = text.getBytes(UTF_8).length;
        if (bytes + size > MOST_BYTES) {
            cutShort = true;
        } else {
            bytes += size;
            out.append(text);
        }
    }

    private void causes(List<Cause> causes) {
        add(causes.isEmpty() ? "" : "\n## What failed\n");
        // An indented block on one line shows any command as it is.
        causes.stream()
                .limit(MOST_LISTED)
                .forEach(cause -> add("\n**" + name(cause.blamed()) + "** (" + cause.symptoms() + "), " + cause.count()
                        + ": " + markdown(cause.example()) + "\n\n    " + Escape.line(cause.rerun()) + "\n"));
        more(causes.size());
    }

    private void moves(List<FirstScreen.Move> moves, Review review) {
        List<Review.Compared> slight = review.with(Movement.ROUND_OFF);
        add(moves.isEmpty() && slight.isEmpty() ? "" : "\n## What moved\n\n");
        moves.stream()
                .limit(MOST_LISTED)
                .forEach(move -> add("- **" + name(move.check()) + "**: " + markdown(move.change()) + "\n"));
        more(moves.size());
        add(moves.isEmpty() ? "" : "\n" + FirstScreen.Move.ADVICE + "\n");
        if (!slight.isEmpty()) {
            add("\n<details><summary>" + slight.size() + " " + Movement.ROUND_OFF.phrase() + "</summary>\n\n");
            slight.stream().limit(MOST_LISTED).forEach(entry -> add("- " + name(entry.id()) + "\n"));
            more(slight.size());
            add("\n</details>\n");
        }
    }

    private void part(FirstScreen.Part part) {
        add("\n## " + part.heading() + "\n\n" + part.legend() + "\n");
        for (LinkedTable table : part.tables()) {
            add("\n**" + name(table.title()) + "**\n\n"
                    + table.text(LinkedTable.Entry::inWords).markdown());
        }
    }

    private void differences(List<Outcome> outcomes) {
        List<Outcome> differing = outcomes.stream()
                .filter(outcome -> outcome.status() == Status.DIFFERS)
                .toList();
        if (!differing.isEmpty()) {
            add("\n<details><summary>The reasons for the known differences</summary>\n\n");
            differing.stream()
                    .limit(MOST_LISTED)
                    .forEach(outcome -> add("- **" + name(outcome.id()) + "**: "
                            + markdown(outcome.finding().message()) + "\n"));
            more(differing.size());
            add("\n</details>\n");
        }
    }

    private void more(int count) {
        add(count > MOST_LISTED ? "\nThe report has " + (count - MOST_LISTED) + " more.\n" : "");
    }

    private static String name(String text) {
        return markdown(Lead.cut(text, LONGEST_NAME));
    }
}
