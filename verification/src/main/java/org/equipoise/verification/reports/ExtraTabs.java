package org.equipoise.verification.reports;

import static java.util.stream.Collectors.joining;
import static org.equipoise.verification.io.Escape.xml;

import java.util.List;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.io.Groups;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.reports.screen.Gallery.Exhibit;

/** The HTML of the two tabs that we add to Allure's. A tab without any is left out. */
final class ExtraTabs {
    /** Every row of a long table may draw the same figure. The other drawings of it fold away. */
    private static final int MOST_OPEN = 3;

    private ExtraTabs() {}

    static String trends(List<Plot> plots) {
        return plots.isEmpty()
                ? ""
                : "<h1>Drifts and orders over the runs</h1><p class=\"legend\">Each line follows one check from a row of the"
                        + " overview: the one that changed most.</p><div class=\"wall\">"
                        + plots.stream()
                                .map(plot ->
                                        "<figure>" + plot.svg().replaceFirst(" xmlns=\"[^\"]*\"", "") + "</figure>")
                                .collect(joining())
                        + "</div>";
    }

    static String gallery(List<Exhibit> exhibits) {
        return exhibits.isEmpty()
                ? ""
                : "<h1>The published figures, redrawn</h1>"
                        + Groups.of(exhibits, exhibit -> exhibit.plot().name()).values().stream()
                                .map(ExtraTabs::figure)
                                .collect(joining());
    }

    private static String figure(List<Exhibit> drawings) {
        Exhibit first = drawings.get(0);
        List<String> pictures = drawings.stream().map(ExtraTabs::picture).toList();
        int open = pictures.size() > MOST_OPEN ? 1 : pictures.size();
        // The last row of a table of rising amplitudes shows the most.
        List<String> others = pictures.subList(0, pictures.size() - open);
        String more = others.isEmpty() ? "" : FirstScreenHtml.folded(others.size() + " more", wall(others));
        return FirstScreenHtml.section(
                xml(first.plot().name() + ": " + first.outcome().check().caseTitle()),
                wall(pictures.subList(others.size(), pictures.size())) + more);
    }

    private static String wall(List<String> pictures) {
        return "<div class=\"wall\">" + String.join("", pictures) + "</div>";
    }

    private static String picture(Exhibit exhibit) {
        String id = exhibit.outcome().id();
        String source =
                AllureResults.source(Attachment.Format.SVG, exhibit.plot().content());
        return "<figure><img alt=\"" + xml(exhibit.plot().name()) + "\" data-attachment=\"" + source
                + "\"><figcaption>" + FirstScreenHtml.link(id, xml(id)) + ": "
                + exhibit.outcome().status()
                + "</figcaption></figure>";
    }
}
