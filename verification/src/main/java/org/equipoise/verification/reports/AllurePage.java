package org.equipoise.verification.reports;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.core.InMemoryReportStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** index.html: Allure's single-file report, with nothing that reaches the network. */
final class AllurePage {
    /** The tag that loads Google's analytics, and the script that feeds it. */
    private static final Pattern ANALYTICS =
            Pattern.compile("<script async src=\"https:[^>]*></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    /** The policy has the browser itself refuse every request, whatever a later Allure adds to its page. */
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
            <style>
            .facts th { text-align: left; vertical-align: top; padding: 2px 12px 2px 0; color: #666; font-weight: normal }
            .facts td { padding: 2px 0; overflow-wrap: anywhere }
            .facts code { user-select: all }
            /* Checks have no severities, threads, retries or stages. */
            .test-result-overview__tags .pane__section:nth-child(3), .side-nav__item[data-ga4-param-tab=timeline],
            .tab:has([href$="/retries"]), .test-result-execution__title, .step__title_stage,
            .test-result-execution .status-details { display: none }
            .test-result-execution .step__content { padding-left: 0 }
            .test-result-execution .attachment__media { max-width: 100%; max-height: none }
            </style>
            <script>
            new MutationObserver(() => {
              // A check's plots are its evidence, so they open without a click.
              for (const row of document.querySelectorAll(".attachment-row:not([data-opened])")) {
                row.dataset.opened = "";
                if (row.querySelector(".fa-file-image-o")) row.click();
              }
              // Allure has no status for a number that is known to differ.
              const status = document.querySelector(".test-result__status .label_status_skipped");
              if (status && status.textContent !== "Differs") status.textContent = "Differs";
            }).observe(document, { childList: true, subtree: true });
            </script>""";

    private AllurePage() {}

    static void generate(Path results, Path folder) throws IOException {
        // The single page has its history inside it. Taking it from there saves generating the report twice.
        Map<String, String> pageData = new HashMap<>();
        Aggregator2 last = (configuration, launches, storage) ->
                pageData.putAll(((InMemoryReportStorage) storage).getReportDataFiles());
        new ReportGenerator(AllurePlugins.followedBy(last)).generateSingleFile(folder, List.of(results));
        AllureHistory.save(pageData, folder);
        Path page = folder.resolve("index.html");
        Files.writeString(
                page,
                ANALYTICS.matcher(Files.readString(page)).replaceAll("").replace("<meta charset=\"utf-8\">", HEAD));
    }
}
