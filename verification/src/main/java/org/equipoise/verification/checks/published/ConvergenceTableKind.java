package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.order.ConvergenceKind;
import org.equipoise.verification.checks.order.Studies;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyResult;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.runs.Run;

/** A published table of errors and orders, with a row for each mesh: one check for each cell. */
@AutoService(CheckKind.class)
public final class ConvergenceTableKind implements CheckKind {
    private static final List<String> SERIES_KEYS =
            List.of("errors", "orders", "rows", "variable", "norm", "integral", "set", "cell");

    private final Studies studies = new Studies();

    @Override
    public String name() {
        return "convergence-table";
    }

    @Override
    public Category category() {
        return Category.TABLE_MISMATCH;
    }

    @Override
    public List<String> keys() {
        return List.of("table", "reference", "fine_cells", "series");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Path path = request.file().sibling(request.keys(), "table");
        PublishedTable table = PublishedTable.read(path);
        List<Check> checks = new ArrayList<>();
        for (Section keys : request.keys().sections("series")) {
            keys.allowOnly(SERIES_KEYS);
            Map<Integer, String> rows = rows(table, keys);
            checks.addAll(cells(path, table, keys, rows, series(request, keys, List.copyOf(rows.keySet()))));
        }
        if (checks.isEmpty()) {
            throw request.keys().error("add a [[check.series]] that names a column of 'errors', of 'orders' or both");
        }
        return checks;
    }

    /** The name of the row for each cell count, from coarse to fine. */
    private static Map<Integer, String> rows(PublishedTable table, Section keys) {
        String prefix = keys.has("rows") ? keys.text("rows") + ", " : "";
        Map<Integer, String> rows = new TreeMap<>();
        for (String name : table.rowNames()) {
            if (name.startsWith(prefix)) {
                String size = name.substring(prefix.length());
                if (!size.matches("\\d{1,8}") || rows.put(Integer.valueOf(size), name) != null) {
                    throw keys.error(table.file() + ": the row '" + name + "' must be named by a cell count of its own;"
                            + " if a scheme's name comes before the count, give that name in 'rows'");
                }
            }
        }
        if (rows.isEmpty()) {
            throw keys.error("rows", "no row starts with that; there are " + String.join("; ", table.rowNames()));
        }
        return rows;
    }

    private Series series(CheckRequest request, Section keys, List<Integer> cells) {
        List<List<Setting>> settings = Setting.alternatives(keys, "set", "");
        if (settings.size() > 1) {
            throw keys.error("set", "a series is one scheme, so each setting takes one value");
        }
        Case setup = request.setupWith(settings.get(0));
        List<String> variables = setup.model().variables();
        String variable = variables.size() == 1 && !keys.has("variable")
                ? variables.get(0)
                : keys.choice("variable", variables, Function.<String>identity());
        Norm norm = keys.choice("norm", Norm.MEAN);
        double length = keys.flag("integral", false) ? setup.mesh().length() : 1;
        Study study = ConvergenceKind.planned(
                keys,
                () -> studies.ofMeshes(
                        setup,
                        ConvergenceKind.referenceOf(request.keys()),
                        cells,
                        request.keys().integer("fine_cells", 1, Case.MAX_CELLS, 0)));
        return new Series(study, variable, norm, norm == Norm.MAX ? 1 : norm == Norm.L2 ? Math.sqrt(length) : length);
    }

    private static List<Check> cells(
            Path path, PublishedTable table, Section keys, Map<Integer, String> rows, Series series) {
        Map<List<String>, Section> remarks = new LinkedHashMap<>();
        for (Section cell : keys.sections("cell")) {
            remarks.put(List.of(cell.allowOnly(PublishedCell.KEYS).text("row"), cell.text("column")), cell);
        }
        List<String> names = List.copyOf(rows.values());
        List<Check> checks = new ArrayList<>();
        for (String key : List.of("errors", "orders")) {
            for (int level = 0; level < names.size() && keys.has(key); level++) {
                String row = names.get(level);
                String column = keys.text(key);
                Section remark = remarks.remove(List.of(row, column));
                if (isPrinted(table, row, keys, key)) {
                    PublishedCell cell = new PublishedCell(path, row, column, remark == null ? keys : remark);
                    checks.add(new CellCheck(cell, series, level, key.equals("orders")));
                }
            }
        }
        if (!remarks.isEmpty()) {
            throw remarks.values()
                    .iterator()
                    .next()
                    .error("no cell of this series has that row and column; spell both as the series does");
        }
        return checks;
    }

    private static boolean isPrinted(PublishedTable table, String row, Section keys, String key) {
        String column = keys.text(key);
        try {
            String text = table.cell(row, column);
            return !text.matches("[-–—−/]+") && !(text.isEmpty() && key.equals("orders"));
        } catch (BadInputException e) {
            throw keys.error(key, String.valueOf(e.getMessage()));
        }
    }

    /** @param factor turns a mean over the cells into an integral, if the table prints those */
    private record Series(Study study, String variable, Norm norm, double factor) {}

    private record CellCheck(PublishedCell cell, Series series, int level, boolean isOrder) implements Check {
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
            return series.study.runs();
        }

        @Override
        public Finding evaluate(Results results) {
            StudyResult result = series.study.measure(results);
            Convergence errors = result.errors(series.variable, series.norm);
            String name = series.norm + " error of " + series.variable;
            if (isOrder && (level == 0 || errors.orders().get(level - 1).isNaN())) {
                return Finding.of(
                        false,
                        "an order is printed, but there is none: "
                                + (level == 0 ? "it needs a coarser mesh; add that row" : "the errors are round-off"));
            }
            Finding finding = cell.judge(
                    isOrder
                            ? Measurement.of(
                                    "order of the " + name, errors.orders().get(level - 1))
                            : Measurement.error(
                                    series.factor == 1 ? name : name.replace("mean", "L1") + ", as an integral",
                                    series.factor * errors.given().get(level),
                                    series.factor * result.size(series.variable)));
            Map<String, Convergence> shown = Map.of(name, errors);
            return result.doubt()
                    .map(doubt -> finding.failing(Category.TABLE_MISMATCH, doubt + ". " + finding.message()))
                    .orElse(finding)
                    .with(Attachment.figure(
                            "Errors", () -> Figure.of(ConvergenceViews.plot("Against " + result.reference(), shown))))
                    .with(Attachment.table("Errors and orders", ConvergenceViews.table(shown)));
        }
    }
}
