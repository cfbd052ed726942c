package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.balance.Drift;
import org.equipoise.verification.checks.balance.DriftFigure;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** A published table of drifts from the initial data: one check for each cell. */
@AutoService(CheckKind.class)
public final class TableKind extends PublishedTableKind {
    private static final List<String> CELL_KEYS = List.of("variable", "set", "figure");

    public TableKind() {
        super("table", List.of("table", "norm", "cell"));
    }

    @Override
    List<Check> cells(CheckRequest request, Path table) {
        Norm norm = request.keys().choice("norm", Norm.MEAN);
        List<Section> cells = request.keys().sections("cell");
        if (cells.isEmpty()) {
            throw request.keys().error("add a [[check.cell]] for each number to be checked");
        }
        return cells.stream()
                .map(keys -> check(request, table, keys.allowOnly(PublishedCell.KEYS, CELL_KEYS), norm))
                .toList();
    }

    private static Check check(CheckRequest request, Path table, Section keys, Norm norm) {
        Case setup = setupOf(request, keys, "a cell is one number");
        String variable = variableOf(keys, setup);
        PublishedCell cell = new PublishedCell(table, keys);
        Run run = Run.of(setup).withHistory();
        List<Run> illustrations =
                DriftFigure.counterpart(setup.withScheme(request.setup().scheme()), setup.scheme());
        String figure = keys.text("figure", "Profile and drift");
        return checkOf(cell, List.of(run), illustrations, results -> {
            RunResult result = results.of(run);
            Drift drift = new Drift(result, variable);
            return cell.judge(Measurement.error(
                            norm + " drift of " + variable, drift.atEnd().get(norm), drift.size()))
                    .with(result.last())
                    .with(DriftFigure.of(run, illustrations, List.of(variable), results)
                            .named(figure));
        });
    }
}
