package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.reports.screen.FirstScreen;
import org.equipoise.verification.reports.screen.Gallery;
import org.equipoise.verification.shards.ShardManifest;

/** Everything that {@code verify} leaves in its output folder. */
final class Reports {
    private Reports() {}

    static void write(Report report, FirstScreen screen, Path earlier, Path folder) throws IOException {
        List<Outcome> outcomes = report.outcomes();
        Files.writeString(folder.resolve("junit.xml"), JUnitXml.of(outcomes));
        Files.writeString(folder.resolve("summary.md"), MarkdownSummary.of(report, screen));
        Files.writeString(folder.resolve(Review.FILE), report.review().json());
        if (report.shard().isPresent()) {
            Files.writeString(folder.resolve(Report.OUTCOMES_FILE), report.outcomesJson());
            Files.writeString(
                    folder.resolve(ShardManifest.FILE), report.shard().get().json());
        }
        PublishedComparison.write(outcomes, folder);
        Path results = Files.createDirectory(folder.resolve("allure-results"));
        Trends trends = new Trends(earlier, AllureHistory.carry(earlier, results), outcomes);
        AllureResults.write(report, screen.causes(), trends, results);
        Map<String, String> screens = new LinkedHashMap<>();
        screens.put("first-screen", FirstScreenHtml.of(report, screen));
        screens.put("trends", ExtraTabs.trends(trends.plots(screen)));
        screens.put("figures", ExtraTabs.gallery(Gallery.of(outcomes)));
        AllurePage.generate(results, screens, folder);
        trends.save(folder);
        JsonSummary.write(report, folder);
    }
}
