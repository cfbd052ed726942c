package org.equipoise.verification.checks.published;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.PlainCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;

/** A kind that makes one check for each cell of a published table. The kinds differ in how a cell is measured. */
abstract class PublishedTableKind extends CheckKind {
    PublishedTableKind(String name, List<String> keys) {
        super(name, Category.TABLE_MISMATCH, keys);
    }

    @Override
    public final List<Check> read(CheckRequest request) {
        return cells(request, request.file().sibling(request.keys(), "table"));
    }

    abstract List<Check> cells(CheckRequest request, Path table);

    /** The check of one cell, which gives it its title and the end of its id. */
    static Check checkOf(
            PublishedCell cell, List<Run> runs, List<Run> illustrations, Function<Results, Finding> judge) {
        return new PlainCheck(cell.title(), cell.label(), runs, illustrations, judge);
    }

    /** The case with the settings in {@code set}. {@code why} explains the refusal of a list of values. */
    static Case setupOf(CheckRequest request, Section keys, String why) {
        return request.setupWith(ExperimentRun.singleSettings(keys, "set", why));
    }

    /** The key {@code variable}, which may be left out if the model has only one. */
    static String variableOf(Section keys, Case setup) {
        List<String> variables = setup.model().variables();
        return variables.size() == 1 && !keys.has("variable")
                ? variables.get(0)
                : keys.choice("variable", variables, Function.<String>identity());
    }
}
