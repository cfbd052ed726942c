package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.order.ConvergenceKind;
import org.equipoise.verification.checks.order.MeasuredStudy;
import org.equipoise.verification.checks.order.Studies;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.plot.Figure;

/** A published table of errors and orders, with a row for each mesh: one check for each cell. */
@AutoService(CheckKind.class)
public final class ConvergenceTableKind extends PublishedTableKind {
    private static final List<String> SERIES_KEYS =
            List.of("errors", "orders", "rows", "variable", "norm", "integral", "set", "cell");

    private final Studies studies = new Studies();

    public ConvergenceTableKind() {
        super("convergence-table", List.of("table", "reference", "fine_cells", "series"));
    }

    @Override
    List<Check> cells(CheckRequest request, Path path) {
        PublishedTable table = PublishedTable.read(path);
        List<Check> checks = new ArrayList<>();
        for (Section keys : request.keys().sections("series")) {
            keys.allowOnly(SERIES_KEYS);
            Map<Integer, String> rows = rows(table, keys);
            checks.addAll(cellsOfSeries(path, table, keys, rows, series(request, keys, List.copyOf(rows.keySet()))));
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
        Case setup = setupOf(request, keys, "a series is one scheme");
        String variable = variableOf(keys, setup);
        Norm norm = keys.choice("norm", Norm.MEAN);
        double length = keys.flag("integral", false) ? setup.mesh().length() : 1;
        Study study = keys.blaming(() -> studies.ofMeshes(
                setup,
                ConvergenceKind.referenceOf(request.keys()),
                cells,
                ConvergenceKind.fineCellsOf(request.keys())));
        return new Series(study, variable, norm, norm == Norm.MAX ? 1 : norm == Norm.L2 ? Math.sqrt(length) : length);
    }

    private static List<Check> cellsOfSeries(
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
                    checks.add(series.check(cell, level, key.equals("orders")));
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
    private record Series(Study study, String variable, Norm norm, double factor) {
        Check check(PublishedCell cell, int level, boolean isOrder) {
            return checkOf(
                    cell, study.runs(), List.of(), results -> judge(cell, level, isOrder, study.measure(results)));
        }

        private Finding judge(PublishedCell cell, int level, boolean isOrder, MeasuredStudy result) {

            Convergence errors = result.errors().convergence(variable, norm);
            String name = norm + " error of " + variable;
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
                                    factor == 1 ? name : name.replace("mean", "L1") + ", as an integral",
                                    factor * errors.given().get(level),
                                    factor * result.errors().variable(variable).size()));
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
