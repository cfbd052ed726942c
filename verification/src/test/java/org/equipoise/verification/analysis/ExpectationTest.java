package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExpectationTest {
    private static final Meshes MESHES = Meshes.ofCells(8, 16, 32);

    private static StudyResult.Variable variable(String name, double... errors) {
        List<Norms> norms = Arrays.stream(errors)
                .mapToObj(error -> new Norms(error, error, 1, 0))
                .toList();
        return new StudyResult.Variable(name, norms, new Norms(1, 1, 1, 0), 1);
    }

    private static StudyResult study(StudyResult.Variable... variables) {
        return new StudyResult(MESHES, List.of(variables));
    }

    @Test
    void theVariableThatFailsDecides() {
        StudyResult result = study(variable("h", 4, 2, 1), variable("u", 16, 4, 1));
        assertThat(Expectation.near(2, 0.1).judge(result).held()).isFalse();
        assertThat(Expectation.near(2, 0.1).decisive(result)).isEqualTo("h");
        assertThat(Expectation.near(1, 0.1).decisive(result)).isEqualTo("u");
        assertThat(Expectation.atLeast(0.9).judge(result).held()).isTrue();
        assertThat(Expectation.atLeast(0.9).in(Norm.MAX).judge(result).held()).isFalse();
    }

    @Test
    void roundOffCountsOnlyIfNoVariableHasAnOrder() {
        StudyResult.Variable exact = variable("u", 0, 0, 0);
        Expectation second = Expectation.near(2, 0.1);
        assertThat(second.judge(study(variable("h", 16, 4, 1), exact)).held()).isTrue();
        assertThat(second.judge(study(exact)).held()).isFalse();
        assertThat(Expectation.ANY.judge(study(exact)).held()).isTrue();
    }

    @Test
    void oneErrorFewerThanMeshesMeansDifferences() {
        Convergence series = study(variable("u", 0.12, 0.03)).convergence("u", Norm.MEAN);
        assertThat(series.kind()).isEqualTo(Convergence.Kind.DIFFERENCES);
        assertThat(Expectation.near(2, 1e-12).judge(series).held()).isTrue();
    }

    @Test
    void anExpectedOrderOfNanIsNeverMet() {
        assertThat(Expectation.near(Double.NaN, 0.1)
                        .judge(study(variable("u", 16, 4, 1)))
                        .held())
                .isFalse();
    }
}
