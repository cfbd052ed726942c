package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;

/**
 * What was found in another code's files, in each form that can be shown. The figure is made only if it is wanted.
 *
 * @param measurements its numbers for the baselines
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
    private static final String INFERRED = "\nread as: ";

    static String status(boolean held) {
        return held ? "passed" : "failed";
    }

    /** The same, showing what was inferred about the files. */
    FileFinding inferring(List<String> inferences) {
        if (inferences.isEmpty()) {
            return this;
        }
        inferences.forEach(json.putArray("inferences")::add);
        Judgement shown =
                new Judgement(judgement.held(), judgement.reason() + INFERRED + String.join("; ", inferences));
        return new FileFinding(
                title, shown, measured, expected, tolerance, table, json, figure, measurements, highlights);
    }

    /** What the check of this name found, from which the usual reports are written. */
    public Finding finding(String name, List<String> notes) {
        String message = judgement
                .reason()
                .replaceAll("(?m)^(passed|failed): ", "")
                .replace(INFERRED, ". Read as: ")
                .replace("\n", "; ");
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
