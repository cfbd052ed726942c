package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.reports.screen.Answer;
import org.equipoise.verification.reports.screen.Cause;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.Gallery;
import org.equipoise.verification.reports.screen.LinkedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outcomes are made up here, so that each rule is seen without a run. A part named "mine" is a plug-in. */
class FirstScreenTest {
    private static final Finding HELD = Finding.of(true, "fine");

    private static Outcome check(String id, Question question, Finding finding, String... parts) {
        String name = id.split("/", 2)[0];
        List<String> plugins = Stream.of(parts).filter("mine"::equals).toList();
        String rerun = "equipoise verify --only " + id;
        return new Outcome(
                new CheckInfo(
                        id,
                        "holds",
                        name,
                        name,
                        "gas",
                        "kind",
                        Tier.QUICK,
                        Category.LOST_ORDER,
                        Map.of(),
                        0,
                        rerun,
                        question,
                        List.of(parts),
                        plugins),
                finding,
                0);
    }

    private static Outcome failed(String id, Category category, String... parts) {
        Question question = Question.nearest(category);
        return check(id, question, HELD.failing(category, "it went wrong. Here is how."), parts);
    }

    private static Outcome order(String scheme, double observed, boolean held, String... parts) {
        Finding finding = Finding.of(held, "").comparing(observed, 2, "2 ± 0.1");
        return check(
                "wave/order/" + scheme,
                Question.ORDER,
                finding.with(new Highlight(Question.ORDER, "gas", scheme, "smooth", observed, 2)),
                parts);
    }

    private static FirstScreen screen(List<Outcome> outcomes) {
        return FirstScreen.of(outcomes, Review.NONE);
    }

    private static List<List<String>> words(LinkedTable table) {
        return table.text(LinkedTable.Entry::inWords).rows();
    }

    @Test
    void aPlugInsFailuresAreToldOnceUnderItsNameButNotThoseThatItsTwinShares() {
        List<Cause> causes = screen(List.of(
                        failed("d/x/balanced-2-mine", Category.SHARED_FAILURE, "mine"),
                        failed("a/x/balanced-2-mine", Category.LOST_ORDER, "roe", "mine"),
                        failed("b/x/balanced-2-mine", Category.LOST_ORDER, "roe", "mine"),
                        failed("c/x/balanced-2-mine", Category.WRONG_SOLUTION, "roe", "mine")))
                .causes();

        assertThat(causes)
                .extracting(Cause::blamed, Cause::symptoms, Cause::count, Cause::rerun)
                .containsExactly(
                        tuple(
                                "mine",
                                "lost order, wrong solution",
                                "3 checks",
                                "equipoise verify --only 'a/x/*mine*' --only 'b/x/*mine*' --only 'c/x/*mine*'"),
                        tuple(
                                "d/x/balanced-2-mine",
                                "shared failure",
                                "1 check",
                                "equipoise verify --only d/x/balanced-2-mine"));
        assertThat(causes.get(0).example()).isEqualTo("in a/x/balanced-2-mine, it went wrong.");
    }

    @Test
    void aBuiltInPartIsBlamedOnlyIfItFailsItsExamination() {
        List<Outcome> outcomes = new ArrayList<>(List.of(check("a/x/1", Question.ORDER, HELD, "roe", "constant")));
        Stream.of("a", "b", "c", "d", "e")
                .forEach(name -> outcomes.add(failed(name + "/x/2", Category.LOST_ORDER, "roe", "minmod")));

        assertThat(screen(outcomes).causes())
                .extracting(Cause::blamed, Cause::rerun)
                .containsExactly(tuple(
                        "5 cases of gas, all with minmod",
                        "equipoise verify --only a/x/2 --only b --only c --only d --only e"));

        outcomes.add(failed("parts/examination/minmod", Category.FAULTY_PART, "minmod"));
        assertThat(screen(outcomes).causes())
                .extracting(Cause::blamed, Cause::count, cause -> cause.first().id())
                .containsExactly(tuple("minmod", "6 checks", "parts/examination/minmod"));
    }

