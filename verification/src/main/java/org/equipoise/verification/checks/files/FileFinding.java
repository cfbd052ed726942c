package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/**
 * What was found in another code's files, in each form that can be shown. The figure is made only if it is wanted.
 *
 * @param highlights its numbers for the report's first screen, given the name of the check
 */
public record FileFinding(
        String title,
        Judgement judgement,
        double measured,
        double expected,
        String tolerance,
        TextTable table,
        ObjectNode json,
        Supplier<Figure> figure,
        List<Measurement> measurements,
        Function<String, List<Highlight>> highlights) {
    public FileFinding(
            String title,
            Judgement judgement,
            double measured,
            double expected,
            String tolerance,
            TextTable table,
            ObjectNode json,
            Supplier<Figure> figure) {
        this(title, judgement, measured, expected, tolerance, table, json, figure, List.of(), name -> List.of());
    }

    /** Judges the first of the named series and shows them all. The remark is added to the verdict. */
    static FileFinding ofOrder(
            String title,
            Map<String, Convergence> shown,
            Expectation expectation,
            String remark,
            Supplier<List<Plot>> more) {
        Convergence study = shown.values().iterator().next();
        Judgement verdict = expectation.judge(study);
        String reason = status(verdict.held()) + ": " + verdict.reason() + remark;
        if (Double.isFinite(study.extrapolated())) {
            reason += "\nextrapolated value: " + Numbers.brief(study.extrapolated(), 7);
        }
        if (Double.isFinite(study.gci())) {
            reason += "\ngrid convergence index of the finest mesh: " + Numbers.brief(100 * study.gci()) + "%";
        }
        return new FileFinding(
                title,
                new Judgement(verdict.held(), reason),
                study.order(),
                expectation.order(),
                expectation.bound() == Expectation.Bound.BOTH_SIDES ? "±" + Numbers.brief(expectation.tolerance()) : "",
                ConvergenceViews.table(shown),
                ConvergenceViews.json(study)
                        .put("status", status(verdict.held()))
                        .put("message", verdict.reason() + remark),
                () -> Figure.of(Stream.concat(Stream.of(ConvergenceViews.plot(title, shown)), more.get().stream())
                        .toList()));
    }

    static String status(boolean held) {
        return held ? "passed" : "failed";
    }

    /** The same, with numbers for the baselines, and for the report's first screen. */
    FileFinding recording(List<Measurement> numbers, Function<String, List<Highlight>> shown) {
        return new FileFinding(title, judgement, measured, expected, tolerance, table, json, figure, numbers, shown);
    }

    /** What the check of this name found, from which the usual reports are written. */
    public Finding finding(String name, List<String> notes) {
        String message =
                judgement.reason().replaceAll("(?m)^(passed|failed): ", "").replace("\n", "; ");
        Finding finding = Finding.of(judgement.held(), message)
                .comparing(measured, expected, tolerance)
                .withMeasurements(measurements)
                .with(Attachment.figure("Plots", figure))
                .with(Attachment.table("Table", table));
        for (Highlight highlight : highlights.apply(name)) {
            finding = finding.with(highlight);
        }
        return notes.isEmpty() ? finding : finding.with(Attachment.text("Notes", String.join("\n", notes)));
    }
}
