package org.equipoise.verification.checks.order;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/**
 * Studies of one case side by side, as in a paper: their judged errors in one table and one plot.
 *
 * @param studies by name; all have the same meshes and variables
 */
public record StudySet(Map<String, StudyViews> studies) {
    public String heading() {
        List<String> against = studies.values().stream()
                .map(study -> "at t = " + Numbers.brief(study.result().setup().end(), 6) + " against "
                        + study.result().reference())
                .distinct()
                .toList();
        return first().result().setup().name() + ": " + norm() + " errors " + String.join(", or ", against);
    }

    /** One for each variable. */
    public List<TextTable> tables() {
        return variables().stream()
                .map(variable ->
                        ConvergenceViews.table(series(variable, variables().size() > 1)))
                .map(table -> first().withSizes(table, "cfl"))
                .toList();
    }

    /** All variables side by side, with digits that read back exactly. */
    public TextTable data() {
        Map<String, Convergence> all = new LinkedHashMap<>();
        variables().forEach(variable -> all.putAll(series(variable, true)));
        return first().withSizes(ConvergenceViews.exactTable(all), "cfl");
    }

    public ObjectNode json() {
        ObjectNode json = Json.object();
        json.put(
                "held",
                studies.values().stream()
                        .map(study -> study.expectation().judge(study.result().errors()))
                        .allMatch(Judgement::held));
        ArrayNode list = json.putArray("studies");
        studies.forEach((name, study) -> list.addObject().put("name", name).setAll(study.json()));
        return json;
    }

    /** For each variable, the errors against the resolution, and against the cost where that is known. */
    public Figure figure() {
        List<Plot> panels = new ArrayList<>();
        for (String variable : variables()) {
            String title = "The " + norm() + " error of " + variable;
            panels.add(StudyViews.errorPlot(
                    title,
                    first().result(),
                    series(variable, false),
                    name -> Objects.requireNonNull(studies.get(name)).expectedOrder()));
            Plot cost = StudyViews.costPlot(title + " against cost");
            for (Map.Entry<String, StudyViews> study : studies.entrySet()) {
                cost = cost.with(
                        StudyViews.againstCost(study.getKey(), study.getValue().result(), variable, norm()));
            }
            if (first().result().hasCost()) {
                panels.add(cost);
            }
        }
        return Figure.of(panels);
    }

    private Map<String, Convergence> series(String variable, boolean named) {
        Map<String, Convergence> series = new LinkedHashMap<>();
        studies.forEach((name, study) -> series.put(
                named ? variable + " " + name : name, study.result().errors().convergence(variable, norm())));
        return series;
    }

    private List<String> variables() {
        return first().result().errors().names();
    }

    private Norm norm() {
        return first().expectation().norm();
    }

    private StudyViews first() {
        return studies.values().iterator().next();
    }
}
