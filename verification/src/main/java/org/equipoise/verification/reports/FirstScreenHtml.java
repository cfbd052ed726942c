package org.equipoise.verification.reports;

import static java.util.stream.Collectors.joining;
import static org.equipoise.verification.io.Escape.xml;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.reports.screen.Answer;
import org.equipoise.verification.reports.screen.Cause;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.Lead;
import org.equipoise.verification.reports.screen.LinkedTable;
import org.equipoise.verification.reports.screen.Mark;
import org.equipoise.verification.reports.screen.Scores;

/** The top of the page that index.html opens on. */
final class FirstScreenHtml {
    /** Longer lists fold away, so that the tables stay in view. */
    private static final int MOST_OPEN = 5;

    private FirstScreenHtml() {}

    static String of(Report report, FirstScreen screen) {
        Tally tally = new Tally(report.outcomes());
        Review review = report.review();
        return "<header class=\"" + (report.held() ? "held" : "failed") + "\"><h1>Equipoise: " + tally.verdict()
                + "</h1><p>" + tally + "." + (review.checks().isEmpty() ? "" : " Baselines: " + review.tally() + ".")
                + report.share().map(share -> " " + share + ".").orElse("")
                + "</p></header><div class=\"answers\">"
                + screen.answers().stream()
                        .map(answer -> answer(answer, screen))
                        .collect(joining())
                + "</div>"
                + section("What failed", list(screen.causes(), FirstScreenHtml::cause))
                + section("What moved", moves(screen.moves()) + slightMoves(review))
                + screen.parts().stream().map(part -> part(part, screen)).collect(joining());
    }

    static String asked(Question question) {
        return switch (question) {
            case BALANCE -> "Did balance hold?";
            case ORDER -> "Are the orders right?";
            case PUBLISHED -> "Do the published numbers come out?";
            case SHOCKS -> "Are shocks right?";
            case ROBUSTNESS -> "Are runs robust?";
            case PARTS -> "Do the parts pass examination?";
            case FILES -> "Do the files pass?";
        };
    }

    static String link(String check, String html) {
        return "<a href=\"#testresult/" + AllureResults.pageOf(check) + "\" title=\"" + xml(check) + "\">" + html
                + "</a>";
    }

    private static String answer(Answer answer, FirstScreen screen) {
        Question question = answer.question();
        boolean chief = question.compareTo(Question.PUBLISHED) <= 0;
        boolean hasTables = screen.parts().stream().anyMatch(part -> part.question() == question);
        String asked =
                hasTables ? "<button data-part=\"" + question + "\">" + asked(question) + "</button>" : asked(question);
        String numbers = switch (question) {
            case BALANCE -> worst(screen.balance(), entry -> entry.text() + " ε");
            case ORDER -> worst(screen.orders(), LinkedTable.Entry::text);
            default -> "";
        };
        return "<div class=\"" + style(answer.mark()) + (chief ? " chief" : "") + "\">" + asked + " <b>"
                + xml(answer.word()) + "</b><small>" + xml(answer.sentence()) + "</small>" + numbers + "</div>";
    }

    private static String worst(Scores scores, Function<LinkedTable.Entry, String> spelling) {
        String numbers = scores.worst().entrySet().stream()
                .map(kind -> link(
                        Objects.requireNonNull(kind.getValue().check()),
                        "<strong class=\"" + style(kind.getValue().mark()) + "\">"
                                + xml(spelling.apply(kind.getValue())) + "</strong> " + xml(kind.getKey())))
                .collect(joining());
        return numbers.isEmpty() ? "" : "<p class=\"worst\"><span>At worst</span>" + numbers + "</p>";
    }

    static String section(String heading, String html) {
        return html.isEmpty() ? "" : "<section><h2>" + heading + "</h2>" + html + "</section>";
    }

    private static <T> String list(List<T> items, Function<T, String> html) {
        String open = items.stream().limit(MOST_OPEN).map(html).collect(joining());
        return items.size() <= MOST_OPEN
                ? open
                : open
                        + folded(
                                (items.size() - MOST_OPEN) + " more",
                                items.stream().skip(MOST_OPEN).map(html).collect(joining()));
    }

    static String folded(String summary, String html) {
        return "<details><summary>" + summary + "</summary>" + html + "</details>";
    }

    private static String cause(Cause cause) {
        String checks = cause.checks().stream()
                .map(check -> link(check.id(), xml(check.id())))
                .collect(joining("<br>"));
        return "<div class=\"cause\"><p><b>" + xml(cause.blamed()) + "</b> (" + cause.symptoms() + "), " + cause.count()
                + ": " + link(cause.first().id(), xml(Lead.of(cause.first()))) + "</p><code>" + xml(cause.rerun())
                + "</code>" + (cause.checks().size() == 1 ? "" : folded("Which checks", checks)) + "</div>";
    }

    private static String moves(List<FirstScreen.Move> moves) {
        return moves.isEmpty()
                ? ""
                : "<p class=\"legend\">" + xml(FirstScreen.Move.ADVICE) + "</p>" + list(moves, FirstScreenHtml::move);
    }

    private static String move(FirstScreen.Move move) {
        String direction =
                move.change().startsWith("better:") ? "held" : move.change().contains("worse") ? "failed" : "moved";
        return "<p class=\"move " + direction + "\">" + link(move.check(), xml(move.check())) + " " + xml(move.change())
                + "</p>";
    }

    private static String slightMoves(Review review) {
        List<Review.Compared> slight = review.with(Movement.ROUND_OFF);
        return slight.isEmpty()
                ? ""
                : folded(
                        slight.size() + " " + Movement.ROUND_OFF.phrase(),
                        slight.stream()
                                .map(entry -> link(entry.id(), xml(entry.id())))
                                .collect(joining("<br>")));
    }

    private static String part(FirstScreen.Part part, FirstScreen screen) {
        List<LinkedTable> whole = switch (part.question()) {
            case BALANCE -> screen.balance().everyScheme();
            case ORDER -> screen.orders().everyScheme();
            default -> part.tables();
        };
        String variants = whole.equals(part.tables())
                ? ""
                : folded("Each row is the worst of its fluxes and parts. Show them all", tables(whole));
        return section(
                part.heading(),
                "<p class=\"legend\">" + xml(part.legend()) + "</p><div class=\"" + part.question() + "\">"
                        + tables(part.tables()) + "</div>" + variants);
    }

    private static String tables(List<LinkedTable> tables) {
        return tables.stream().map(FirstScreenHtml::table).collect(joining("", "<div class=\"tables\">", "</div>"));
    }

    private static String table(LinkedTable table) {
        return "<figure><figcaption>" + xml(table.title()) + "</figcaption><table><tr>"
                + table.header().stream()
                        .map(name -> "<th>" + xml(name) + "</th>")
                        .collect(joining()) + "</tr>"
                + table.rows().stream()
                        .map(row -> row.stream().map(FirstScreenHtml::entry).collect(joining("", "<tr>", "</tr>")))
                        .collect(joining())
                + "</table></figure>";
    }

    private static String entry(LinkedTable.Entry entry) {
        String check = entry.check();
        if (check == null) {
            return "<td>" + xml(entry.text()) + "</td>";
        }
        String aside = entry.aside().isEmpty() ? "" : " <small>(" + xml(entry.aside()) + ")</small>";
        return "<td class=\"" + style(entry.mark()) + "\">" + link(check, "<b>" + xml(entry.text()) + "</b>" + aside)
                + "</td>";
    }

    private static String style(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
