package org.equipoise.solver.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimiterTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 1, 1",
        "3, 5, 3.75, 4, 5",
        "7, 1, 1.75, 2, 2",
        "-5, -3, -3.75, -4, -5",
        "1, -1, 0, 0, 0",
        "0, 0, 0, 0, 0"
    })
    void slopesAreThoseOfTheirFormulas(double backward, double forward, double vanLeer, double mc, double superbee) {
        assertThat(Stream.of(Reconstructions.VAN_LEER, Reconstructions.MC, Reconstructions.SUPERBEE)
                        .map(limiter -> limiter.slope(backward, forward, 1)))
                .containsExactly(vanLeer, mc, superbee);
    }
}
