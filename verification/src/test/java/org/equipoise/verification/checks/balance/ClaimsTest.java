package org.equipoise.verification.checks.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Harness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    @ParameterizedTest
    @CsvSource({"flux=roe, true", "flux=lax-friedrichs, false", "balanced=false, false"})
    void onlySomeSchemesClaimAShock(String scheme, boolean claimed) {
        assertThat(Claims.coverData(Samples.read(Samples.EULER, scheme))).isEqualTo(claimed);
    }

    @ParameterizedTest
    @CsvSource({"flux=roe, true", "flux=lax-friedrichs, true", "balanced=false, false"})
    void everyBalancedSchemeClaimsSmoothFlow(String scheme, boolean claimed) {
        String smooth = Samples.BURGERS
                .replace("\"burgers\"", "\"euler\"\nsound_speed = 0.3")
                .replaceFirst("v = .*", "steady = { r = 4.0, rho = 1.0, v = 0.8 }");
        assertThat(Claims.coverData(Samples.read(smooth, scheme))).isEqualTo(claimed);
    }

    @ParameterizedTest
    @CsvSource({"roe-printed, 2, true", "roe-printed, 2.01, false", "roe, 4.9, true"})
    void aMachLimitEndsTheClaimInBothDirections(String flux, double mach, boolean claimed) {
        for (int direction : new int[] {1, -1}) {
            Case setup = CaseLibrary.find("euler-strong-shock")
                    .with(List.of(
                            Setting.parse("flux=" + flux),
                            Setting.parse("mach=" + mach),
                            Setting.parse("direction=" + direction)))
                    .read(Parts.builtIn());

            assertThat(Claims.coverData(setup)).isEqualTo(claimed);
        }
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
