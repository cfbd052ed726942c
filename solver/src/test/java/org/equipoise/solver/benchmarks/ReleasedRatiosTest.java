package org.equipoise.solver.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReleasedRatiosTest {
    @Test
    void ratiosThatTheReleaseStoredOpenAndNameTodaysBenchmarks() throws IOException {
        Map<String, Ratio> stored = StoredRatios.read(Path.of("src/test/resources/release/benchmark-ratios.csv"));
        assertThat(stored).isEqualTo(Map.of("burgers-1-godunov-500", new Ratio(5.484, 0.196)));
        assertThat(Subject.all()).map(Subject::name).containsAll(stored.keySet());
    }
}
