package org.equipoise.verification.reports;

import static java.util.stream.Collectors.joining;
import static org.equipoise.verification.io.Escape.xml;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;

/** The HTML on a check's page. The settings go here, since Allure would repeat parameters in every row of its tree. */
final class AllureDescription {
    /** More numbers than this run on in one paragraph, so that the plots stay in view. */
    private static final int MOST_LINES = 6;

    private AllureDescription() {}

    static String of(Outcome outcome, String baseline) {
        CheckInfo check = outcome.check();
        Finding finding = outcome.finding();
        String numbers = finding.measurements().stream()
                .map(AllureDescription::number)
                .collect(joining(finding.measurements().size() <= MOST_LINES ? "<br>" : "; "));
        String rows = Stream.of(
                        row("Measured", number(finding.measured())),
                        row("Expected", number(finding.expected())),
                        row("Tolerance", xml(finding.tolerance())),
                        row("Numbers", numbers),
                        row("Baseline", xml(baseline)),
                        row("Settings", settings(check.settings())),
                        row("Rerun", "<code>" + xml(check.rerun()) + "</code>"))
                .collect(joining());
        return "<p><b>" + xml(check.caseTitle() + ": " + check.title()) + "</b></p>"
                + (outcome.status() == Status.PASSED ? "<p>" + xml(finding.message()) + "</p>" : "")
                + "<table class=\"facts\">" + rows + "</table>";
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.brief(value, 8);
    }

    private static String number(Measurement measurement) {
        return xml(measurement.name()) + " = " + Numbers.brief(measurement.value(), 6);
    }

    /** One line for each table of the case file. */
    private static String settings(Map<String, String> settings) {
        Map<String, String> tables = new LinkedHashMap<>();
        settings.forEach((path, value) -> {
            String[] parts = path.split("\\.", 2);
            boolean named = parts.length == 2 && !parts[1].matches("[0-9]+");
            tables.merge(parts[0], named ? parts[1] + "=" + value : value, (first, next) -> first + ", " + next);
        });
        return tables.entrySet().stream()
                .map(table -> "<b>" + xml(table.getKey()) + "</b> " + xml(table.getValue()))
                .collect(joining("<br>"));
    }

    private static String row(String name, String html) {
        return html.isEmpty() ? "" : "<tr><th>" + name + "</th><td>" + html + "</td></tr>";
    }
}
