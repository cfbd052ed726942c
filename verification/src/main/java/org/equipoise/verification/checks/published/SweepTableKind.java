package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.measures.Quantity;
import org.equipoise.verification.runs.measures.Window;
import org.jspecify.annotations.Nullable;

/** A published table of a measure against a setting, whose values name the rows: one check for each cell. */
@AutoService(CheckKind.class)
public final class SweepTableKind implements CheckKind {
    @Override
    public String name() {
        return "sweep-table";
    }

    @Override
    public Category category() {
        return Category.TABLE_MISMATCH;
    }

    @Override
    public List<String> keys() {
        return List.of("table", "parameter", "value", "within", "reason", "times", "state", "figure", "cell");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        if (keys.has("within") == keys.text("reason", "").isBlank()) {
            throw keys.error("a tolerance wider than the printed digits needs both 'within' and its 'reason'");
        }
        if (keys.sections("cell").isEmpty()) {
            throw keys.error("add a 'cell' for each number to be checked");
        }
        return keys.sections("cell").stream().map(cell -> check(request, cell)).toList();
    }

    private static Check check(CheckRequest request, Section cell) {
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
        return new CellCheck(
                new PublishedCell(request.file().sibling(keys, "table"), cell),
                trial,
                value,
                keys.has("within") ? trial.quantity(keys, "within") : null,
                keys.text("reason", ""),
                value.needsRun() ? Drawing.all(keys, List.of(trial)) : List.of());
    }

    private record CellCheck(
            PublishedCell cell,
            ExperimentRun trial,
            Quantity value,
            @Nullable Quantity within,
            String reason,
            List<Drawing> drawings)
            implements Check {
        @Override
        public String title() {
            return cell.title();
        }

        @Override
        public String label() {
            return cell.label();
        }

        @Override
        public List<Run> runs() {
            return value.needsRun() ? List.of(trial.run()) : List.of();
        }

        @Override
        public Finding evaluate(Results results) {
            double measured = atEnd(value, results);
            Finding finding = cell.judge(
                    new Measurement(value.toString(), measured, Double.NaN, Math.max(1, Math.abs(measured))));
            Published published = finding.published();
            if (within != null && published != null) {
                JudgedValue wider =
                        JudgedValue.near(value.toString(), measured, finding.expected(), atEnd(within, results));
                finding = Finding.of(wider.held(), wider.sentence() + ": " + reason)
                        .comparing(measured, wider.expected(), wider.demand() + ": " + reason)
                        .withMeasurements(finding.measurements())
                        .with(published);
            }
            for (Drawing drawing : drawings) {
                finding = finding.with(drawing.attachment(results));
            }
            return value.needsRun() ? finding.with(results.of(trial.run()).last()) : finding;
        }

        private double atEnd(Quantity quantity, Results results) {
            return trial.measure(quantity, results, trial.setup().end(), Window.ALL);
        }
    }
}
