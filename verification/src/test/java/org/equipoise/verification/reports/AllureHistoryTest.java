package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllureHistoryTest {
    @Test
    void eachCheckKeepsOnlyItsNewestRunsAndTheTrendKeepsAll(@TempDir Path report) throws IOException {
        AllureHistory.save(
                Map.of(
                        "history/history.json", encoded("{\"a\":{\"items\":[6,5,4,3,2,1]},\"b\":{\"items\":[1]}}"),
                        "history/history-trend.json", encoded("[6,5,4,3,2,1]")),
                report);
        assertThat(report.resolve("history/history.json"))
                .hasContent("{\"a\":{\"items\":[6,5,4,3]},\"b\":{\"items\":[1]}}");
        assertThat(report.resolve("history/history-trend.json")).hasContent("[6,5,4,3,2,1]");
    }

    private static String encoded(String json) {
        return Base64.getEncoder().encodeToString(json.getBytes(UTF_8));
    }
}
