package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.shards.ShardManifest;

/** Everything that {@code verify} leaves in its output folder. */
public final class Reports {
    private Reports() {}

    /** For outcomes that were held to no baselines. */
    public static void write(List<Outcome> outcomes, ReportFolder folder) {
        write(Report.of(outcomes), folder);
    }

    static void write(Report report, ReportFolder folder) {
        folder.replace(staging -> write(report, folder.path(), staging));
    }

    static void write(Report report, Path earlier, Path folder) throws IOException {
        List<Outcome> outcomes = report.outcomes();
        Files.writeString(folder.resolve("junit.xml"), JUnitXml.of(outcomes));
        Files.writeString(folder.resolve("summary.md"), MarkdownSummary.of(outcomes, report.review()));
        Files.writeString(folder.resolve(Review.FILE), report.review().json());
        if (report.shard().isPresent()) {
            Files.writeString(folder.resolve(Report.OUTCOMES_FILE), report.outcomesJson());
            Files.writeString(
                    folder.resolve(ShardManifest.FILE), report.shard().get().json());
        }
        PublishedComparison.write(outcomes, folder);
        Path results = folder.resolve("allure-results");
        AllureResults.write(report, results);
        AllureHistory.carry(earlier, results);
        AllurePage.generate(results, folder);
        JsonSummary.write(report, folder);
    }
}
