package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.measures.Quantity;

/** A published table of a measure against a setting, whose values name the rows: one check for each cell. */
@AutoService(CheckKind.class)
public final class SweepTableKind extends PublishedTableKind {
    public SweepTableKind() {
        super(
                "sweep-table",
                List.of("table", "parameter", "value", "within", "reason", "times", "state", "figure", "cell"));
    }

    @Override
    List<Check> cells(CheckRequest request, Path table) {
        Section keys = request.keys();
        if (keys.has("within") == keys.text("reason", "").isBlank()) {
            throw keys.error("a tolerance wider than the printed digits needs both 'within' and its 'reason'");
        }
        if (keys.sections("cell").isEmpty()) {
            throw keys.error("add a 'cell' for each number to be checked");
        }
        return keys.sections("cell").stream()
                .map(cell -> check(request, table, cell))
                .toList();
    }

    private static Check check(CheckRequest request, Path table, Section cell) {
        Section keys = request.keys();
        cell.allowOnly(PublishedCell.KEYS);
        if (keys.has("within") && (cell.has("differs") || cell.has("at_most"))) {
            throw cell.error(
                    "'differs' and 'at_most' go by the printed digits; give this cell a check without 'within'");
        }
        String assignment = keys.text("parameter") + "=" + cell.text("row");
        CaseFile file;
        try {
            file = request.file().with(List.of(Setting.parse(assignment)));
            file.read(request.parts());
        } catch (BadInputException e) {
            throw cell.error("row", String.valueOf(e.getMessage()).replaceFirst("^--set ", ""));
        }
        ExperimentRun trial = ExperimentRun.read(keys, assignment, file, request.parts());
        Quantity value = trial.quantity(keys, "value");
        PublishedCell published = new PublishedCell(table, cell);
        Quantity within = keys.has("within") ? trial.quantity(keys, "within") : null;
        String reason = keys.text("reason", "");
        List<Drawing> drawings = value.needsRun() ? Drawing.all(keys, List.of(trial)) : List.of();
        return checkOf(published, value.needsRun() ? List.of(trial.run()) : List.of(), List.of(), results -> {
            double measured = trial.atEnd(value, results);
            Finding finding = published.judge(JudgedValue.measurement(value.toString(), measured, Double.NaN));
            Published printed = finding.published();
            if (within != null && printed != null) {
                JudgedValue wider =
                        JudgedValue.near(value.toString(), measured, finding.expected(), trial.atEnd(within, results));
                finding = Finding.of(wider.held(), wider.sentence() + ": " + reason)
                        .comparing(measured, wider.expected(), wider.demand() + ": " + reason)
                        .withMeasurements(finding.measurements())
                        .with(printed);
            }
            for (Drawing drawing : drawings) {
                finding = finding.with(drawing.attachment(results));
            }
            return value.needsRun() ? finding.with(results.of(trial.run()).last()) : finding;
        });
    }
}