    @Test
    void aRerunOfManyCasesKeepsToTheSchemeThatFailed() {
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            outcomes.add(failed("gas-" + i + "/x/balanced-5/k=1", Category.BASELINE_MOVED));
            outcomes.add(check("gas-" + i + "/x/balanced-2/k=1", Question.ORDER, HELD));
        }

        assertThat(screen(outcomes).causes())
                .extracting(Cause::rerun)
                .containsExactly("equipoise verify --only 'gas*balanced-5*'");
        assertThat(MarkdownSummary.of(Report.of(outcomes), screen(outcomes)))
                .startsWith("# Equipoise: failed on baselines only\n")
                .contains("**Yes.** All 8 checks held but do not match a baseline.");
    }

    @Test
    void aRunThatBrokeDownLeavesTheAnswerOpenAndKeepsItsRow() {
        List<Outcome> outcomes = new ArrayList<>(List.of(
                order("balanced-2", 1.99, true),
                check("wave/order/balanced-2-mine", Question.ORDER, Finding.of(Status.BROKEN, "it threw"), "mine")));
        FirstScreen screen = screen(outcomes);

        assertThat(screen.answers())
                .extracting(Answer::word, Answer::sentence)
                .containsExactly(tuple("Unknown", "Of 2 checks, 1 broke down and 1 held"));
        assertThat(words(screen.orders().tables().get(0)))
                .containsExactly(
                        List.of("balanced-2", "2", "1.99", ""), List.of("balanced-2-mine", "", "", "1 check FAILED"));
        assertThat(screen.orders().worst()).containsOnlyKeys("design 2");

        outcomes.add(order("standard-2", 1, false));
        assertThat(screen(outcomes).answers()).extracting(Answer::word).containsExactly("No");
    }

    @Test
    void theBuiltInSchemesDoNotAnswerForAPlugInThatWasNeverRun() {
        FirstScreen screen = screen(List.of(
                order("balanced-2", 1.99, true), failed("parts/examination/mine", Category.FAULTY_PART, "mine")));

        assertThat(screen.answers())
                .extracting(Answer::word, Answer::sentence)
                .containsExactly(
                        tuple("Unknown for mine", "The one check held; none was run with mine"),
                        tuple("No", "The one check failed"));
        assertThat(screen.causes().get(0).example()).endsWith("it went wrong. Here is how.");
    }

    @Test
    void aCellShowsItsWorstCheckAndAPlugInKeepsItsOwnRow() {
        List<Outcome> outcomes = new ArrayList<>();
        IntStream.range(0, 13).forEach(i -> outcomes.add(order("balanced-2-flux" + i, 2 - 0.005 * i, true, "flux")));
        outcomes.add(order("balanced-2-mine", 1.003, false, "mine"));
        FirstScreen screen = screen(outcomes);

        assertThat(words(screen.orders().tables().get(0)))
                .containsExactly(List.of("balanced-2", "2", "1.94"), List.of("balanced-2-mine", "2", "1.00 FAILED"));
        assertThat(screen.orders().tables().get(0).rows().get(0).get(2).check()).endsWith("flux12");
        assertThat(screen.orders().everyScheme().get(0).rows()).hasSize(14);
    }

    @Test
    void aMovedBaselineMarksItsCellButDoesNotHideAWorseOrder() {
        Outcome near = order("balanced-2", 1.99, true);
        Outcome moved = near.withFinding(near.finding().failing(Category.BASELINE_MOVED, ""));
        FirstScreen screen = screen(List.of(moved, order("balanced-2", 1.91, true)));

        assertThat(screen.orders().worst().values())
                .map(LinkedTable.Entry::inWords)
                .containsExactly("1.91 moved");
    }

    @Test
    void aFailedDriftIsNotHiddenByALargerOneThatItsBoundAllows() {
        List<Outcome> outcomes = Stream.of(5000.0, 300.0)
                .map(drift -> check(
                        "a/" + drift,
                        Question.BALANCE,
                        Finding.of(drift > 1000, "")
                                .with(new Highlight(
                                        Question.BALANCE, "gas", "balanced-1", "shock", drift, drift * 1e10))))
                .toList();

        assertThat(words(screen(outcomes).balance().tables().get(0)))
                .containsExactly(List.of("balanced-1", "300 (5.0e13) FAILED"));
    }

    private static Outcome cell(
            String table, List<List<String>> lines, int line, int column, Status status, double ours) {
        String printed = lines.get(line).get(column);
        Published cell = new Published(table, "", "", printed, false, "", new Published.Place(lines, line, column));
        return check(
                "t/" + table + line + column,
                Question.PUBLISHED,
                Finding.of(status, "").comparing(ours, 0, "").with(cell));
    }

    @Test
    void aPublishedTableKeepsItsShapeAndItsUncheckedCells() {
        List<List<String>> lines = List.of(
                List.of("N", "error", "order"), List.of("8", "1.20E-02", "-"), List.of("16", "3.1E-03", "1.95"));
        List<Outcome> outcomes = List.of(
                cell("Table 10", lines, 2, 2, Status.DIFFERS, 2.0123),
                cell("Table 10", lines, 1, 1, Status.PASSED, 0.012034),
                cell("Table 9", lines, 1, 1, Status.FAILED, 0.5));
        FirstScreen screen = screen(outcomes);

        assertThat(screen.tables()).extracting(LinkedTable::title).containsExactly("Table 9", "Table 10");
        assertThat(words(screen.tables().get(1)))
                .containsExactly(
                        List.of("8", "1.203e-2 (1.20E-02)", "-"), List.of("16", "3.1E-03", "2.012 (1.95) differs"));
        assertThat(TerminalSummary.of(outcomes, screen)).containsOnlyOnce("Known to differ: 1 in Table 10;");
    }

    @Test
    void theSummariesStayShortWhenEveryCheckFailsInItsOwnWay() {
        String text = "<ε>".repeat(300);
        List<Outcome> outcomes = IntStream.range(0, 3000)
                .mapToObj(i -> check(
                        "case" + i + "/x",
                        Question.FILES,
                        Finding.of(false, text).with(new Highlight(Question.ORDER, "model" + i, text, "smooth", 1, 2))))
                .toList();
        FirstScreen screen = screen(outcomes);

        String markdown = MarkdownSummary.of(Report.of(outcomes), screen);
        assertThat(markdown.getBytes(UTF_8).length).isLessThan(1 << 20);
        assertThat(markdown.contains("The report has 2970 more.") && markdown.endsWith("is in index.html.\n"))
                .isTrue();
        assertThat(TerminalSummary.of(outcomes, screen).lines().count()).isLessThan(60);
    }

    @Test
    void theGalleryHasThePlotsNamedAsFiguresInTheOrderOfTheirNumbers() {
        List<Outcome> outcomes = Stream.of("Figure 12", "Profiles", "Figure 2")
                .map(name -> check(
                        "a/" + name,
                        Question.PUBLISHED,
                        HELD.with(Attachment.figure(name, () -> Figure.of(Plot.of("", "", ""))))))
                .toList();

        assertThat(Gallery.of(outcomes)).map(exhibit -> exhibit.plot().name()).containsExactly("Figure 2", "Figure 12");
    }

    @Test
    void aTrendFollowsACheckThroughRunsThatLeftItOutAndSurvivesDamage(@TempDir Path report) throws IOException {
        Files.createDirectory(report.resolve("history"));
        new Trends(report, 1, List.of(order("balanced-2", 1.99, true))).save(report);
        new Trends(report, 2, List.of()).save(report);
        List<Outcome> now = List.of(order("balanced-2", 1.003, false));
        Trends trends = new Trends(report, 3, now);

        assertThat(trends.of("wave/order/balanced-2")).isEqualTo("1.99 → 1.003");
        assertThat(trends.plots(screen(now))).extracting(Plot::title).containsExactly("Orders: gas");

        Files.writeString(report.resolve("history/numbers-trend.json"), "[{\"cut");
        assertThat(new Trends(report, 4, now).plots(screen(now))).isEmpty();
    }
}
