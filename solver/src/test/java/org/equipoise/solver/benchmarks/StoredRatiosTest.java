package org.equipoise.solver.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRatiosTest {
    private static final Map<String, Ratio> STORED = Map.of("a", new Ratio(20, 0.01));

    @Test
    void aLossIsFlaggedUnlessNoiseExplainsIt() {
        assertThat(StoredRatios.complaints(Map.of("a", new Ratio(15, 0.01)), STORED))
                .containsExactly("a has slowed from 20.00 to 15.00 times the baseline");
        assertThat(StoredRatios.complaints(Map.of("a", new Ratio(15, 0.2)), STORED))
                .isEmpty();
        assertThat(StoredRatios.complaints(Map.of("a", new Ratio(19, 0)), STORED))
                .isEmpty();
        assertThat(StoredRatios.complaints(Map.of("a", new Ratio(40, 0)), STORED))
                .isEmpty();
        assertThat(StoredRatios.complaints(Map.of("b", new Ratio(40, 0)), STORED))
                .containsExactly("b has no stored ratio");
    }

    @Test
    void oneDisturbedIterationMovesNothing() {
        DescriptiveStatistics scheme = new DescriptiveStatistics(new double[] {2, 2, 2, 2, 2, 2, 2, 90});
        Ratio ratio = Ratio.of(scheme, new DescriptiveStatistics(new double[] {30, 30, 30}), 2);
        assertThat(ratio.value()).isCloseTo(15, within(1e-12));
        assertThat(ratio.noise()).isZero();
    }

    @Test
    void ratiosCanBeAddedToAMissingFile(@TempDir Path folder) throws IOException {
        Map<String, Ratio> ratios = StoredRatios.read(folder.resolve("missing.csv"));
        ratios.putAll(STORED);
        assertThat(ratios).isEqualTo(STORED);
    }

    @Test
    void ratiosAndNamesReadBack(@TempDir Path folder) throws IOException {
        StoredRatios.write(folder.resolve("ratios.csv"), STORED, "any machine");
        assertThat(StoredRatios.read(folder.resolve("ratios.csv"))).isEqualTo(STORED);
        assertThat(Subject.all())
                .allMatch(subject -> Subject.named(subject.name()).equals(subject));
    }
}
