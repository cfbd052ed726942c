package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.equipoise.verification.checks.Outcome;

/** Everything that {@code verify} leaves in its output folder. */
public final class Reports {
    private Reports() {}

    public static void write(List<Outcome> outcomes, ReportFolder folder) {
        folder.replace(staging -> write(outcomes, staging));
    }

    private static void write(List<Outcome> outcomes, Path folder) throws IOException {
        Files.writeString(folder.resolve("junit.xml"), JUnitXml.of(outcomes));
        Files.writeString(folder.resolve("summary.md"), MarkdownSummary.of(outcomes));
        for (ReportPart part : ServiceLoader.load(ReportPart.class, ReportPart.class.getClassLoader())) {
            part.write(outcomes, folder);
        }
        Path results = folder.resolve("allure-results");
        AllureResults.write(outcomes, results);
        AllurePage.generate(results, folder);
        JsonSummary.write(outcomes, folder);
    }
}
