package org.equipoise.verification.reports;

import static java.util.stream.Collectors.joining;
import static org.equipoise.verification.io.Escape.xml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.reports.screen.Lead;

/**
 * The HTML on a check's page: a sentence, then the numbers, and the settings last. page.js moves the plots in between.
 * The settings go here, since Allure would repeat parameters in every row of its tree.
 */
final class AllureDescription {
    /** More numbers than this are left to the check's own table, if it has one. */
    private static final int MOST_BESIDE_A_TABLE = 2;

    private AllureDescription() {}

    static String of(Outcome outcome, String cause, String baseline, String trend) {
        Finding finding = outcome.finding();
        String lead = Lead.of(outcome);
        boolean said = lead.equals(finding.message()) || lead.equals(finding.message() + ".");
        String reason = outcome.status() == Status.DIFFERS && finding.message().startsWith(lead)
                ? finding.message().substring(lead.length()).strip()
                : "";
        boolean order = finding.worstHighlight()
                .filter(highlight -> highlight.question() == Question.ORDER)
                .isPresent();
        return "<p class=\"lead " + outcome.status() + "\">" + xml(lead) + "</p><div class=\"facts\"><table>"
                + row("Why it differs", xml(reason))
                + row("Case", xml(outcome.check().caseTitle()))
                + judged(outcome)
                + row("Tolerance", xml(finding.tolerance()))
                + measurements(finding)
                + row(order ? "Order by run" : "Drift by run", trend)
                + row("Baseline", xml(baseline))
                + row("In full", said || !reason.isEmpty() ? "" : xml(finding.message()))
                + row("Cause", xml(cause))
                + row("Rerun", "<code>" + xml(outcome.check().rerun()) + "</code>")
                + "</table>" + settings(outcome.check().settings()) + "</div>";
    }

    /** A bound on the drift varies from cell to cell, so the drift that decides need not be the largest. */
    private static String judged(Outcome outcome) {
        Finding finding = outcome.finding();
        boolean drift = outcome.check().question() == Question.BALANCE
                && !finding.highlights().isEmpty()
                && Double.isFinite(finding.measured() + finding.expected());
        return drift
                ? row("Drift that decides", number(finding.measured(), 4) + " ε")
                        + row("Allowed there", number(finding.expected(), 8) + " ε")
                : row("Measured", number(finding.measured(), 8)) + row("Expected", number(finding.expected(), 8));
    }

    private static String measurements(Finding finding) {
        boolean tabulated = finding.measurements().size() > MOST_BESIDE_A_TABLE
                && finding.attachments().stream().anyMatch(attachment -> attachment.format() == Attachment.Format.CSV);
        return tabulated
                ? ""
                : finding.measurements().stream()
                        .map(measurement -> row(xml(measurement.name()), number(measurement.value(), 6)))
                        .collect(joining());
    }

    private static String number(double value, int digits) {
        return Double.isNaN(value) ? "" : Numbers.brief(value, digits);
    }

    /** One row for each table of the case file. */
    private static String settings(Map<String, String> settings) {
        Map<String, String> tables = new LinkedHashMap<>();
        settings.forEach((path, value) -> {
            String[] parts = path.split("\\.", 2);
            boolean named = parts.length == 2 && !parts[1].matches("[0-9]+");
            tables.merge(parts[0], named ? parts[1] + "=" + value : value, (first, next) -> first + ", " + next);
        });
        return tables.isEmpty()
                ? ""
                : tables.entrySet().stream()
                        .map(table -> row(xml(table.getKey()), xml(table.getValue())))
                        .collect(joining("", "<h3>Settings</h3><table>", "</table>"));
    }

    private static String row(String name, String html) {
        return html.isEmpty() ? "" : "<tr><th>" + name + "</th><td>" + html + "</td></tr>";
    }
}
