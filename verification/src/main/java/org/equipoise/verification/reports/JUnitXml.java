package org.equipoise.verification.reports;

import static org.equipoise.verification.io.Escape.xml;

import java.util.List;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Groups;
import org.equipoise.verification.io.Numbers;

/** junit.xml, with a suite for each case and a test, named by its id, for each check. */
final class JUnitXml {
    private JUnitXml() {}

    static String of(List<Outcome> outcomes) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<testsuites name=\"equipoise\"").append(counts(outcomes)).append(">\n");
        Groups.of(outcomes, outcome -> outcome.check().caseName()).forEach((name, members) -> {
            // Jenkins' schema allows this count on a suite, but not on the root.
            String skipped = " skipped=\"" + new Tally(members).count(Status.DIFFERS) + "\"";
            out.append("  <testsuite name=\"" + xml(name) + "\"" + counts(members) + skipped + ">\n");
            members.forEach(outcome -> out.append(testCase(outcome)));
            out.append("  </testsuite>\n");
        });
        return out.append("</testsuites>\n").toString();
    }

    private static String counts(List<Outcome> outcomes) {
        Tally tally = new Tally(outcomes);
        return " tests=\"" + outcomes.size() + "\" failures=\"" + tally.count(Status.FAILED) + "\" errors=\""
                + tally.count(Status.BROKEN) + "\" time=\""
                + Numbers.fixed(outcomes.stream().mapToDouble(Outcome::seconds).sum(), 3) + "\"";
    }

    private static String testCase(Outcome outcome) {
        String message = xml(outcome.finding().message());
        String details =
                " message=\"" + message + "\" type=\"" + outcome.category() + "\">" + xml(outcome.explanation());
        String body = switch (outcome.status()) {
            case PASSED -> "<system-out>" + message + "</system-out>";
            case FAILED -> "<failure" + details + "</failure>";
            case BROKEN -> "<error" + details + "</error>";
            case DIFFERS -> "<skipped message=\"differs: " + message + "\"/>";
        };
        return "    <testcase classname=\"" + xml(outcome.check().caseName()) + "\" name=\"" + xml(outcome.id())
                + "\" time=\"" + Numbers.fixed(outcome.seconds(), 3) + "\">\n      " + body + "\n    </testcase>\n";
    }
}
