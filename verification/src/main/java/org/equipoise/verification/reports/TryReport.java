package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.parts.Contrast;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/**
 * What {@code try} says of one part.
 *
 * @param contrast present if the part passed
 * @param file where its plots go
 */
record TryReport(Tryout tryout, Optional<Contrast> contrast, Path file) {
    private static final int FAILURES_SHOWN = 5;

    /** The plots, if there are any. */
    Optional<Figure> figure() {
        List<Plot> plots = new ArrayList<>(contrast.map(Contrast::plots).orElse(List.of()));
        plots.addAll(tryout.examination().diagrams());
        return plots.isEmpty() ? Optional.empty() : Optional.of(Figure.of(plots));
    }

    String evidence() {
        if (tryout.examination().traits().isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder("\n" + tryout.part().name() + "\n");
        out.append(tryout.examination().table().terminal().indent(2));
        List<Outcome> failures = tryout.failures();
        if (tryout.outcomes().isEmpty()) {
            out.append("  No run was made, since the part itself is at fault.\n");
        } else {
            out.append("  Runs: " + (tryout.outcomes().size() - failures.size()) + " of "
                    + tryout.outcomes().size() + " checks passed.\n");
        }
        failures.stream()
                .limit(FAILURES_SHOWN)
                .forEach(outcome -> out.append("    " + outcome.status() + " " + outcome.id() + "\n"));
        if (failures.size() > FAILURES_SHOWN) {
            out.append("    and " + (failures.size() - FAILURES_SHOWN) + " more, which --json lists\n");
        }
        figure().ifPresent(figure -> out.append("  Plots: " + Escape.line(file.toString()) + "\n"));
        return out.toString();
    }

    void describe(ObjectNode json) {
        json.put("name", tryout.part().name())
                .put("status", tryout.status().toString())
                .put("message", tryout.headline());
        ObjectNode properties = json.putObject("properties");
        tryout.properties().forEach((property, holds) -> properties.put(property.toString(), holds));
        ObjectNode details = json.putObject("details");
        tryout.examination()
                .traits()
                .forEach(trait -> details.put(trait.property().toString(), trait.detail()));
        json.put("checks", tryout.outcomes().size());
        ArrayNode failures = json.putArray("failures");
        tryout.failures()
                .forEach(outcome -> failures.addObject()
                        .put("id", outcome.id())
                        .put("message", outcome.finding().message()));
    }
}
