package org.equipoise.verification.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.equipoise.verification.io.Folders;
import org.equipoise.verification.io.Json;

/** The history folder, through which each report hands its trends and each check's past on to the next. */
final class AllureHistory {
    static final String FOLDER = "history";
    private static final String TREND = "history-trend.json";
    static final String CHECKS = FOLDER + "/history.json";

    /** Allure would keep 20, which adds 5 MB to the full tier's page. */
    private static final int RUNS_PER_CHECK = 4;

    private AllureHistory() {}

    /** Puts the earlier report's history among the new results, and gives the number of the new run. */
    static long carry(Path earlierReport, Path results) throws IOException {
        Path earlier = earlierReport.resolve(FOLDER);
        long lastRun = 0;
        if (isHistory(earlier)) {
            Path copy = Files.createDirectory(results.resolve(FOLDER));
            for (String name : Folders.names(earlier)) {
                // A cache that was cut short costs a trend, not the report.
                JsonNode content = Json.readIfSound(earlier.resolve(name));
                if (content.isContainerNode()) {
                    Files.write(copy.resolve(name), Files.readAllBytes(earlier.resolve(name)));
                    lastRun =
                            Math.max(lastRun, content.path(0).path("buildOrder").asLong());
                }
            }
        }
        Files.writeString(
                results.resolve("executor.json"),
                executor(lastRun + 1, System.getenv()).toString());
        return lastRun + 1;
    }

    /** Whether the folder holds Allure's history and nothing else, as when CI has restored it from a cache. */
    static boolean isHistory(Path folder) throws IOException {
        return Files.isRegularFile(folder.resolve(TREND))
                && Folders.names(folder).stream()
                        .allMatch(name -> name.matches("history\\.json|[a-z]+-trend\\.json")
                                && Files.isRegularFile(folder.resolve(name)));
    }

    /** @param pageData the files that the single page embeds, in Base64, by path */
    static void save(Map<String, String> pageData, Path report) throws IOException {
        Files.createDirectory(report.resolve(FOLDER));
        for (Map.Entry<String, String> file : pageData.entrySet()) {
            if (file.getKey().startsWith(FOLDER + "/")) {
                byte[] bytes = Base64.getDecoder().decode(file.getValue());
                Files.write(report.resolve(file.getKey()), file.getKey().equals(CHECKS) ? shortened(bytes) : bytes);
            }
        }
    }

    private static byte[] shortened(byte[] history) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode checks = mapper.readTree(history);
        for (JsonNode check : checks) {
            if (check.path("items") instanceof ArrayNode newestFirst) {
                while (newestFirst.size() > RUNS_PER_CHECK) {
                    newestFirst.remove(RUNS_PER_CHECK);
                }
            }
        }
        return mapper.writeValueAsBytes(checks);
    }

    /** In CI, the report names and links the job that made it. */
    static ObjectNode executor(long run, Map<String, String> environment) {
        ObjectNode executor = Json.object().put("buildOrder", run).put("reportName", "Equipoise");
        if (environment.containsKey("GITHUB_RUN_ID")) {
            return executor.put("name", "GitHub Actions")
                    .put("type", "github")
                    .put("buildName", "run " + environment.get("GITHUB_RUN_NUMBER"))
                    .put(
                            "buildUrl",
                            environment.get("GITHUB_SERVER_URL") + "/" + environment.get("GITHUB_REPOSITORY")
                                    + "/actions/runs/" + environment.get("GITHUB_RUN_ID"));
        }
        if (environment.containsKey("CI_PIPELINE_URL")) {
            return executor.put("name", "GitLab CI")
                    .put("type", "gitlab")
                    .put("buildName", "pipeline " + environment.get("CI_PIPELINE_IID"))
                    .put("buildUrl", environment.get("CI_PIPELINE_URL"));
        }
        return executor.put("name", "equipoise").put("buildName", "run " + run);
    }
}
