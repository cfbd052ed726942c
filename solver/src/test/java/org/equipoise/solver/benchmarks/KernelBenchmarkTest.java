package org.equipoise.solver.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class KernelBenchmarkTest {
    @Test
    void everyKernelOfTheTableCanBeRun() throws IOException {
        assertThat(KernelTable.rows(Path.of(""))).isNotEmpty().allSatisfy(row -> {
            KernelBenchmark benchmark = new KernelBenchmark();
            benchmark.subject = row.subject();
            assertThatCode(benchmark::find).doesNotThrowAnyException();
            assertThatCode(benchmark::loop).doesNotThrowAnyException();
        });
    }
}
