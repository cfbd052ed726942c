package org.equipoise.verification.reports.screen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;

/**
 * What a reviewer wants to know of a run.
 *
 * @param answers one for each question that some check asked
 * @param moves the changes against the baselines, largest first
 */
public record FirstScreen(
        List<Answer> answers,
        List<Cause> causes,
        List<Move> moves,
        Scores balance,
        Scores orders,
        List<LinkedTable> tables) {

    /** How one check's numbers changed, which starts with "better" or "worse" where that can be told. */
    public record Move(String check, String change) {
        public static final String ADVICE = "If these moves are meant, record them with 'equipoise baseline accept'.";
    }

    /**
     * One of the parts that consist of tables.
     *
     * @param legend how to read a cell
     */
    public record Part(Question question, String heading, String legend, List<LinkedTable> tables) {}

    public static FirstScreen of(List<Outcome> outcomes, Review review) {
        return new FirstScreen(
                Arrays.stream(Question.values())
                        .map(question -> Answer.of(question, outcomes))
                        .filter(answer -> !answer.checks().isEmpty())
                        .toList(),
                Causes.of(outcomes, review),
                review.with(Movement.MOVED).stream()
                        .sorted(Comparator.comparingDouble(Review.Compared::weight)
                                .reversed())
                        .map(moved -> new Move(moved.id(), moved.summary().replaceFirst("^moved; ", "")))
                        .toList(),
                new Scores(Question.BALANCE, outcomes),
                new Scores(Question.ORDER, outcomes),
                PrintedTables.of(outcomes));
    }

    /** Those that have something to show. */
    public List<Part> parts() {
        return List.of(
                        new Part(Question.BALANCE, "Balance", balanceLegend(), balance.tables()),
                        new Part(
                                Question.ORDER,
                                "Orders",
                                "The design order, and the observed one that lies furthest from it.",
                                orders.tables()),
                        new Part(
                                Question.PUBLISHED,
                                "Published tables",
                                "Our number, and in brackets the printed one. A printed number alone was not checked.",
                                tables))
                .stream()
                .filter(part -> !part.tables().isEmpty())
                .toList();
    }

    private String balanceLegend() {
        LinkedTable all = balance.digest();
        boolean compared = all.entries().anyMatch(entry -> !entry.aside().isEmpty());
        boolean shocks = all.header().stream().anyMatch(column -> column.endsWith("shock"));
        return "The worst drift of any cell, in ε = 2.2e-16 of its size"
                + (compared ? ", and in brackets the standard scheme's." : ".")
                + (shocks ? " Rounding makes a shock creep, and the bounds allow that." : "");
    }
}
