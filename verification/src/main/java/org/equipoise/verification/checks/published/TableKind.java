package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.balance.Drift;
import org.equipoise.verification.checks.balance.DriftFigure;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** A published table of drifts from the initial data: one check for each cell. */
@AutoService(CheckKind.class)
public final class TableKind implements CheckKind {
    private static final List<String> CELL_KEYS = Stream.concat(
                    PublishedCell.KEYS.stream(), Stream.of("variable", "set"))
            .toList();

    @Override
    public String name() {
        return "table";
    }

    @Override
    public Category category() {
        return Category.TABLE_MISMATCH;
    }

    @Override
    public List<String> keys() {
        return List.of("table", "norm", "cell");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Path table = request.file().sibling(request.keys(), "table");
        Norm norm = request.keys().choice("norm", Norm.MEAN);
        List<Check> checks = new ArrayList<>();
        for (Section keys : request.keys().sections("cell")) {
            keys.allowOnly(CELL_KEYS);
            List<List<Setting>> settings = Setting.alternatives(keys, "set", "");
            if (settings.size() > 1) {
                throw keys.error("set", "a cell is one number, so each setting takes one value");
            }
            Case setup = request.setupWith(settings.get(0));
            List<String> variables = setup.model().variables();
            String variable = variables.size() == 1 && !keys.has("variable")
                    ? variables.get(0)
                    : keys.choice("variable", variables, Function.<String>identity());
            checks.add(new CellCheck(
                    new PublishedCell(table, keys),
                    Run.of(setup).withHistory(),
                    DriftFigure.counterpart(setup.withScheme(request.setup().scheme()), setup.scheme()),
                    variable,
                    norm));
        }
        if (checks.isEmpty()) {
            throw request.keys().error("add a [[check.cell]] for each number to be checked");
        }
        return checks;
    }

    private record CellCheck(PublishedCell cell, Run run, List<Run> illustrations, String variable, Norm norm)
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
            return List.of(run);
        }

        @Override
        public Finding evaluate(Results results) {
            RunResult result = results.of(run);
            Drift drift = new Drift(result, variable);
            return cell.judge(Measurement.error(
                            norm + " drift of " + variable, drift.atEnd().get(norm), drift.size()))
                    .with(result.last())
                    .with(DriftFigure.of(run, illustrations, List.of(variable), results));
        }
    }
}
