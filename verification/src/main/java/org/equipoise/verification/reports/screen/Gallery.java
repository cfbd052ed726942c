package org.equipoise.verification.reports.screen;

import java.util.Comparator;
import java.util.List;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.NameOrder;

/** The redrawn figures of a paper: the plots whose names start with "Figure" and a number. */
public final class Gallery {
    private Gallery() {}

    /** A plot, and the check that drew it. */
    public record Exhibit(Attachment plot, Outcome outcome) {}

    /** In the order of their numbers. Several checks may draw the same figure. */
    public static List<Exhibit> of(List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.finding().attachments().stream().map(plot -> new Exhibit(plot, outcome)))
                .filter(exhibit -> exhibit.plot.format() == Attachment.Format.SVG
                        && exhibit.plot.name().matches("Figure \\d.*"))
                .sorted(Comparator.comparing(exhibit -> NameOrder.key(exhibit.plot.name())))
                .toList();
    }
}
