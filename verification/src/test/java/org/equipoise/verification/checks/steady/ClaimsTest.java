package org.equipoise.verification.checks.steady;

import static org.assertj.core.api.Assertions.assertThat;

import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Harness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    @ParameterizedTest
    @CsvSource({"flux=roe, true", "flux=lax-friedrichs, false", "balanced=false, false"})
    void onlySomeSchemesClaimAShock(String scheme, boolean claimed) {
        assertThat(Preservation.isClaimed(Samples.read(Samples.EULER, scheme))).isEqualTo(claimed);
    }

    @ParameterizedTest
    @CsvSource({"flux=roe, true", "flux=lax-friedrichs, true", "balanced=false, false"})
    void everyBalancedSchemeClaimsSmoothFlow(String scheme, boolean claimed) {
        String smooth = Samples.BURGERS
                .replace("\"burgers\"", "\"euler\"\nsound_speed = 0.3")
                .replaceFirst("v = .*", "steady = { r = 4.0, rho = 1.0, v = 0.8 }");
        assertThat(Preservation.isClaimed(Samples.read(smooth, scheme))).isEqualTo(claimed);
    }

    @Test
    void aDriftBesideTheShockIsReportedThere() {
        String shock = Samples.BURGERS.replace("-sqrt", "sign(3 - r)*sqrt") + Samples.PRESERVATION;
        String message = Harness.outcomes(Samples.file(shock), Harness.drifting((cell, v) -> cell == 7 ? 1e-6 : 0))
                .get(0)
                .finding()
                .message();
        assertThat(message).containsSubsequence("away from the shock, no cell moved", "Beside it", "cell 7");
    }
}
